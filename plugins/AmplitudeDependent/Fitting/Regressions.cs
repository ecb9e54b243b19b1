using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The ways of finding the coefficients. Each gives null where the records do not settle them.</summary>
internal static class Regressions
{
    private const int LeastDistinctBins = 3;

    public static Coefficients? Fit(IReadOnlyList<Point> points, FitMethod method) =>
        method == FitMethod.TwoStep ? TwoStep(points) : NormalEquations.Of(points).Solve();

    /// <summary>With no dependence on amplitude: the paper's linear model.</summary>
    public static Coefficients? Linear(IReadOnlyList<Point> points)
    {
        var (a1, b1) = Descriptive.Line([.. points.Select(point => (point.G, point.Y))]);
        return double.IsFinite(a1) && double.IsFinite(b1) ? new Coefficients(a1, b1, A2: 0, B2: 0) : null;
    }

    /// <summary>The root mean square of the residuals, in log10.</summary>
    public static double Rms(IEnumerable<Point> points, Coefficients model) =>
        Descriptive.RootMeanSquare(points.Select(point => point.Y - model.LogFactor(point.G, point.X)));

    /// <summary>The residuals' deviation, allowing for the degrees of freedom that the fit has used.</summary>
    public static double Sigma(IReadOnlyList<Point> points, Coefficients model, int coefficientsFitted)
    {
        double degreesOfFreedom = points.Count - coefficientsFitted;
        return Rms(points, model) * Math.Sqrt(points.Count / degreesOfFreedom);
    }

    /// <summary>The paper's figures 9 and 11: k1 and k2 in each bin of soil, and then a line through each.</summary>
    private static Coefficients? TwoStep(IReadOnlyList<Point> points)
    {
        var lines = SoilBins.Lines(points);
        if (lines.DistinctBy(line => line.G).Count() < LeastDistinctBins)
            return null;

        var (a1, b1) = Descriptive.Line([.. lines.Select(line => (line.G, line.K1))]);
        var (a2, b2) = Descriptive.Line([.. lines.Select(line => (line.G, line.K2))]);
        return new Coefficients(a1, b1, a2, b2);
    }
}
