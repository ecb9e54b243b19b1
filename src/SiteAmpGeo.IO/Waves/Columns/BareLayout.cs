namespace SiteAmpGeo.IO;

/// <summary>
/// Numbers that are no plain table: their count or their step stands above them, or one component runs along the lines.
/// </summary>
/// <param name="Table">The samples alone, with a row for each instant.</param>
/// <param name="Count">How many there should be.</param>
/// <param name="StepSeconds">The time between them.</param>
internal sealed record BareLayout(Table Table, long? Count, double? StepSeconds)
{
    /// <summary>Up to so many numbers to a line are as likely to be components as one series.</summary>
    private const int MostComponents = 3;

    /// <summary>Our own mark: numbers that change so much more along the lines than down are columns.</summary>
    private const double RoughnessFactor = 1.5;

    /// <summary>Null for an ordinary table.</summary>
    public static BareLayout? TryRead(FileSpec file, ReadOptions options)
    {
        if (file.Part is not null || JsonRows.Recognizes(file) || VectorReader.Recognizes(file))
            return null;
        if (!MayBeBare(Split(TextFile.Head(file.Path, options.Encoding), file.Path).Rows, options))
            return null;

        var (all, delimiter) = Split(TextFile.Read(file.Path, options.Encoding), file.Path);
        var titles = all.TakeWhile(row => !IsNumbers(row)).ToList();
        var rows = all.Skip(titles.Count).Where(row => !row.IsComment).ToList();
        var preamble = Preamble.In(titles) ?? Preamble.Take(rows, file.Path, options);
        bool runsAlong = RunsAlongLines(rows, titles, preamble.Count, options);
        if (rows.Count < 2 || (!runsAlong && preamble is { Count: null, StepSeconds: null }))
            return null;

        options.Opened(file.Path);
        options.Used("encoding");
        preamble.Report(options);
        if (runsAlong)
        {
            RequireFullLines(rows, file.Path);
            options.Note("layout", $"one series, {rows[0].Cells.Length} to a line");
            rows = [.. rows.SelectMany(row => row.Cells.Select(cell => new TextRow(row.Number, [cell])))];
        }

        // Above one series, a line of several words is a title and no header.
        var headers = rows[0].Cells.Length == 1 ? titles.FindAll(row => row.Cells.Length == 1) : titles;
        var table = CellTable.Build([.. headers, .. rows], delimiter, file.Path, options);
        return new BareLayout(table, preamble.Count, preamble.StepSeconds);
    }

    /// <summary>With either decimal mark. Null if the cell is no number.</summary>
    public static double? NumberIn(string cell) => TextRecord.Optional(cell.Replace(',', '.'));

    /// <summary>A spreadsheet pads short rows with empty cells, which are dropped.</summary>
    private static (List<TextRow> Rows, char Delimiter) Split(string text, string path)
    {
        var (rows, delimiter) = DelimitedText.Split(RunTogether.Parted(text), path);
        return (rows.ConvertAll(Unpadded), delimiter);
    }

    private static TextRow Unpadded(TextRow row) =>
        row.Cells is [.., ""]
            ? row with
            {
                Cells = row.Cells[..(Array.FindLastIndex(row.Cells, cell => cell != "") + 1)],
            }
            : row;

    /// <summary>Spares an ordinary table a second reading.</summary>
    private static bool MayBeBare(List<TextRow> head, ReadOptions options)
    {
        var titles = head.TakeWhile(row => !IsNumbers(row)).ToList();
        var rows = head.Skip(titles.Count).Where(row => !row.IsComment).ToList();
        if (rows.Count < 2)
            return false;

        int width = rows.Max(row => row.Cells.Length);
        bool hasHeader = width > 1 && titles.Any(row => row.Cells.Count(NamesColumn) >= 2);
        bool hasOddTop = rows[0].Cells.Length != rows[^1].Cells.Length || Preamble.CountIn(rows[0]) is not null;
        return !hasHeader
            && (width == 1 || hasOddTop || Preamble.In(titles) is not null || options.Components.Count == 1);
    }

    private static bool NamesColumn(string cell) => ChannelNames.ComponentOf(Units.Split(cell).Name) is not null;

    private static bool IsNumbers(TextRow row) => !row.IsComment && row.Cells.All(cell => NumberIn(cell) is not null);

    /// <summary>One name in --components asks for it, but columns that merely lack their names must not pass.</summary>
    private static bool RunsAlongLines(List<TextRow> rows, List<TextRow> titles, long? count, ReadOptions options)
    {
        if (rows.Count < 2 || rows[0].Cells.Length < 2 || !rows.All(IsNumbers))
            return false;

        int width = rows[0].Cells.Length;
        long cells = rows.Sum(row => row.Cells.Length);
        double[] firsts = [.. rows.Select(row => NumberIn(row[0])!.Value)];
        if (count == rows.Count || TimeAxis.Rises(new Column("first", firsts)))
            return false;
        if (count > cells - width && count <= cells)
            return true;

        bool isHeaded = count is null && titles.Count > 0 && titles[^1].Cells.Length == width;
        return options.Components.Count == 1 && width > MostComponents && !isHeaded && IsSmoothAlongLines(rows, width);
    }

    private static bool IsSmoothAlongLines(List<TextRow> rows, int width)
    {
        double[] series = [.. rows.SelectMany(row => row.Cells).Select(cell => NumberIn(cell)!.Value)];
        return MeanChange(series, lag: 1) <= RoughnessFactor * MeanChange(series, lag: width);
    }

    private static double MeanChange(double[] series, int lag) =>
        series.Skip(lag).Zip(series, (later, earlier) => Math.Abs(later - earlier)).Average();

    private static void RequireFullLines(List<TextRow> rows, string path)
    {
        int width = rows[0].Cells.Length;
        int odd = rows.FindIndex(row => row.Cells.Length != width);
        if (odd >= 0 && odd < rows.Count - 1)
        {
            var row = rows[odd];
            throw new BadInputException(
                $"{path}, row {row.Number}: there are {row.Cells.Length} numbers, but {width} in row {rows[0].Number}. "
                    + "Only the last line of a series may be short. Delete any lines of header, and fill in gaps."
            );
        }
    }
}
