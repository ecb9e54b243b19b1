namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>The records of an inversion: which event and station each is of, and its log amplitudes by kind and frequency.</summary>
internal sealed class RecordTable
{
    /// <summary>The events are factored densely, at each frequency.</summary>
    private const int MaxEvents = 8000;

    private readonly (Table Table, Column[] Columns, int[] RowOf)?[] kinds;

    public RecordTable(InversionOptions options, RunContext context)
    {
        var table = options.SHorizontal;
        Frequencies = [.. table.FrequencyColumns().Select(pair => pair.Frequency).Distinct()];
        BadInputException.ThrowIf(
            Frequencies.IsEmpty,
            "s-horizontal",
            $"{table.Source} has no columns headed by frequencies, as in 0.5Hz. Give the table that window-spectra writes."
        );
        var (keys, distances) = (Keys(table), table.Numbers("distance", "km"));
        var placed = keys.ToLookup(pair => distances[pair.Value] is > 0 and < 5000);
        BadInputException.ThrowIf(
            !placed[true].Any(),
            "s-horizontal",
            $"{table.Source} has no record with a distance in km. Give window-spectra the sites and events."
        );
        if (placed[false].Select(pair => table.Describe(pair.Value)).ToList() is [_, ..] lost)
        {
            context.Warn(
                $"{table.Source}: {Words.Count(lost.Count, "record")} left out for having no usable distance: {Words.Some(lost)}."
            );
        }

        var records = placed[true]
            .OrderBy(pair => pair.Key.Station, StringComparer.Ordinal)
            .ThenBy(pair => pair.Key.Event, StringComparer.Ordinal)
            .ToList();
        Stations = [.. records.Select(pair => pair.Key.Station).Distinct()];
        Events = [.. records.Select(pair => pair.Key.Event).Distinct().Order(StringComparer.Ordinal)];
        BadInputException.ThrowIf(
            Events.Length > MaxEvents,
            "s-horizontal",
            $"{table.Source} has {Events.Length:N0} events, over the limit of {MaxEvents:N0}. Invert one region at a time."
        );
        Records =
        [
            .. records.Select(pair =>
                (
                    Stations.BinarySearch(pair.Key.Station, StringComparer.Ordinal),
                    Events.BinarySearch(pair.Key.Event, StringComparer.Ordinal),
                    distances[pair.Value]
                )
            ),
        ];
        var (lon, lat) =
            table.Geometry is not null ? table.Locations.In(Space.Geographic)
            : table.Find("lon") is not null ? (table.Numbers("lon"), table.Numbers("lat"))
            : default;
        Positions =
        [
            .. records
                .DistinctBy(pair => pair.Key.Station)
                .Select(pair =>
                    lon.IsDefault || double.IsNaN(lon[pair.Value] + lat[pair.Value])
                        ? (GeoPoint?)null
                        : new GeoPoint(lon[pair.Value], lat[pair.Value])
                ),
        ];

        kinds =
        [
            .. new[] { table, options.SVertical, options.WholeHorizontal, options.WholeVertical }.Select(other =>
            {
                if (other is null)
                    return ((Table, Column[], int[])?)null;
                if (!other.FrequencyColumns().Select(pair => pair.Frequency).SequenceEqual(Frequencies))
                {
                    throw new BadInputException(
                        $"{other.Source} repeats a frequency, or has other frequencies than {table.Source}. Give the tables of one run of window-spectra."
                    );
                }
                var rows = Keys(other);
                return (
                    other,
                    [.. other.FrequencyColumns().Select(pair => pair.Column)],
                    [.. records.Select(pair => rows.GetValueOrDefault(pair.Key, -1))]
                );
            }),
        ];
    }

    public ImmutableArray<double> Frequencies { get; }

    public ImmutableArray<string> Stations { get; }

    public ImmutableArray<GeoPoint?> Positions { get; }

    public ImmutableArray<string> Events { get; }

    /// <summary>In order of station.</summary>
    public ImmutableArray<(int Station, int Event, double Km)> Records { get; }

    /// <summary>Each record's log10 amplitude at one frequency; NaN where it has none.</summary>
    public double[] Logs(Kind kind, int frequency)
    {
        if (kinds[(int)kind] is not var (table, columns, rowOf))
            return [.. Records.Select(_ => double.NaN)];
        var values = table.Numbers(columns[frequency].Name);
        return Array.ConvertAll(rowOf, row => row < 0 || values[row] == 0 ? double.NaN
            : values[row] < 0
                ? throw table.Fault(
                    row,
                    $"the amplitude at {columns[frequency].Name} is negative. If these are logarithms, give the amplitudes themselves."
                )
            : Math.Log10(values[row]));
    }

    private static Dictionary<(string Event, string Station), int> Keys(Table table)
    {
        var (events, stations) = (table["event"], table.Find("site") ?? table["station"]);
        Dictionary<(string, string), int> rows = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            if (
                events.Text(row) is not { } quake
                || stations.Text(row) is not { } station
                || !rows.TryAdd((quake, station), row)
            )
            {
                throw table.Fault(
                    row,
                    "each row needs an event and a station, and no two may have the same. Correct or remove it."
                );
            }
        }

        return rows;
    }
}
