namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The covariance matrix of a1, b1, a2 and b2, in that order.</summary>
internal sealed class Covariance
{
    private const int Size = Coefficients.Count;

    private readonly double[] cells = new double[Size * Size];

    /// <param name="upperTriangle">A value for each of <see cref="UpperTriangle"/>.</param>
    public Covariance(IEnumerable<double> upperTriangle)
    {
        foreach (var ((row, column), value) in UpperTriangle().Zip(upperTriangle))
        {
            cells[row * Size + column] = value;
            cells[column * Size + row] = value;
        }
    }

    /// <summary>For coefficients whose uncertainty is unknown.</summary>
    public static Covariance Zero { get; } = new(UpperTriangle().Select(_ => 0.0));

    public double this[int row, int column] => cells[row * Size + column];

    /// <summary>The cells on and above the diagonal, row by row.</summary>
    public static IEnumerable<(int Row, int Column)> UpperTriangle()
    {
        for (int row = 0; row < Size; row++)
        {
            for (int column = row; column < Size; column++)
                yield return (row, column);
        }
    }

    /// <summary>The standard deviation of each coefficient.</summary>
    public double[] Deviations() => [.. Enumerable.Range(0, Size).Select(i => Math.Sqrt(this[i, i]))];

    /// <summary>The variance of a sum of the coefficients, each times its regressor.</summary>
    public double VarianceOf(ReadOnlySpan<double> regressors)
    {
        double variance = 0;
        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j < Size; j++)
                variance += regressors[i] * regressors[j] * this[i, j];
        }

        return variance;
    }
}
