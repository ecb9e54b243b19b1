using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>After the paper's figures 8 to 14.</summary>
internal sealed class FitFigures(Scatter scatter)
{
    /// <summary>A class with fewer records is too uncertain to draw.</summary>
    private const int LeastDrawn = 10;

    private readonly AmplitudeModel model = scatter.Model;
    private readonly List<SoilClass> classes = [.. scatter.SoilClasses.Where(soil => soil.Points.Count >= LeastDrawn)];

    private string Title => model.Measure.Title;

    private FigureAxis MotionAxis => new($"Reference {Title} ({model.Measure.Unit})", Scale.Log10);

    public void AddTo(Result result)
    {
        result.Figures["scatter_ratio"] = ScatterRatio();
        result.Figures["amplification"] = Amplification();
        result.Figures["slope"] = Slope();
    }

    private static double[] Antilogs(IEnumerable<double> logs) => [.. logs.Select(log => Math.Pow(10, log))];

    private Figure ScatterRatio() =>
        new(
            $"{Title}: scatter with the dependence on amplitude, over that without",
            MotionAxis,
            new FigureAxis("Ratio (under 1: it helps)"),
            [.. classes.Select(RatioSeries)]
        );

    private Series RatioSeries(SoilClass soil)
    {
        var steps = soil.ByMotion().Where(step => step.Points.Count >= LeastDrawn).ToList();
        double[] motions = Antilogs(steps.Select(step => step.Points.Average(point => point.X)));
        double[] ratios = [.. steps.Select(step => scatter.Ratio(step.Points))];
        return new Series(soil.Label, motions, ratios, steps.Count > 1 ? Mark.Line : Mark.Dots);
    }

    private Figure Amplification()
    {
        double[] motions = Antilogs(scatter.Points.Select(point => point.X));
        double[] factors = Antilogs(scatter.Points.Select(point => point.Y));
        return new Figure(
            $"{Title}: amplification against the strength of shaking",
            MotionAxis,
            new FigureAxis("Amplification", Scale.Log10),
            [new Series("Records", motions, factors, Mark.Dots), .. classes.Select(FittedLine)]
        );
    }

    /// <summary>The model at a class's mean soil, across the motions of its records.</summary>
    private Series FittedLine(SoilClass soil)
    {
        double meanG = soil.Points.Average(point => point.G);
        double[] logMotions = [soil.Points.Min(point => point.X), soil.Points.Max(point => point.X)];
        var logFactors = logMotions.Select(x => model.Coefficients.LogFactor(meanG, x));
        return new Series($"Fit, {soil.Label}", Antilogs(logMotions), Antilogs(logFactors));
    }

    private Figure Slope()
    {
        var lines = SoilBins.Lines(scatter.Points);
        double[] g = [.. lines.Select(line => line.G)];
        double[] inBins = [.. lines.Select(line => line.K2)];
        double[] fitted = [.. g.Select(model.Coefficients.K2)];

        bool isSn = model.Soil == SoilIndex.Sn;
        double[] soils = isSn ? g : Antilogs(g);
        return new Figure(
            $"{Title}: k2, the slope of log amplification on log motion",
            isSn ? new FigureAxis("Sn") : new FigureAxis("AVS30 (m/s)", Scale.Log10),
            new FigureAxis("k2"),
            [
                new Series("In overlapping bins of soil", soils, inBins, Mark.Dots),
                new Series("a2 + b2 g", soils, fitted),
            ]
        );
    }
}
