using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>How records scatter about the model and about the linear one: the paper's table 3 and its figures 8 to 14.</summary>
internal static class Scatter
{
    /// <summary>The paper's classes are in figures, so these are ours. A class with fewer records is too uncertain to draw.</summary>
    private const int LeastDrawn = 10;

    private static readonly double[] Avs30Edges = [0, 150, 250, 350, 450, double.PositiveInfinity],
        SnEdges = [double.NegativeInfinity, -0.25, 0, 0.25, 0.5, double.PositiveInfinity];

    public static double Rms(IEnumerable<Point> points, Coefficients model) =>
        Descriptive.RootMeanSquare(points.Select(point => point.Y - model.LogFactor(point.G, point.X)));

    public static Table ByClass(IReadOnlyList<Point> points, AmplitudeModel model, Coefficients linear)
    {
        var rows = Classes(points, model)
            .SelectMany(soil =>
                ByMotion(soil.Points)
                    .Select(motion => (soil.Label, From: Math.Pow(10, motion.Key / 2), Points: motion.ToList()))
            )
            .Prepend((Label: "all", From: double.NaN, Points: [.. points]))
            .ToList();
        return new Table([
            new Column("soil", rows.Select(row => row.Label)),
            new Column("motion_from", rows.Select(row => Numeral.Round(row.From, 3))),
            new Column("motion_to", rows.Select(row => Numeral.Round(row.From * Math.Sqrt(10), 3))),
            new Column("records", rows.Select(row => row.Points.Count)),
            new Column("rms", rows.Select(row => Rms(row.Points, model.Coefficients))),
            new Column("rms_linear", rows.Select(row => Rms(row.Points, linear))),
            new Column("ratio", rows.Select(row => Rms(row.Points, model.Coefficients) / Rms(row.Points, linear))),
        ]);
    }

    public static IEnumerable<(string Name, Figure Figure)> Figures(
        IReadOnlyList<Point> points,
        AmplitudeModel model,
        Coefficients linear
    )
    {
        var (classes, fit, title) = (
            Classes(points, model).Where(soil => soil.Points.Count >= LeastDrawn).ToList(),
            model.Coefficients,
            model.Measure.Title
        );
        var motionAxis = new FigureAxis($"Reference {title} ({model.Measure.Unit})", Scale.Log10);
        static double[] Powers(IEnumerable<double> logs) => [.. logs.Select(log => Math.Pow(10, log))];

        yield return (
            "scatter_ratio",
            new Figure(
                $"{title}: scatter with the dependence on amplitude, over that without",
                motionAxis,
                new FigureAxis("Ratio (under 1: it helps)"),
                [
                    .. classes.Select(soil =>
                    {
                        var steps = ByMotion(soil.Points).Where(motion => motion.Count() >= LeastDrawn).ToList();
                        return new Series(
                            soil.Label,
                            Powers(steps.Select(motion => motion.Average(point => point.X))),
                            [.. steps.Select(motion => Rms(motion, fit) / Rms(motion, linear))],
                            steps.Count > 1 ? Mark.Line : Mark.Dots
                        );
                    }),
                ]
            )
        );

        yield return (
            "amplification",
            new Figure(
                $"{title}: amplification against the strength of shaking",
                motionAxis,
                new FigureAxis("Amplification", Scale.Log10),
                [
                    new Series(
                        "Records",
                        Powers(points.Select(point => point.X)),
                        Powers(points.Select(point => point.Y)),
                        Mark.Dots
                    ),
                    .. classes.Select(soil =>
                    {
                        double[] ends = [soil.Points.Min(point => point.X), soil.Points.Max(point => point.X)];
                        return new Series(
                            $"Fit, {soil.Label}",
                            Powers(ends),
                            Powers(ends.Select(x => fit.LogFactor(soil.Points.Average(point => point.G), x)))
                        );
                    }),
                ]
            )
        );

        var lines = Regressions.Lines(points);
        double[] g = [.. lines.Select(line => line.G)],
            soils = model.Soil == SoilIndex.Sn ? g : Powers(g);
        yield return (
            "slope",
            new Figure(
                $"{title}: k2, the slope of log amplification on log motion",
                model.Soil == SoilIndex.Sn ? new FigureAxis("Sn") : new FigureAxis("AVS30 (m/s)", Scale.Log10),
                new FigureAxis("k2"),
                [
                    new Series("In overlapping bins of soil", soils, [.. lines.Select(line => line.K2)], Mark.Dots),
                    new Series("a2 + b2 g", soils, [.. g.Select(index => fit.A2 + fit.B2 * index)]),
                ]
            )
        );
    }

    /// <summary>In half decades, keyed by twice the log of the lower edge.</summary>
    private static IEnumerable<IGrouping<double, Point>> ByMotion(IEnumerable<Point> points) =>
        points.GroupBy(point => Math.Floor(2 * point.X)).OrderBy(group => group.Key);

    private static IEnumerable<(string Label, List<Point> Points)> Classes(
        IReadOnlyList<Point> points,
        AmplitudeModel model
    )
    {
        var (edges, name) = model.Soil == SoilIndex.Sn ? (SnEdges, "Sn") : (Avs30Edges, "AVS30");
        return edges.Zip(edges.Skip(1), (from, to) => (
                Label: from == edges[0] ? $"{name} under {to}"
                : to == edges[^1] ? $"{name} from {from}"
                : $"{name} {from} to {to}",
                Points: points
                    .Where(point =>
                        point.G >= AmplitudeModel.IndexOf(model.Soil, from)
                        && point.G < AmplitudeModel.IndexOf(model.Soil, to)
                    )
                    .ToList()
            ));
    }
}
