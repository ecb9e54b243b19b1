using System.IO.Enumeration;

namespace SiteAmpGeo.Seismology;

/// <summary>What the table of sites says of record files: the site, start, event and gain of each.</summary>
internal sealed class SiteSheet(Table table, EventCatalogue? catalogue, RunContext context)
{
    private readonly TableCells files = new(table, "file", "filename", "file_name", "ファイル", "ファイル名");
    private readonly TableCells starts = new(table, "start", "start_time", "開始時刻");
    private readonly TableCells events = new(table, "event");
    private readonly TableCells gains = new(table, "gain");

    private readonly ILookup<string, int> rowsByName = Enumerable
        .Range(0, table.RowCount)
        .Where(row => table.Name(row) is not null)
        .ToLookup(row => Words.Key(table.NameOf(row)));

    public List<Trace> Apply(List<Trace> traces)
    {
        var patterns = Enumerable.Range(0, table.RowCount).Select(row => PatternOf(files.Text(row))).ToList();
        var rows = traces.ConvertAll(trace => RowOfFile(trace, patterns));
        WarnOfIdleFiles(rows);
        MatchNamesOfFiles(traces, rows);

        List<Trace> applied = [];
        foreach (var ofRow in traces.Zip(rows).GroupBy(pair => pair.Second, pair => pair.First))
        {
            if (ofRow.Key is { } row)
                applied.AddRange(Assigned([.. ofRow], row));
            else
                applied.AddRange(ofRow.Select(ByStation));
        }

        return applied;
    }

    /// <summary>The row whose column file names it. Where a file holds several stations, each may have a row.</summary>
    private int? RowOfFile(Trace trace, List<string?> patterns)
    {
        string path = "/" + Words.Key(SourcePath.Of(trace.Wave.Source)).Replace('\\', '/');
        var rows = Enumerable.Range(0, patterns.Count).Where(row => Names(patterns[row], path)).ToList();
        if (rows.Count > 1 && RowsOfStation(trace).Intersect(rows).ToList() is [var own])
            return own;
        if (rows.Count > 1)
            throw table.Fault(rows[1], $"an earlier row also names {trace.Wave.Source}. Give each file one row.");
        return rows.Count == 1 ? rows[0] : null;
    }

    private static string? PatternOf(string? cell) =>
        cell is null ? null : Words.Key(cell).Replace('\\', '/').TrimStart('.', '/').TrimEnd('/');

    /// <summary>A pattern is the end of a path, or a folder in it. It may lack the extension.</summary>
    private static bool Names(string? pattern, string path)
    {
        if (pattern is null || !(pattern.AsSpan().ContainsAny('*', '?') || path.Contains(pattern)))
            return false;

        string[] endings = ["", ".*", "/*"];
        return endings.Any(ending => FileSystemName.MatchesSimpleExpression($"*/{pattern}{ending}", path));
    }

    /// <summary>
    /// An instrument's own code is in no row, so its files go to the rows that they are named after. A name that
    /// would take the files of two instruments, or that a header already has, takes none.
    /// </summary>
    private void MatchNamesOfFiles(List<Trace> traces, List<int?> rows)
    {
        var inHeaders = traces.Select(trace => Words.Key(trace.Wave.Station)).ToHashSet();
        var unlisted = Enumerable.Range(0, traces.Count).Where(i => rows[i] is null && !RowsOfStation(traces[i]).Any());
        foreach (var named in unlisted.ToLookup(i => NamesOfFile(traces[i].Wave.Source).Find(rowsByName.Contains)))
        {
            var instruments = named.Select(i => traces[i].Wave).Where(wave => !wave.IsNamedByFile);
            bool isOfSeveral = instruments.DistinctBy(wave => wave.Station).Count() > 1;
            if (named.Key is not { } name || inHeaders.Contains(name) || isOfSeveral)
                continue;

            foreach (int i in named)
                rows[i] = OneOf([.. rowsByName[name]]);
        }
    }

