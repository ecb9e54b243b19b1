using System.Text;
using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>One file of JMA's bulletin of intensities, such as i2010.dat: hypocentres, each with its reports.</summary>
internal sealed partial class BulletinYear
{
    /// <summary>A record in UTF-32, and a few blank lines.</summary>
    private const int BytesToRecognize = 512;

    private readonly Dictionary<string, int> namesakes = [];
    private readonly HashSet<Hypocentre> located = [];
    private readonly HashSet<BulletinEvent> repeats = [];
    private BulletinEvent? current;

    private BulletinYear(string path) => Path = path;

    public string Path { get; }

    public List<BulletinEvent> Events { get; } = [];

    /// <summary>Those of each event in turn.</summary>
    public List<BulletinReport> Reports { get; } = [];

    public DateTime Start => Events.Min(quake => quake.First.Time.Start);

    public DateTime End => Events.Max(quake => quake.First.Time.Start);

    /// <summary>By its first record, whatever its name and encoding.</summary>
    public static bool Recognizes(FileSpec file)
    {
        byte[] start = Array.FindAll(TextFile.Start(file.Path, BytesToRecognize), letter => letter != 0);
        return FirstRecord().IsMatch(Encoding.Latin1.GetString(start));
    }

    public static BulletinYear Read(string path, ReadOptions options)
    {
        options.Opened(path);
        var year = new BulletinYear(path);
        foreach (var line in LinesOf(path, options))
        {
            if (line[1] is 'A' or 'B' or 'D')
                year.Add(Hypocentre.Of(line));
            else
                year.AddReport(line);
        }

        if (year.Events.Count == 0)
            throw new BadInputException($"{path} holds no hypocentre. Check --encoding.");

        year.Reports.TrimExcess();
        year.WarnOfDamage(options);
        return year;
    }

    public bool IsCopyOf(BulletinYear other) =>
        Events.Select(quake => quake.First).SequenceEqual(other.Events.Select(quake => quake.First))
        && Reports.SequenceEqual(other.Reports);

    /// <summary>Only the names of regions are not ASCII, so a flaw in one does not stop the reading.</summary>
    private static IEnumerable<BulletinLine> LinesOf(string path, ReadOptions options)
    {
        Limits.CheckSize(path, Limits.TableBytes);
        TextFile.Head(path, options.Encoding, out var encoding);
        if (encoding.CodePage == options.Encoding?.CodePage)
            options.Used("encoding");

        using var reader = new StreamReader(TextFile.Open(path), Encoding.GetEncoding(encoding.CodePage));
        for (int number = 1; reader.ReadLine() is { } written; number++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            string text = written.Trim('\ufeff', TextFile.EndOfFileMark);
            if (!string.IsNullOrWhiteSpace(text))
                yield return new BulletinLine(path, number, text);
        }
    }

    private void Add(Hypocentre hypocentre)
    {
        if (current is not null && current.TryAdd(hypocentre))
            return;

        // Old events that were timed to the minute often share their time.
        string name = hypocentre.Time.Name;
        int count = namesakes.GetValueOrDefault(name) + 1;
        namesakes[name] = count;
        current = new BulletinEvent(count == 1 ? name : $"{name}-{count}", hypocentre);

        if (hypocentre.Epicentre is null || located.Add(hypocentre))
            Events.Add(current);
        else
            repeats.Add(current);
    }

    private void AddReport(BulletinLine line)
    {
        if (current is null || !char.IsAsciiDigit(line[1]))
            throw line.Fault("this is neither a hypocentre nor a report of one.");

        current.ReportCount++;
        if (!repeats.Contains(current))
            Reports.Add(new BulletinReport(line));
    }

    private void WarnOfDamage(ReadOptions options)
    {
        if (repeats.Count > 0)
        {
            string ids = Words.Some([.. repeats.Select(quake => quake.First.Time.Name)], Bulletin.MostNamed);
            options.Warn($"{Path} repeats {Words.Count(repeats.Count, "event")}, and each was read once: {ids}.");
        }

        var last = Events[^1];
        if (last.ReportCount < last.First.Stations)
        {
            options.Warn(
                $"{Path} ends after {last.ReportCount:N0} of the {last.First.Stations:N0} reports of {last.Id}. "
                    + "It may be cut short; download it again."
            );
        }
    }

    /// <summary>After any byte-order mark: the kind, the year, and the rest of the time and the hypocentre.</summary>
    [GeneratedRegex(@"\A[\xef\xbb\xbf\xfe\xff\r\n]*[ABD](18|19|20)[0-9]{2}[ 01][0-9][0-9 /-]{45}[^\r\n,\t]{16}")]
    private static partial Regex FirstRecord();
}
