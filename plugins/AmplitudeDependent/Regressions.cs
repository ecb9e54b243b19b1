using MathNet.Numerics.LinearAlgebra;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal enum FitMethod
{
    LeastSquares,
    TwoStep,
}

/// <summary>One record: its soil index g, x = log Sr, and y = log F.</summary>
internal readonly record struct Point(double G, double X, double Y);

/// <summary>The ways of finding the coefficients. Each gives null where the records do not settle them.</summary>
internal static class Regressions
{
    /// <summary>The paper does not give its bins. Ours are a quarter of the range of g wide, and overlap by three quarters.</summary>
    private const int Bins = 13,
        LeastInBin = 10;

    public static Coefficients? Fit(IReadOnlyList<Point> points, FitMethod method) =>
        method == FitMethod.TwoStep ? TwoStep(points) : LeastSquares(points);

    /// <summary>With no dependence on amplitude: the paper's linear model.</summary>
    public static Coefficients? Linear(IReadOnlyList<Point> points) =>
        Descriptive.Line([.. points.Select(point => (point.G, point.Y))]) is var (a, b) && double.IsFinite(a + b)
            ? new Coefficients(a, b, 0, 0)
            : null;

    /// <summary>In each bin of soil that has enough records: the mean g, and the line of y on x. These are the paper's figures 9 and 11.</summary>
    public static List<(double G, double K1, double K2)> Lines(IReadOnlyList<Point> points)
    {
        double least = points.Min(point => point.G),
            step = (points.Max(point => point.G) - least) / (Bins + 3);
        var sums = new (int Count, double G, double X, double Y, double XX, double XY)[Bins];
        foreach (var (g, x, y) in points)
        {
            int last = Math.Min(Bins + 2, (int)((g - least) / step));
            foreach (ref var sum in sums.AsSpan(Math.Max(0, last - 3)..Math.Min(Bins, last + 1)))
                sum = (sum.Count + 1, sum.G + g, sum.X + x, sum.Y + y, sum.XX + x * x, sum.XY + x * y);
        }

        return
        [
            .. from sum in sums
            where sum.Count >= LeastInBin && sum.XX - sum.X * sum.X / sum.Count > 1e-9
            let slope = (sum.XY - sum.X * sum.Y / sum.Count) / (sum.XX - sum.X * sum.X / sum.Count)
            select (sum.G / sum.Count, (sum.Y - slope * sum.X) / sum.Count, slope),
        ];
    }

    private static Coefficients? TwoStep(IReadOnlyList<Point> points) =>
        Lines(points) is var lines
        && lines.DistinctBy(line => line.G).Count() >= 3
        && (
            Descriptive.Line([.. lines.Select(line => (line.G, line.K1))]),
            Descriptive.Line([.. lines.Select(line => (line.G, line.K2))])
        )
            is var ((a1, b1), (a2, b2))
            ? new Coefficients(a1, b1, a2, b2)
            : null;

    /// <summary>About the means of g and x, which keeps the normal equations sound.</summary>
    private static Coefficients? LeastSquares(IReadOnlyList<Point> points)
    {
        double g0 = points.Average(point => point.G),
            x0 = points.Average(point => point.X);
        double[] normal = new double[16],
            right = new double[4],
            row = [1, 0, 0, 0];
        foreach (var (g, x, y) in points)
        {
            (row[1], row[2], row[3]) = (g - g0, x - x0, (g - g0) * (x - x0));
            for (int i = 0; i < 16; i++)
                normal[i] += row[i / 4] * row[i % 4];
            for (int i = 0; i < 4; i++)
                right[i] += row[i] * y;
        }

        var matrix = Matrix<double>.Build.Dense(4, 4, normal);
        if (!(matrix.ConditionNumber() < 1e10))
            return null;
        var c = matrix.Solve(Vector<double>.Build.Dense(right));
        return new Coefficients(
            c[0] - c[1] * g0 - c[2] * x0 + c[3] * g0 * x0,
            c[1] - c[3] * x0,
            c[2] - c[3] * g0,
            c[3]
        );
    }
}