    /// <summary>For survey/P01_Z.sac: p01_z, p01 and survey.</summary>
    private static List<string> NamesOfFile(string source)
    {
        string path = SourcePath.Of(source);
        string name = Words.Key(Path.GetFileName(path));
        var cuts = Enumerable.Range(0, name.Length).Where(i => name[i] is '.' or '_' or '-' or ' ').Reverse();
        string folder = Words.Key(Path.GetFileName(Path.GetDirectoryName(path)) ?? "");
        return [name, .. cuts.Select(cut => name[..cut]), folder];
    }

    private IEnumerable<Trace> Assigned(List<Trace> traces, int row)
    {
        string? name = table.Name(row);
        bool isOneSensor = traces.DistinctBy(trace => trace.Wave.Sensor).Count() == 1;

        // The files of one row keep their distance in time.
        var start = starts.Time(row);
        var clockError = start - traces.Min(trace => trace.Wave.Start);
        var quake = events.Text(row) is { } id ? catalogue?.Named(id) ?? new Earthquake(id) : null;

        foreach (var trace in traces)
        {
            var wave = trace.Wave;
            if (name is not null && Words.Key(name) != Words.Key(trace.Site))
            {
                string? sensor = isOneSensor && wave.Sensor != "borehole" ? null : wave.Sensor;
                wave = wave with { Station = name, Sensor = sensor };
            }

            wave = wave with
            {
                Start = wave.Start + clockError ?? wave.Start ?? start,
                Event = quake ?? wave.Event,
                IsNamedByFile = wave.IsNamedByFile && name is null,
            };
            yield return WithGain(trace with { Wave = wave, IsAssigned = name is not null }, row);
        }
    }

    /// <summary>
    /// A row that names no file gives its gain to the station's records, and its start to one that has none.
    /// </summary>
    private Trace ByStation(Trace trace)
    {
        var rows = RowsOfStation(trace).Where(row => files.Text(row) is null).ToList();
        if (rows.Count == 0)
            return trace;

        int row = OneOf(rows);
        if (trace.Wave.Start is not null && starts.Text(row) is not null)
        {
            context.Warn(
                $"The column {starts.Column!.Name} of {table.Source} is not used for records that have a time of "
                    + "their own. To correct a clock, name the record in a column called file."
            );
        }

        var wave = trace.Wave with { Start = trace.Wave.Start ?? starts.Time(row), IsNamedByFile = false };
        return WithGain(trace with { Wave = wave }, row);
    }

    /// <summary>A gain replaces that of the responses, but a unit alone does not.</summary>
    private Trace WithGain(Trace trace, int row)
    {
        var gain = Gain.In(table, gains, row);
        return trace with { Gain = gain is { IsOfCounts: true } ? gain : trace.Gain ?? gain };
    }

    /// <summary>A row for the sensor, such as FKSH11-borehole, comes before one for its station.</summary>
    private IEnumerable<int> RowsOfStation(Trace trace)
    {
        string site = Words.Key(trace.Site);
        return rowsByName[rowsByName.Contains(site) ? site : Words.Key(trace.Wave.Station)];
    }

    private int OneOf(List<int> rows)
    {
        foreach (int row in rows)
        {
            if (gains.At(row) != gains.At(rows[0]))
            {
                throw table.Fault(
                    row,
                    "an earlier row gives the site another gain. Name each row's record in a column called file, "
                        + "or give the gains of channels as responses."
                );
            }
        }

        return rows[0];
    }

    private void WarnOfIdleFiles(List<int?> used)
    {
        var idle = Enumerable.Range(0, table.RowCount).Where(row => !used.Contains(row)).Select(files.Text);
        if (idle.OfType<string>().ToList() is [_, ..] names)
            context.Warn($"{table.Source} names files that are not among the records: {Words.Some(names)}.");
    }
}
