using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Interpolates a smooth function over a box from its values at a lattice of Chebyshev nodes, by Lagrange's
/// polynomials. The error is greatest on the box's edge, so the places at which it is checked lie there.
/// </summary>
internal static class ChebyshevNodes
{
    public const int Count = Across * Across;

    /// <summary>The nodes fill two panels, and the checks a third.</summary>
    public const int Places = Count + 4 * ChecksPerEdge;

    private const int Across = 8;
    private const int ChecksPerEdge = PanelRow.Lanes / 4;

    /// <summary>From -1 to 1: the zeros of Chebyshev's polynomial.</summary>
    private static readonly double[] Zeros = FindZeros();

    /// <summary>For each zero, 1 over the product of its distances from the others.</summary>
    private static readonly double[] Scales = Array.ConvertAll(Zeros, ScaleOf);

    public static (double[] X, double[] Y) PlacesIn(Box box)
    {
        var x = new double[Places];
        var y = new double[Places];
        int place = 0;
        void Add(double east, double north)
        {
            x[place] = box.CentreX + east * box.Half;
            y[place] = box.CentreY + north * box.Half;
            place++;
        }

        foreach (double north in Zeros)
        {
            foreach (double east in Zeros)
                Add(east, north);
        }

        for (int check = 0; check < ChecksPerEdge; check++)
        {
            double along = 2.0 * check / ChecksPerEdge - 1;
            Add(along, -1);
            Add(1, along);
            Add(-along, 1);
            Add(-1, -along);
        }

        return (x, y);
    }

    /// <summary>Writes a row for each node: its weight at each of 32 places in the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void WriteWeights(Box box, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<PanelRow> panel)
    {
        Span<Vector512<double>> eastward = stackalloc Vector512<double>[Across];
        Span<Vector512<double>> northward = stackalloc Vector512<double>[Across];
        var cells = PanelRow.Flatten(panel);
        for (int lane = 0; lane < PanelRow.Lanes; lane += Vector512<double>.Count)
        {
            Lagrange((Vector512.Create(x[lane..]) - Vector512.Create(box.CentreX)) / box.Half, eastward);
            Lagrange((Vector512.Create(y[lane..]) - Vector512.Create(box.CentreY)) / box.Half, northward);
            for (int row = 0; row < Across; row++)
            {
                for (int column = 0; column < Across; column++)
                {
                    int node = row * Across + column;
                    (northward[row] * eastward[column]).CopyTo(cells[(node * PanelRow.Lanes + lane)..]);
                }
            }
        }
    }

    /// <summary>Each zero's polynomial: the product of the distances from the earlier zeros, and the later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Lagrange(Vector512<double> at, Span<Vector512<double>> weights)
    {
        var earlier = Vector512<double>.One;
        for (int i = 0; i < Across; i++)
        {
            weights[i] = earlier * Scales[i];
            earlier *= at - Vector512.Create(Zeros[i]);
        }

        var later = Vector512<double>.One;
        for (int i = Across - 1; i >= 0; i--)
        {
            weights[i] *= later;
            later *= at - Vector512.Create(Zeros[i]);
        }
    }

    private static double[] FindZeros() =>
        [.. Enumerable.Range(0, Across).Select(i => double.CosPi((i + 0.5) / Across))];

    private static double ScaleOf(double zero)
    {
        double product = 1;
        foreach (double other in Zeros)
            product *= other == zero ? 1 : zero - other;
        return 1 / product;
    }
}
