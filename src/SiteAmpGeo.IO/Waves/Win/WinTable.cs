using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>The channel tables of a WIN file: the one named after #, or else those in its folder.</summary>
internal sealed class WinTable
{
    private const int StartBytes = 1 << 16;

    private readonly ILookup<int, (WinTableRow Row, string Path)> rows;
    private readonly string recordPath;

    /// <param name="record">The WIN file.</param>
    /// <param name="start">Its first second, since Hi-net gives a table for each day.</param>
    /// <param name="options">Takes the tables that are read.</param>
    public WinTable(FileSpec record, DateTimeOffset start, ReadOptions options)
    {
        recordPath = record.Path;
        Paths = record.Part is { } name ? [Named(name, record)] : Beside(record, start);
        Array.ForEach(Paths, options.Opened);

        var all = Paths.SelectMany(path => RowsOf(Bytes(path)).Select(row => (Row: row, Path: path)));
        rows = all.ToLookup(entry => entry.Row.Number);
    }

    public string[] Paths { get; }

    /// <summary>By its name, as in 01_01_20170101.euc.ch or channels.tbl, and its lines.</summary>
    public static bool Recognizes(string path)
    {
        var file = new FileSpec(path);
        bool isNamedSo =
            file.Extension is ".ch" or ".cht" or ".chtbl" or ".tbl"
            || Words.Key(file.Stem).StartsWith("channels", StringComparison.Ordinal);
        return isNamedSo && RowsOf(TextFile.Start(path, StartBytes)).Any();
    }

    /// <summary>Null if no table has the channel.</summary>
    public WinTableRow? Find(WinChannel channel)
    {
        var found = rows[channel.Number].DistinctBy(entry => entry.Row).ToList();
        if (found.Count > 1)
        {
            string tables = Words.Some([.. found.Select(entry => entry.Path).Distinct()]);
            throw new BadInputException(
                $"{recordPath}: the channel {channel.Name} has lines that disagree, in {tables}. "
                    + "Name the right table after #, with one line for each channel."
            );
        }

        return found.Count == 1 ? found[0].Row : null;
    }

    private static string Named(string name, FileSpec record)
    {
        string path = File.Exists(record.Beside(name)) ? record.Beside(name) : name;
        if (File.Exists(path) && RowsOf(Bytes(path)).Any())
            return path;

        throw new BadInputException(
            $"{record.Path} is WIN, so what follows # must be its channel table, but there is no such table at {name}. "
                + "Give its path, or leave it out."
        );
    }

    private static string[] Beside(FileSpec record, DateTimeOffset start)
    {
        string folder = Path.GetDirectoryName(record.Path) is { Length: > 0 } parent ? parent : ".";
        string[] tables = [.. Directory.EnumerateFiles(folder).Where(Recognizes).Order(StringComparer.Ordinal)];
        string[] ofTheDay = Array.FindAll(tables, path => Path.GetFileName(path).Contains($"{start:yyyyMMdd}"));
        return ofTheDay.Length > 0 ? ofTheDay : tables;
    }

    private static byte[] Bytes(string path) => TextFile.Bytes(path, Limits.TableBytes);

    /// <summary>The cells that are used are ASCII, so the encoding of the names and comments does not matter.</summary>
    private static IEnumerable<WinTableRow> RowsOf(byte[] bytes)
    {
        string text = TextDecoder.DecodeLeniently(bytes, TextDecoder.Detect(bytes, Encoding.Latin1, source: ""));
        return text.Split(['\r', '\n']).Select(WinTableRow.Parse).OfType<WinTableRow>();
    }
}
