using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// One row of a panel: 32 right-hand sides, one to a vector lane. Lanes never mix, so a result does not depend on what it
/// was solved with. Without AVX-512 the runtime splits each vector into narrower ones.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PanelRow
{
    public const int Lanes = 32;

    public Vector512<double> A,
        B,
        C,
        D;

    /// <summary>Rows that start on a cache line, so that no load takes two. Should the collector move them, only speed is lost.</summary>
    public static Span<PanelRow> Allocate(int count)
    {
        var cells = new double[(count + 1) * Lanes];
        int past = (int)(Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref cells[0]) & 63) / sizeof(double);
        return MemoryMarshal.Cast<double, PanelRow>(cells.AsSpan(8 - past, count * Lanes));
    }

    public static Span<double> Flatten(Span<PanelRow> rows) => MemoryMarshal.Cast<PanelRow, double>(rows);

    public static Span<double> Flatten(ref PanelRow row) => Flatten(new Span<PanelRow>(ref row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double factor, in PanelRow row)
    {
        var f = Vector512.Create(factor);
        A = Vector512.MultiplyAddEstimate(f, row.A, A);
        B = Vector512.MultiplyAddEstimate(f, row.B, B);
        C = Vector512.MultiplyAddEstimate(f, row.C, C);
        D = Vector512.MultiplyAddEstimate(f, row.D, D);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSquare(in PanelRow row)
    {
        A = Vector512.MultiplyAddEstimate(row.A, row.A, A);
        B = Vector512.MultiplyAddEstimate(row.B, row.B, B);
        C = Vector512.MultiplyAddEstimate(row.C, row.C, C);
        D = Vector512.MultiplyAddEstimate(row.D, row.D, D);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(double factor)
    {
        A *= factor;
        B *= factor;
        C *= factor;
        D *= factor;
    }

    /// <summary>The sum of the rows, each times its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PanelRow Dot(ReadOnlySpan<double> weights, ReadOnlySpan<PanelRow> rows)
    {
        PanelRow sum = default;
        for (int i = 0; i < weights.Length; i++)
            sum.Add(weights[i], rows[i]);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PanelRow SumOfSquares(ReadOnlySpan<PanelRow> rows)
    {
        PanelRow sum = default;
        foreach (ref readonly var row in rows)
            sum.AddSquare(row);
        return sum;
    }
}
