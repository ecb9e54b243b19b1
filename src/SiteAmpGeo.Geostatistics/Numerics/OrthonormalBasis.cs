using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The QR factors of a few columns by modified Gram-Schmidt. A column that adds nothing is passed over; the columns
/// after the first must be on the first one's scale, since that is what "nothing" is measured against.
/// </summary>
/// <param name="length">Of each column.</param>
/// <param name="capacity">The most columns that it can hold.</param>
internal sealed class OrthonormalBasis(int length, int capacity)
{
    /// <summary>What is new in a column must be longer than this share of the first column.</summary>
    private const double LeastNewShare = 1e-6;

    // Both are stored column by column.
    private readonly double[] q = new double[length * capacity];
    private readonly double[] r = new double[capacity * capacity];

    public int Count { get; private set; }

    public ReadOnlySpan<double> Q(int column) => q.AsSpan(column * length, length);

    public double R(int row, int column) => r[column * capacity + row];

    public void Clear() => Count = 0;

    /// <summary>False if the column lies in the span of those before.</summary>
    public bool Add(ReadOnlySpan<double> column)
    {
        var axis = q.AsSpan(Count * length, length);
        var coordinates = r.AsSpan(Count * capacity);
        column.CopyTo(axis);
        Project(axis, coordinates);

        double norm = Math.Sqrt(Dot(axis, axis));
        bool isNew = Count == 0 || norm > LeastNewShare * r[0];
        if (!isNew)
            return false;

        for (int i = 0; i < axis.Length; i++)
            axis[i] /= norm;
        coordinates[Count] = norm;
        Count++;
        return true;
    }

    /// <summary>Leaves the residual in <paramref name="vector"/>, and gives its coordinates in the basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Project(Span<double> vector, Span<double> coordinates)
    {
        for (int column = 0; column < Count; column++)
        {
            var axis = Q(column);
            double along = Dot(axis, vector);
            coordinates[column] = along;
            for (int i = 0; i < vector.Length; i++)
                vector[i] -= along * axis[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }
}
