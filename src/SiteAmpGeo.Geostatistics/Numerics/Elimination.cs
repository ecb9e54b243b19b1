using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static SiteAmpGeo.Geostatistics.PackedTriangle;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The inner loop of forward substitution, where kriging from many stations spends most of its time. Rows are worked on
/// four at a time, so that each solved row is fetched once for all four and the sums stay in registers.
/// </summary>
internal static class Elimination
{
    public const int RowsAtOnce = 4;

    /// <summary>So many rows of a panel stay in the processor's nearest cache.</summary>
    public const int RowsInCache = 96;

    /// <summary>Takes L[i, k] times each solved row k out of up to four later rows i.</summary>
    /// <param name="lower">L, as a <see cref="PackedTriangle"/>.</param>
    /// <param name="panel">Holds both kinds of row.</param>
    /// <param name="first">The first row i.</param>
    /// <param name="count">How many rows i there are.</param>
    /// <param name="from">The first row k.</param>
    /// <param name="to">Just past the last row k.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractSolved(double[] lower, Span<PanelRow> panel, int first, int count, int from, int to)
    {
        var solved = panel[from..to];
        if (count < RowsAtOnce)
        {
            for (int i = first; i < first + count; i++)
                panel[i].AddMultiple(-1, PanelRow.Dot(lower.AsSpan(RowStart(i) + from, solved.Length), solved));
            return;
        }

        ReadOnlySpan<double> l0 = lower.AsSpan(RowStart(first) + from, solved.Length);
        ReadOnlySpan<double> l1 = lower.AsSpan(RowStart(first + 1) + from, solved.Length);
        ReadOnlySpan<double> l2 = lower.AsSpan(RowStart(first + 2) + from, solved.Length);
        ReadOnlySpan<double> l3 = lower.AsSpan(RowStart(first + 3) + from, solved.Length);
        var rows = panel.Slice(first, RowsAtOnce);
        if (Vector512.IsHardwareAccelerated)
            SubtractWide(solved, rows, l0, l1, l2, l3);
        else
            SubtractNarrow(solved, rows, l0, l1, l2, l3);
    }

    /// <summary>Takes matrix[i, k] times each row k of the source out of each row i of the target.</summary>
    /// <param name="matrix">Row after row.</param>
    /// <param name="stride">How far apart the matrix's rows start.</param>
    /// <param name="source">The rows k.</param>
    /// <param name="target">The rows i.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractProduct(
        ReadOnlySpan<double> matrix,
        int stride,
        Span<PanelRow> source,
        Span<PanelRow> target
    )
    {
        for (int from = 0; from < source.Length; from += RowsInCache)
        {
            var part = source.Slice(from, Math.Min(RowsInCache, source.Length - from));
            int i = 0;
            for (; i + RowsAtOnce <= target.Length; i += RowsAtOnce)
            {
                var l0 = matrix.Slice(i * stride + from, part.Length);
                var l1 = matrix.Slice((i + 1) * stride + from, part.Length);
                var l2 = matrix.Slice((i + 2) * stride + from, part.Length);
                var l3 = matrix.Slice((i + 3) * stride + from, part.Length);
                if (Vector512.IsHardwareAccelerated)
                    SubtractWide(part, target.Slice(i, RowsAtOnce), l0, l1, l2, l3);
                else
                    SubtractNarrow(part, target.Slice(i, RowsAtOnce), l0, l1, l2, l3);
            }

            for (; i < target.Length; i++)
                target[i].Subtract(PanelRow.Dot(matrix.Slice(i * stride + from, part.Length), part));
        }
    }

    /// <summary>As <see cref="SubtractProduct"/>, for a matrix that is 0 above its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractLowerProduct(
        ReadOnlySpan<double> matrix,
        int stride,
        Span<PanelRow> source,
        Span<PanelRow> target
    )
    {
        for (int first = 0; first < target.Length; first += RowsAtOnce)
        {
            int end = Math.Min(first + RowsAtOnce, target.Length);
            SubtractProduct(matrix[(first * stride)..], stride, source[..end], target[first..end]);
        }
    }

    /// <summary>The four sums take 16 of the 32 registers of AVX-512.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractWide(
        Span<PanelRow> solved,
        Span<PanelRow> rows,
        ReadOnlySpan<double> l0,
        ReadOnlySpan<double> l1,
        ReadOnlySpan<double> l2,
        ReadOnlySpan<double> l3
    )
    {
        PanelRow sum0 = default;
        PanelRow sum1 = default;
        PanelRow sum2 = default;
        PanelRow sum3 = default;
        for (int k = 0; k < solved.Length; k++)
        {
            var row = solved[k];
            sum0.AddMultiple(l0[k], row);
            sum1.AddMultiple(l1[k], row);
            sum2.AddMultiple(l2[k], row);
            sum3.AddMultiple(l3[k], row);
        }

        rows[0].Subtract(sum0);
        rows[1].Subtract(sum1);
        rows[2].Subtract(sum2);
        rows[3].Subtract(sum3);
    }

    /// <summary>
    /// The same sums in the same order, for processors with fewer or narrower registers. Each pass takes only two
    /// vectors of lanes, a left and a right one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SubtractNarrow(
        Span<PanelRow> solved,
        Span<PanelRow> rows,
        ReadOnlySpan<double> l0,
        ReadOnlySpan<double> l1,
        ReadOnlySpan<double> l2,
        ReadOnlySpan<double> l3
    )
    {
        int vectorsPerRow = PanelRow.Lanes / Vector<double>.Count;
        var source = MemoryMarshal.Cast<PanelRow, Vector<double>>(solved);
        var target = MemoryMarshal.Cast<PanelRow, Vector<double>>(rows);
        for (int left = 0; left < vectorsPerRow; left += 2)
        {
            VectorPair sum0 = default;
            VectorPair sum1 = default;
            VectorPair sum2 = default;
            VectorPair sum3 = default;
            for (int k = 0; k < l0.Length; k++)
            {
                var leftLanes = source[k * vectorsPerRow + left];
                var rightLanes = source[k * vectorsPerRow + left + 1];
                sum0.AddMultiple(l0[k], leftLanes, rightLanes);
                sum1.AddMultiple(l1[k], leftLanes, rightLanes);
                sum2.AddMultiple(l2[k], leftLanes, rightLanes);
                sum3.AddMultiple(l3[k], leftLanes, rightLanes);
            }

            sum0.SubtractFrom(target, left);
            sum1.SubtractFrom(target, vectorsPerRow + left);
            sum2.SubtractFrom(target, 2 * vectorsPerRow + left);
            sum3.SubtractFrom(target, 3 * vectorsPerRow + left);
        }
    }

    private struct VectorPair
    {
        private Vector<double> left;
        private Vector<double> right;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddMultiple(double factor, Vector<double> leftLanes, Vector<double> rightLanes)
        {
            var factors = new Vector<double>(factor);
            left = Vector.MultiplyAddEstimate(factors, leftLanes, left);
            right = Vector.MultiplyAddEstimate(factors, rightLanes, right);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SubtractFrom(Span<Vector<double>> target, int at)
        {
            target[at] -= left;
            target[at + 1] -= right;
        }
    }
}
