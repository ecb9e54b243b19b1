using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The QR factors of a few columns by modified Gram-Schmidt. A column that adds nothing is passed over; the columns after
/// the first must be on the first one's scale, since that is what "nothing" is measured against.
/// </summary>
internal sealed class OrthonormalBasis(int length, int capacity)
{
    private readonly double[] q = new double[length * capacity],
        r = new double[capacity * capacity];

    public int Count { get; private set; }

    public ReadOnlySpan<double> Q(int column) => q.AsSpan(column * length, length);

    public double R(int row, int column) => r[column * capacity + row];

    public void Clear() => Count = 0;

    /// <summary>False if the column lies in the span of those before.</summary>
    public bool Add(ReadOnlySpan<double> column)
    {
        var next = q.AsSpan(Count * length, length);
        column.CopyTo(next);
        Project(next, r.AsSpan(Count * capacity));
        double norm = Math.Sqrt(Dot(next, next));
        if (Count > 0 && !(norm > 1e-6 * r[0]))
            return false;
        foreach (ref double x in next)
            x /= norm;
        r[Count * capacity + Count] = norm;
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
            double along = coordinates[column] = Dot(axis, vector);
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
