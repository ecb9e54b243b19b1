using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>Finds a flatfile's columns: by the user's renamings, or else by their usual names.</summary>
internal sealed class FlatfileColumns(Table table, RegionSectorOptions options)
{
    /// <summary>Ours first. A bare "magnitude" is not among them, since it may be JMA's and not Mw.</summary>
    private static readonly string[][] Usual =
    [
        ["event", "event_id", "eqid", "地震"],
        ["mw", "moment_magnitude"],
        ["event_lon", "hypo_lon", "震央経度"],
        ["event_lat", "hypo_lat", "震央緯度"],
        ["depth_km", "depth", "hypo_depth", "震源深さ"],
        ["station", "site", "station_id", "station_code", "観測点", "観測点コード"],
        ["avs30", "vs30"],
        ["sn"],
        ["rrup_km", "rrup"],
        ["repi_km", "repi"],
    ];

    private readonly Dictionary<string, string> renamed = Renamings(options.Columns);

    /// <summary>Those that it has, in its order.</summary>
    public IReadOnlyList<Measure> Measures =>
        [
            .. renamed
                .Keys.Concat(table.Columns.Select(column => column.Name))
                .Select(MeasureOf)
                .OfType<Measure>()
                .Distinct(),
        ];

    public static Dictionary<string, string> Renamings(IEnumerable<string> pairs)
    {
        Dictionary<string, string> renamed = [];
        foreach (string pair in pairs)
        {
            string[] parts = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            string? ours = Measure.TryParse(parts[0], null, out var measure)
                ? $"{measure}"
                : Usual.FirstOrDefault(names => names.Contains(Words.Key(parts[0])))?[0];
            BadInputException.ThrowIf(
                parts.Length < 2 || ours is null || !renamed.TryAdd(ours, parts[1]),
                "columns",
                $"'{pair}' renames nothing. Write ours=yours, once each, where ours is a measure or one of {string.Join(", ", Usual.Select(names => names[0]))}. For the stations' coordinates, use east-column and north-column."
            );
        }

        return renamed;
    }

    public Column? Find(string name) =>
        renamed.TryGetValue(name, out string? theirs)
            ? table[theirs]
            : table.FindAny(Usual.First(names => names[0] == name));

    public Column Need(string name) => Find(name) ?? throw Lacks(name);

    /// <summary>NaN throughout where there is no such column.</summary>
    public ImmutableArray<double> Numbers(string name, string? unit = null) =>
        Find(name) is not { } column ? [.. Enumerable.Repeat(double.NaN, table.RowCount)]
        : unit is null ? table.Numbers(column.Name)
        : table.Numbers(column.Name, unit);

    /// <summary>In the measure's own unit.</summary>
    public double[] Observed(Measure measure)
    {
        var column = renamed.TryGetValue($"{measure}", out string? theirs)
            ? table[theirs]
            : table.Columns.Where(candidate => MeasureOf(candidate.Name) == measure).ToList() switch
            {
                [] => throw Lacks($"{measure}"),
                [var only] => only,
                var several => throw new BadInputException(
                    $"{table.Source} has the columns {string.Join(" and ", several.Select(c => c.Name))}. Pick one, as in --columns {measure}={several[0].Name}."
                ),
            };
        string unit = column.Quantity.Unit
            ?? (measure == Measure.Pgv ? options.VelocityUnit : options.AccelerationUnit)
            ?? measure.Unit;
        double factor = Units.Factor(unit, measure.Unit)
            ?? throw new BadInputException(
                $"{table.Source}: the column {column.Name} is in {unit}, which is no unit of {measure}. Correct its header."
            );
        return
        [
            .. table
                .Numbers(column.Name)
                .Select(
                    (value, row) =>
                        options.Logarithms ? factor * Math.Pow(10, value)
                        : value < 0
                            ? throw table.Fault(
                                row,
                                $"{column.Name} is {value}, but a peak cannot be negative. If the column holds log10 values, give --logarithms."
                            )
                        : factor * value
                ),
        ];
    }

    /// <summary>A header may end in a unit, as in "PGA (g)" or "sa_0.3_g".</summary>
    private static Measure? MeasureOf(string header) =>
        Enumerable
            .Range(0, header.Length + 1)
            .Where(end =>
                end == header.Length
                || Units.Recognize(header[end..].Trim(' ', '_', '(', ')', '[', ']', '（', '）').Replace('_', '/'))
                    is not null
            )
            .Select(end =>
                Measure.TryParse(header[..end].TrimEnd(' ', '_'), null, out var measure) ? measure : (Measure?)null
            )
            .FirstOrDefault(measure => measure is not null);

    private BadInputException Lacks(string name) =>
        new(
            $"{table.Source} has no column '{name}'. If it goes by another name, give --columns {name}=THAT_NAME. Its columns are: {Words.Some([.. table.Columns.Select(column => column.Name)], 30)}."
        )
        {
            Option = "columns",
        };
}
