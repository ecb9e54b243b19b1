namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Curves with a row for each cell of a mesh. A row is read, and checked, when a place asks for it.</summary>
internal sealed class StreamedCurves(Table table, CurveColumns columns, CurveQuantity quantity, CurveYears years)
    : CurveSource(table, quantity, years)
{
    private readonly Surface mesh = table.Mesh!;
    private readonly double scale = CurveColumns.ScaleOf(columns.Probabilities[0]);

    public override SiteIndex? Sites => null;

    public override (double Least, double Most) LevelRange { get; } = RangeOf(columns.Levels);

    public override RockCurve?[] At(Locations at, double span)
    {
        var codes = mesh.Evaluate(at, "code");
        var rows = mesh.Evaluate(at, "row");
        var bands = Array.ConvertAll(columns.Probabilities, column => mesh.Evaluate(at, column.Name));

        RockCurve? CurveAt(int place) =>
            RockCurve.From(columns.Levels, Array.ConvertAll(bands, band => scale * band[place]), (_, message) =>
                new BadInputException($"{Source}, row {rows[place]} ({codes[place]}): {message}")
            );

        Dictionary<double, RockCurve?> byCode = [];
        var curves = new RockCurve?[at.Count];
        for (int place = 0; place < curves.Length; place++)
        {
            if (!byCode.TryGetValue(codes[place], out curves[place]))
                curves[place] = byCode[codes[place]] = CurveAt(place);
        }

        return curves;
    }
}
