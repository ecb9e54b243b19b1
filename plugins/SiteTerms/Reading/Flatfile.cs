namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The records that can be fitted. Those left out are counted by cause.</summary>
internal sealed class Flatfile
{
    /// <summary>Our mark: any bulletin has so many reports of events that could not be located.</summary>
    private const double UsualIncompleteShare = 0.001;

    private readonly SiteTermsOptions options;
    private readonly List<Report> reports = [];
    private readonly OrderedDictionary<string, int> leftOut = [];
    private readonly List<(string Lack, int Row)> incomplete = [];

    public Flatfile(SiteTermsOptions options, RunContext context)
    {
        this.options = options;
        Reader = new RowReader(options.Flatfile, options.Layout);
        Reader.Columns.CheckGivenUnits(options.Measure.Motion is { } motion ? [motion] : [], context);
        if (options.Measure == TermMeasure.Intensity)
            context.PassOver("logarithms", "Intensity is fitted as it is written.");

        ReadRows(context.Cancellation);
        TellOfIncompleteRows(context);
        BadInputException.ThrowIf(reports.Count == 0, "flatfile", $"{Table.Source} has no usable record. {LeftOut}");
        WarnOfRepeats(context);

        Floor = Floor.Choose(options, reports);
        if (Floor is not null && Floor.Measure != options.Measure)
            Count("with no intensity", reports.RemoveAll(report => double.IsNaN(report.Intensity)));
        if (Floor is not null)
            Count("under the floor", reports.RemoveAll(report => Floor.Excludes(report, options.Measure)));
        Stations.AssignPlaces(Table.Locations);
    }

    public Table Table => Reader.Table;

    public RowReader Reader { get; }

    public StationList Stations { get; } = new();

    public IReadOnlyList<Report> Reports => reports;

    public Floor? Floor { get; }

    /// <summary>A sentence on the rows that are sound but of no use. Null if there are none.</summary>
    public string? LeftOut =>
        leftOut.Count == 0
            ? null
            : $"Rows left out: {string.Join("; ", leftOut.Select(cause => $"{cause.Value:N0} {cause.Key}"))}.";

    public static void WarnOfIncompleteRows(
        Table table,
        IEnumerable<(string Lack, int Row)> rows,
        string fate,
        RunContext context
    )
    {
        foreach (var sameLack in rows.GroupBy(row => row.Lack, row => table.Describe(row.Row)))
        {
            string count = Words.Count(sameLack.Count(), "row");
            context.Warn($"{table.Source}: {count} {fate} for having no {sameLack.Key}: {Words.Some([.. sameLack])}.");
        }
    }

    private void TellOfIncompleteRows(RunContext context)
    {
        if (incomplete.Count > UsualIncompleteShare * Table.RowCount)
        {
            WarnOfIncompleteRows(Table, incomplete, "left out", context);
            return;
        }

        foreach (var (lack, rows) in incomplete.CountBy(row => row.Lack))
            Count($"with no {lack}", rows);
    }

    private void ReadRows(CancellationToken cancellation)
    {
        double[] values = MeasuredValues.Read(Reader, options.Measure);
        bool needsIntensity = options.Floor.IsAuto && MeasuredValues.AreIn(Reader, TermMeasure.Intensity);
        double[]? intensities = needsIntensity ? MeasuredValues.Read(Reader, TermMeasure.Intensity) : null;
        for (int row = 0; row < Table.RowCount; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Read(row, values[row]) is { } report)
                reports.Add(report with { Value = values[row], Intensity = intensities?[row] ?? double.NaN });
        }
    }

    /// <summary>Null for a row that is left out.</summary>
    private Report? Read(int row, double value)
    {
        var position = Table.Locations.PositionOf(row);
        if (double.IsNaN(value))
            Count($"with no {options.Measure}");
        else if (Reader.LackOf(row, position) is { } lack)
            incomplete.Add((lack, row));
        else if (Reader.DistanceKm(row, position!.Value) > options.MaxPathKm)
            Count($"beyond {options.MaxPathKm} km (--max-path-km)");
        else if (options.Floor.Level is { } level && value < options.Measure.Scale.Apply(level))
            Count("under the floor");
        else
            return Reader.Read(row, StationOf(row, position.Value));
        return null;
    }

    private Station StationOf(int row, GeoPoint position)
    {
        string name = Reader.StationName(row)!;
        return Stations.Find(name, position) ?? Stations.Add(name, position, row);
    }

    private void Count(string cause, int rows = 1)
    {
        if (rows > 0)
            leftOut[cause] = leftOut.GetValueOrDefault(cause) + rows;
    }

    private void WarnOfRepeats(RunContext context)
    {
        HashSet<(string, Station)> seen = [];
        var repeats = reports.Where(report => !seen.Add((report.Event.Id, report.Station))).ToList();
        if (repeats.Count == 0)
            return;

        string rows = Words.Some(repeats.ConvertAll(report => Table.Describe(report.Row)));
        context.Warn(
            $"{Table.Source}: {Words.Count(repeats.Count, "row")} with the event and station of an earlier row "
                + $"left out: {rows}. If they are of another sensor, give it a name of its own."
        );
        reports.RemoveAll(repeats.ToHashSet().Contains);
    }
}
