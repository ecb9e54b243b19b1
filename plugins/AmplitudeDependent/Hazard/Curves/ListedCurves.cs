namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Curves at sites or cells that are all held: a row for each curve, or for each of its levels.</summary>
internal sealed class ListedCurves : CurveSource
{
    private readonly Dictionary<double, RockCurve?[]> bySpan = [];
    private readonly Table table;
    private readonly double[] wideLevels;
    private readonly ImmutableArray<double>? longLevels;
    private readonly double[][] probabilities;

    public ListedCurves(
        Table table,
        CurveColumns columns,
        CurveQuantity quantity,
        CurveYears years,
        Length reach,
        RunContext context
    )
        : base(table, quantity, years)
    {
        this.table = table;
        wideLevels = columns.Levels;
        longLevels = columns.LevelColumn is { } level ? table.Numbers(level.Name) : null;
        probabilities = [.. columns.Probabilities.Select(ProbabilitiesIn)];
        Sites = new SiteIndex(table, table.Name, reach.Metres);
        foreach (double span in years.Picked)
            bySpan[span] = context.Map(Sites.Rows, rows => CurveOf([.. rows.Where(row => years.OfRows[row] == span)]));

        var all = bySpan.Values.SelectMany(curves => curves).OfType<RockCurve>().ToList();
        BadInputException.ThrowIf(all.Count == 0, "curves", $"{Source} has no probabilities. Check the file.");
        LevelRange = RangeOf(all.SelectMany(curve => curve.Levels));
    }

    public override SiteIndex Sites { get; }

    public override (double Least, double Most) LevelRange { get; }

    public override RockCurve?[] At(Locations at, double span)
    {
        var curves = bySpan[span];
        return
        [
            .. Enumerable.Range(0, at.Count).Select(place => Sites.Find(at, place) is { } site ? curves[site] : null),
        ];
    }

    private double[] ProbabilitiesIn(Column column)
    {
        double scale = CurveColumns.ScaleOf(column);
        return [.. table.Numbers(column.Name).Select(value => value * scale)];
    }

    private RockCurve? CurveOf(int[] rows)
    {
        if (longLevels is { } levels)
        {
            return RockCurve.From(
                [.. rows.Select(row => levels[row])],
                [.. rows.Select(row => probabilities[0][row])],
                (point, message) => table.Fault(rows[point], message)
            );
        }

        return rows switch
        {
            [] => null,
            [var row] => RockCurve.From(wideLevels, [.. probabilities.Select(column => column[row])], (_, message) =>
                table.Fault(row, message)
            ),
            _ => throw table.Fault(rows[1], $"{table.Describe(rows[0])} is of the same site and years. Remove one."),
        };
    }
}
