using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>The factor L of a symmetric positive-definite matrix L Lᵀ, packed by rows. Solves are thread-safe.</summary>
internal sealed class Cholesky(int order)
{
    private const int Lanes = PanelRow.Lanes;

    private readonly double[] lower = GC.AllocateUninitializedArray<double>(Start(order));

    /// <summary>Writes the matrix's columns from <paramref name="first"/> on, one to a lane, down to the end of the panel.</summary>
    public delegate void Columns(int first, Span<PanelRow> panel);

    public double LogDeterminant => LogDeterminantOfFirst(order);

    public double LogDeterminantOfFirst(int rows) =>
        2 * Enumerable.Range(0, rows).Sum(i => Math.Log(lower[Start(i) + i]));

    /// <summary>Factors by bordering, 32 rows at a time. False if a pivot is under <paramref name="leastPivot"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFactor(Columns columns, double leastPivot, Span<PanelRow> scratch)
    {
        for (int first = 0; first < order; first += Lanes)
        {
            int end = Math.Min(order, first + Lanes);
            var panel = scratch[..end];
            var flat = PanelRow.Flatten(panel);
            columns(first, panel);
            Solve(panel[..first]);
            for (int block = 0; block < first; block += Lanes)
            {
                for (int i = first; i < end; i++)
                {
                    for (int k = block, at = Start(i); k < block + Lanes; k++)
                        lower[at + k] = flat[k * Lanes + i - first];
                }
            }
            for (int i = first; first > 0 && i < end; i += 4)
                Eliminate(panel, i, Math.Min(4, end - i), 0, first);

            for (int i = first; i < end; i++)
            {
                var row = panel[i];
                int at = Start(i);
                for (int k = first; k < i; k++)
                    row.Add(-(lower[at + k] = flat[k * Lanes + i - first]), panel[k]);
                panel[i] = row;
                double pivot = flat[i * Lanes + i - first];
                if (!(pivot > leastPivot))
                    return false;
                lower[at + i] = Math.Sqrt(pivot);
                panel[i].Multiply(1 / lower[at + i]);
            }
        }
        return true;
    }

    /// <summary>Replaces each lane b by L⁻¹ b. The first <paramref name="zeros"/> rows are known to be 0, and stay so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<PanelRow> panel, int zeros = 0)
    {
        for (int first = zeros; first < panel.Length; first += 4)
        {
            int count = Math.Min(4, panel.Length - first);
            Eliminate(panel, first, count, zeros, first);
            for (int i = first; i < first + count; i++)
            {
                var row = panel[i];
                int at = Start(i);
                for (int k = first; k < i; k++)
                    row.Add(-lower[at + k], panel[k]);
                row.Multiply(1 / lower[at + i]);
                panel[i] = row;
            }
        }
    }

    /// <summary>Replaces b by L⁻¹ b.</summary>
    public void Forward(Span<double> b)
    {
        for (int i = 0; i < b.Length; i++)
        {
            for (int k = 0, at = Start(i); k < i; k++)
                b[i] -= lower[at + k] * b[k];
            b[i] /= lower[Start(i) + i];
        }
    }

    /// <summary>Replaces b by L⁻ᵀ b.</summary>
    public void Backward(Span<double> b)
    {
        for (int i = b.Length - 1; i >= 0; i--)
        {
            b[i] /= lower[Start(i) + i];
            for (int k = 0, at = Start(i); k < i; k++)
                b[k] -= lower[at + k] * b[i];
        }
    }

    /// <summary>Where a row starts in a lower triangle that is packed by rows.</summary>
    public static int Start(int row) => checked((int)((long)row * (row + 1) / 2));

