namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>How records scatter about the model and about the linear one: the paper's table 3.</summary>
internal sealed record Scatter(IReadOnlyList<Point> Points, AmplitudeModel Model, Coefficients Linear)
{
    private const int LinearCoefficients = 2;
    private const int EdgeDigits = 3;

    public double LinearSigma => Regressions.Sigma(Points, Linear, LinearCoefficients);

    public IEnumerable<SoilClass> SoilClasses => SoilClass.Divide(Points, Model.Soil);

    /// <summary>Under 1 where the dependence on amplitude helps.</summary>
    public double Ratio(IReadOnlyList<Point> points) =>
        Regressions.Rms(points, Model.Coefficients) / Regressions.Rms(points, Linear);

    /// <summary>A row for all records, and then one for each class of soil and motion.</summary>
    public Table ToTable()
    {
        List<Row> rows = [new Row("all", MotionFrom: double.NaN, MotionTo: double.NaN, Points)];
        foreach (var soil in SoilClasses)
        {
            foreach (var motion in soil.ByMotion())
                rows.Add(new Row(soil.Label, motion.From, motion.To, motion.Points));
        }

        return new Table([
            new Column("soil", rows.Select(row => row.Soil)),
            new Column("motion_from", rows.Select(row => Numeral.Round(row.MotionFrom, EdgeDigits))),
            new Column("motion_to", rows.Select(row => Numeral.Round(row.MotionTo, EdgeDigits))),
            new Column("records", rows.Select(row => row.Points.Count)),
            new Column("rms", rows.Select(row => Regressions.Rms(row.Points, Model.Coefficients))),
            new Column("rms_linear", rows.Select(row => Regressions.Rms(row.Points, Linear))),
            new Column("ratio", rows.Select(row => Ratio(row.Points))),
        ]);
    }

    private sealed record Row(string Soil, double MotionFrom, double MotionTo, IReadOnlyList<Point> Points);
}
