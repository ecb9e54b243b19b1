using MathNet.Numerics.LinearAlgebra;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The ways of finding the coefficients. Each gives null where the records do not settle them.</summary>
internal static class Regressions
{
    private const int LeastDistinctBins = 3;
    private const double WorstConditionNumber = 1e10;

    public static Coefficients? Fit(IReadOnlyList<Point> points, FitMethod method) =>
        method == FitMethod.TwoStep ? TwoStep(points) : LeastSquares(points);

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

    /// <summary>About the means of g and x, which keeps the normal equations sound.</summary>
    private static Coefficients? LeastSquares(IReadOnlyList<Point> points)
    {
        double meanG = points.Average(point => point.G);
        double meanX = points.Average(point => point.X);
        var (matrix, rightSide) = NormalEquations(points, meanG, meanX);
        bool isSettled = matrix.ConditionNumber() < WorstConditionNumber;
        if (!isSettled)
            return null;

        // Multiplying out log F = c0 + c1 (g - meanG) + c2 (x - meanX) + c3 (g - meanG) (x - meanX).
        var c = matrix.Solve(rightSide);
        return new Coefficients(
            A1: c[0] - c[1] * meanG - c[2] * meanX + c[3] * meanG * meanX,
            B1: c[1] - c[3] * meanX,
            A2: c[2] - c[3] * meanG,
            B2: c[3]
        );
    }

    private static (Matrix<double> Matrix, Vector<double> RightSide) NormalEquations(
        IReadOnlyList<Point> points,
        double meanG,
        double meanX
    )
    {
        const int Size = Coefficients.Count;
        var products = new double[Size * Size];
        var rightSide = new double[Size];
        foreach (var point in points)
        {
            double g = point.G - meanG;
            double x = point.X - meanX;
            ReadOnlySpan<double> regressors = [1, g, x, g * x];
            for (int i = 0; i < Size; i++)
            {
                rightSide[i] += regressors[i] * point.Y;
                for (int j = 0; j < Size; j++)
                    products[i * Size + j] += regressors[i] * regressors[j];
            }
        }

        return (Matrix<double>.Build.Dense(Size, Size, products), Vector<double>.Build.Dense(rightSide));
    }
}