    /// <summary>Takes the solved rows out of up to four later ones. Its sixteen sums stay in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(Span<PanelRow> panel, int first, int count, int from, int to)
    {
        int solved = to - from;
        var done = panel[from..to];
        if (count < 4)
        {
            for (int i = first; i < first + count; i++)
                panel[i].Add(-1, PanelRow.Dot(lower.AsSpan(Start(i) + from, solved), done));
            return;
        }

        ReadOnlySpan<double> l0 = lower.AsSpan(Start(first) + from, solved),
            l1 = lower.AsSpan(Start(first + 1) + from, solved);
        ReadOnlySpan<double> l2 = lower.AsSpan(Start(first + 2) + from, solved),
            l3 = lower.AsSpan(Start(first + 3) + from, solved);
        if (!Vector512.IsHardwareAccelerated)
        {
            EliminateNarrow(PanelRow.Flatten(done), PanelRow.Flatten(panel.Slice(first, 4)), l0, l1, l2, l3);
            return;
        }

        Vector512<double> a0 = default,
            b0 = default,
            c0 = default,
            d0 = default,
            a1 = default,
            b1 = default,
            c1 = default,
            d1 = default;
        Vector512<double> a2 = default,
            b2 = default,
            c2 = default,
            d2 = default,
            a3 = default,
            b3 = default,
            c3 = default,
            d3 = default;
        for (int k = 0; k < done.Length; k++)
        {
            var (a, b, c, d) = (done[k].A, done[k].B, done[k].C, done[k].D);
            var f = Vector512.Create(l0[k]);
            (a0, b0, c0, d0) = (Fma(f, a, a0), Fma(f, b, b0), Fma(f, c, c0), Fma(f, d, d0));
            f = Vector512.Create(l1[k]);
            (a1, b1, c1, d1) = (Fma(f, a, a1), Fma(f, b, b1), Fma(f, c, c1), Fma(f, d, d1));
            f = Vector512.Create(l2[k]);
            (a2, b2, c2, d2) = (Fma(f, a, a2), Fma(f, b, b2), Fma(f, c, c2), Fma(f, d, d2));
            f = Vector512.Create(l3[k]);
            (a3, b3, c3, d3) = (Fma(f, a, a3), Fma(f, b, b3), Fma(f, c, c3), Fma(f, d, d3));
        }
        Subtract(ref panel[first], a0, b0, c0, d0);
        Subtract(ref panel[first + 1], a1, b1, c1, d1);
        Subtract(ref panel[first + 2], a2, b2, c2, d2);
        Subtract(ref panel[first + 3], a3, b3, c3, d3);
    }

    /// <summary>The same sums in the same order, a few lanes at a time, for processors with fewer or narrower registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void EliminateNarrow(
        ReadOnlySpan<double> done,
        Span<double> rows,
        ReadOnlySpan<double> l0,
        ReadOnlySpan<double> l1,
        ReadOnlySpan<double> l2,
        ReadOnlySpan<double> l3
    )
    {
        int across = Lanes / Vector<double>.Count;
        var source = MemoryMarshal.Cast<double, Vector<double>>(done);
        var target = MemoryMarshal.Cast<double, Vector<double>>(rows);
        for (int lane = 0; lane < across; lane += 2)
        {
            Vector<double> a0 = default,
                b0 = default,
                a1 = default,
                b1 = default,
                a2 = default,
                b2 = default,
                a3 = default,
                b3 = default;
            for (int k = 0; k < l0.Length; k++)
            {
                Vector<double> a = source[k * across + lane],
                    b = source[k * across + lane + 1],
                    f0 = new(l0[k]),
                    f1 = new(l1[k]),
                    f2 = new(l2[k]),
                    f3 = new(l3[k]);
                (a0, b0, a1, b1) = (
                    Vector.MultiplyAddEstimate(f0, a, a0),
                    Vector.MultiplyAddEstimate(f0, b, b0),
                    Vector.MultiplyAddEstimate(f1, a, a1),
                    Vector.MultiplyAddEstimate(f1, b, b1)
                );
                (a2, b2, a3, b3) = (
                    Vector.MultiplyAddEstimate(f2, a, a2),
                    Vector.MultiplyAddEstimate(f2, b, b2),
                    Vector.MultiplyAddEstimate(f3, a, a3),
                    Vector.MultiplyAddEstimate(f3, b, b3)
                );
            }

            ReadOnlySpan<Vector<double>> sums = [a0, b0, a1, b1, a2, b2, a3, b3];
            for (int i = 0; i < sums.Length; i++)
                target[i / 2 * across + lane + i % 2] -= sums[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Fma(Vector512<double> x, Vector512<double> y, Vector512<double> sum) =>
        Vector512.MultiplyAddEstimate(x, y, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(
        ref PanelRow row,
        Vector512<double> a,
        Vector512<double> b,
        Vector512<double> c,
        Vector512<double> d
    )
    {
        row.A -= a;
        row.B -= b;
        row.C -= c;
        row.D -= d;
    }
}
