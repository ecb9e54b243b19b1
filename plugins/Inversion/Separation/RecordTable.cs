namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>A record's station and event, by their places in a <see cref="RecordTable"/>, and its distance.</summary>
internal readonly record struct Observation(int Station, int Event, double Km);

/// <summary>The records of an inversion: which event and station each is of, and its four spectra.</summary>
internal sealed class RecordTable
{
    /// <summary>The events are factored densely, at each frequency.</summary>
    private const int MaxEvents = 8000;

    private const double MaxDistanceKm = 5000;

    private readonly ByKind<AmplitudeTable?> amplitudes;

    public RecordTable(InversionOptions options, RunContext context)
    {
        var table = options.SHorizontal;
        Frequencies = FrequenciesOf(table);

        var rows = UsableRows(table, context);
        Stations = [.. rows.Select(row => row.Key.Station).Distinct()];
        Events = [.. rows.Select(row => row.Key.Event).Distinct().Order(StringComparer.Ordinal)];
        BadInputException.ThrowIf(
            Events.Length > MaxEvents,
            "s-horizontal",
            $"{table.Source} has {Events.Length:N0} events, over the limit of {MaxEvents:N0}. "
                + "Invert one region at a time."
        );

        Records = [.. rows.Select(Observe)];
        Positions = PositionsAt(table, rows.DistinctBy(row => row.Key.Station));

        var keys = rows.ConvertAll(row => row.Key);
        var tables = new ByKind<Table?>(table, options.SVertical, options.WholeHorizontal, options.WholeVertical);
        CheckKinds(tables, context);
        amplitudes = tables.Map(given => given is null ? null : Match(given, keys, table.Source, context));
    }

    public ImmutableArray<double> Frequencies { get; }

    public ImmutableArray<string> Stations { get; }

    /// <summary>Of each station, if known.</summary>
    public ImmutableArray<GeoPoint?> Positions { get; }

    public ImmutableArray<string> Events { get; }

    /// <summary>In order of station, and then of event.</summary>
    public ImmutableArray<Observation> Records { get; }

    /// <summary>Each record's log10 amplitudes at one frequency; NaN where it has none.</summary>
    public ByKind<double[]> LogsAt(int frequencyIndex) =>
        amplitudes.Map(table => table?.LogsAt(frequencyIndex) ?? [.. Enumerable.Repeat(double.NaN, Records.Length)]);

    private static void CheckKinds(ByKind<Table?> tables, RunContext context)
    {
        foreach (var kind in Enum.GetValues<SpectrumKind>())
        {
            if (tables[kind] is { } table)
                SpectrumKindColumn.Check(table, kind, context);
        }
    }

    private static ImmutableArray<double> FrequenciesOf(Table table)
    {
        ImmutableArray<double> frequencies = [.. table.FrequencyColumns().Select(pair => pair.Frequency).Distinct()];
        BadInputException.ThrowIf(
            frequencies.IsEmpty,
            "s-horizontal",
            $"{table.Source} has no columns headed by frequencies, as in 0.5Hz. "
                + "Give the table that window-spectra writes."
        );
        return frequencies;
    }

    /// <summary>The rows that have a distance, in order of station and event.</summary>
    private static List<Row> UsableRows(Table table, RunContext context)
    {
        var rowsByKey = RecordKey.RowsOf(table);
        var distancesKm = table.Numbers("distance", "km");
        List<Row> usable = new(rowsByKey.Count);
        List<string> lost = [];
        foreach (var (key, index) in rowsByKey)
        {
            if (distancesKm[index] is > 0 and < MaxDistanceKm)
                usable.Add(new Row(key, index, distancesKm[index]));
            else
                lost.Add(table.Describe(index));
        }

        BadInputException.ThrowIf(
            usable.Count == 0,
            "s-horizontal",
            $"{table.Source} has no record with a distance in km. Give window-spectra the sites and events."
        );
        if (lost.Count > 0)
        {
            context.Warn(
                $"{table.Source}: {Words.Count(lost.Count, "record")} left out for having no usable distance: "
                    + $"{Words.Some(lost)}."
            );
        }

        var byStation = usable.OrderBy(row => row.Key.Station, StringComparer.Ordinal);
        return [.. byStation.ThenBy(row => row.Key.Event, StringComparer.Ordinal)];
    }

    private Observation Observe(Row row) =>
        new(
            Stations.BinarySearch(row.Key.Station, StringComparer.Ordinal),
            Events.BinarySearch(row.Key.Event, StringComparer.Ordinal),
            row.Km
        );

    private static ImmutableArray<GeoPoint?> PositionsAt(Table table, IEnumerable<Row> rows)
    {
        if (table.Geometry is null && table.Find("lon") is null)
            return [.. rows.Select(_ => (GeoPoint?)null)];

        var (longitudes, latitudes) = table.Geometry is null
            ? (table.Numbers("lon", "deg"), table.Numbers("lat", "deg"))
            : table.Locations.In(Space.Geographic);
        return [.. rows.Select(row => PointIfKnown(longitudes[row.Index], latitudes[row.Index]))];
    }

    private static GeoPoint? PointIfKnown(double longitude, double latitude) =>
        double.IsNaN(longitude) || double.IsNaN(latitude) ? null : new GeoPoint(longitude, latitude);

    private AmplitudeTable Match(Table table, List<RecordKey> keys, string firstSource, RunContext context)
    {
        if (!table.FrequencyColumns().Select(pair => pair.Frequency).SequenceEqual(Frequencies))
        {
            throw new BadInputException(
                $"{table.Source} repeats a frequency, or has other frequencies than {firstSource}. "
                    + "Give the tables of one run of window-spectra."
            );
        }

        context.Cancellation.ThrowIfCancellationRequested();
        var matched = new AmplitudeTable(table, keys);
        if (matched.MissingRecords > 0)
        {
            context.Warn(
                $"{table.Source} lacks {Words.Count(matched.MissingRecords, "record")} of {firstSource}, "
                    + "so its factors rest on fewer. Check that both name events and stations alike."
            );
        }

        return matched;
    }

    private readonly record struct Row(RecordKey Key, int Index, double Km);
}
