using MathNet.Numerics.LinearAlgebra;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Least squares for the four coefficients, about the means of g and x, which keeps it sound.</summary>
internal sealed record NormalEquations(double MeanG, double MeanX, Matrix<double> Products, Vector<double> RightSide)
{
    private const int Size = Coefficients.Count;
    private const double WorstConditionNumber = 1e10;

    public static NormalEquations Of(IReadOnlyList<Point> points) =>
        About(points.Average(point => point.G), points.Average(point => point.X), points);

    /// <summary>The equations with some of their points taken out.</summary>
    public NormalEquations Without(IEnumerable<Point> points)
    {
        var theirs = About(MeanG, MeanX, points);
        return this with { Products = Products - theirs.Products, RightSide = RightSide - theirs.RightSide };
    }

    /// <summary>Null where the points do not settle the coefficients.</summary>
    public Coefficients? Solve()
    {
        bool isSettled = Products.ConditionNumber() < WorstConditionNumber;
        if (!isSettled)
            return null;

        // Multiplying out log F = c0 + c1 (g - MeanG) + c2 (x - MeanX) + c3 (g - MeanG) (x - MeanX).
        var c = Products.Solve(RightSide);
        return new Coefficients(
            A1: c[0] - c[1] * MeanG - c[2] * MeanX + c[3] * MeanG * MeanX,
            B1: c[1] - c[3] * MeanX,
            A2: c[2] - c[3] * MeanG,
            B2: c[3]
        );
    }

    private static NormalEquations About(double meanG, double meanX, IEnumerable<Point> points)
    {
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

        var matrix = Matrix<double>.Build.Dense(Size, Size, products);
        return new NormalEquations(meanG, meanX, matrix, Vector<double>.Build.Dense(rightSide));
    }
}
