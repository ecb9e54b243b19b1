namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The fixed columns X of a model as Q R, where Q's columns are at right angles and of unit length. Equations in Q keep
/// their precision however alike the columns are, and whatever their units.
/// </summary>
internal sealed class FixedTerms
{
    /// <summary>A column of which a smaller share is new is taken to follow from those before it.</summary>
    private const double LeastNewShare = 3e-5;

    /// <summary>Column by column, down to the diagonal.</summary>
    private readonly double[][] r;

    /// <param name="columns">They are overwritten by Q.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The columns depend on each other.</exception>
    public FixedTerms(double[][] columns, CancellationToken cancellation)
    {
        Axes = columns;
        r = new double[columns.Length][];
        for (int j = 0; j < columns.Length; j++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] column = columns[j];
            double wholeLength = Math.Sqrt(Spans.Dot(column, column));
            double[] coordinates = TakeOff(column, j);
            double newLength = Math.Sqrt(Spans.Dot(column, column));
            if (!(newLength > LeastNewShare * wholeLength))
                throw new ArgumentException("A fixed term is constant, or follows from the others.");

            r[j] = [.. coordinates, newLength];
            for (int row = 0; row < column.Length; row++)
                column[row] /= newLength;
        }
    }

    /// <summary>The columns of Q.</summary>
    public double[][] Axes { get; }

    public int Count => Axes.Length;

    /// <summary>Of Xᵀ X.</summary>
    public double LogDeterminant => 2 * r.Sum(column => Math.Log(column[^1]));

    /// <summary>Leaves what ordinary least squares on the first axes leaves, and gives their coefficients.</summary>
    public double[] TakeOff(double[] values, int axisCount)
    {
        var coordinates = new double[axisCount];
        for (int j = 0; j < axisCount; j++)
        {
            coordinates[j] = Spans.Dot(Axes[j], values);
            Spans.AddMultiple(values, -coordinates[j], Axes[j]);
        }

        return coordinates;
    }

    /// <summary>Row j of R⁻¹: the weights that turn coefficients of the axes into that of column j.</summary>
    public double[] WeightsOf(int j)
    {
        var weights = new double[Count];
        for (int k = j; k < Count; k++)
        {
            double wanted = k == j ? 1 : 0;
            weights[k] = (wanted - Spans.Dot(weights.AsSpan(0, k), r[k])) / r[k][k];
        }

        return weights;
    }
}
