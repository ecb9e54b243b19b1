using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// One row of a panel. A panel is a matrix of 32 columns, called lanes, each of which is a problem of its own: the
/// right-hand side for one map cell, say. An operation on a row takes the same step in all 32 problems.
/// Lanes never mix, so a result does not depend on what it was solved with.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PanelRow
{
    public const int Lanes = 32;

    private const int CacheLineBytes = 64;

    // Eight lanes each. Without AVX-512 the runtime splits each vector into narrower ones.
    private Vector512<double> a;
    private Vector512<double> b;
    private Vector512<double> c;
    private Vector512<double> d;

    /// <summary>
    /// Rows that start on a cache line, so that no load takes two. Should the collector move them, only speed is lost.
    /// </summary>
    public static Span<PanelRow> Allocate(int count)
    {
        var cells = new double[(count + 1) * Lanes];
        return Fold(cells.AsSpan(CellsToCacheLine(cells), count * Lanes));
    }

    /// <summary>How many numbers of an array come before the start of a cache line.</summary>
    public static int CellsToCacheLine(double[] cells)
    {
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref cells[0]);
        int bytesPastLine = (int)(address & (CacheLineBytes - 1));
        return (CacheLineBytes - bytesPastLine) / sizeof(double);
    }

    /// <summary>The reverse of <see cref="Flatten(Span{PanelRow})"/>.</summary>
    public static Span<PanelRow> Fold(Span<double> cells) => MemoryMarshal.Cast<double, PanelRow>(cells);

    /// <summary>The same memory as plain numbers, each at <c>row * Lanes + lane</c>.</summary>
    public static Span<double> Flatten(Span<PanelRow> rows) => MemoryMarshal.Cast<PanelRow, double>(rows);

    public static Span<double> Flatten(ref PanelRow row) => Flatten(new Span<PanelRow>(ref row));

    /// <summary>Fills each row from its own list, with the chosen elements in its first lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(
        ImmutableArray<ImmutableArray<double>> lists,
        ReadOnlySpan<int> chosen,
        Span<PanelRow> rows
    )
    {
        for (int row = 0; row < rows.Length; row++)
        {
            var cells = Flatten(ref rows[row]);
            for (int lane = 0; lane < chosen.Length; lane++)
                cells[lane] = lists[row][chosen[lane]];
        }
    }

    /// <summary>Fills a panel with the identity's columns from the first on, one to a lane.</summary>
    /// <returns>How many there are: 32, or fewer at the end.</returns>
    public static int WriteUnitVectors(Span<PanelRow> panel, int first)
    {
        int count = Math.Min(Lanes, panel.Length - first);
        panel.Clear();
        for (int lane = 0; lane < count; lane++)
            Flatten(ref panel[first + lane])[lane] = 1;
        return count;
    }

    /// <summary>A copy of one lane.</summary>
    public static double[] Lane(Span<PanelRow> rows, int lane)
    {
        var column = new double[rows.Length];
        for (int row = 0; row < rows.Length; row++)
            column[row] = Flatten(ref rows[row])[lane];
        return column;
    }

    /// <summary>The sum of the rows, each times its weight: every lane's dot product with the weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PanelRow Dot(ReadOnlySpan<double> weights, ReadOnlySpan<PanelRow> rows)
    {
        PanelRow sum = default;
        for (int i = 0; i < weights.Length; i++)
            sum.AddMultiple(weights[i], rows[i]);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PanelRow SumOfSquares(ReadOnlySpan<PanelRow> rows)
    {
        PanelRow sum = default;
        foreach (ref readonly var row in rows)
            sum.AddProduct(row, row);
        return sum;
    }

    /// <summary>Every lane's dot product of one panel with another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PanelRow SumOfProducts(ReadOnlySpan<PanelRow> left, ReadOnlySpan<PanelRow> right)
    {
        PanelRow sum = default;
        for (int i = 0; i < left.Length; i++)
            sum.AddProduct(left[i], right[i]);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddMultiple(double factor, in PanelRow row)
    {
        var factors = Vector512.Create(factor);
        a = Vector512.MultiplyAddEstimate(factors, row.a, a);
        b = Vector512.MultiplyAddEstimate(factors, row.b, b);
        c = Vector512.MultiplyAddEstimate(factors, row.c, c);
        d = Vector512.MultiplyAddEstimate(factors, row.d, d);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(in PanelRow row)
    {
        a -= row.a;
        b -= row.b;
        c -= row.c;
        d -= row.d;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(double factor)
    {
        a *= factor;
        b *= factor;
        c *= factor;
        d *= factor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddProduct(in PanelRow left, in PanelRow right)
    {
        a = Vector512.MultiplyAddEstimate(left.a, right.a, a);
        b = Vector512.MultiplyAddEstimate(left.b, right.b, b);
        c = Vector512.MultiplyAddEstimate(left.c, right.c, c);
        d = Vector512.MultiplyAddEstimate(left.d, right.d, d);
    }
}
