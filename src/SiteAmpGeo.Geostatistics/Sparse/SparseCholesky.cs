using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The factor L of S A S + I, for one sparse symmetric matrix A and any diagonal scales S. The last columns of A, its
/// border, are dense, and I has zeros there. Vectors are in the order of A, whatever that of L.
/// </summary>
internal sealed class SparseCholesky
{
    private readonly MatrixEntry[] entries;
    private readonly BlockLayout layout;
    private readonly BlockFactoring factoring;
    private readonly SelectedInverse inverse;

    /// <summary>For each entry, where it is in its block's values.</summary>
    private readonly int[] offsets;

    /// <exception cref="ArgumentException">The factor would be too large.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SparseCholesky(int order, int border, MatrixEntry[] entries, CancellationToken cancellation)
    {
        this.entries = entries;
        layout = new BlockLayout(order, border, entries, cancellation);
        var strips = new Strips(layout);
        factoring = new BlockFactoring(layout, strips);
        inverse = new SelectedInverse(layout, strips);

        offsets = new int[entries.Length];
        for (int i = 0; i < entries.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (row, column) = InFactor(entries[i]);
            var block = layout.BlockOf[column];
            offsets[i] = block.PlaceOf(row) * block.Width + column - block.First;
        }
    }

    /// <summary>False if a pivot is under <paramref name="leastPivot"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFactor(double[] scales, double leastPivot, WorkMeter meter)
    {
        foreach (var block in layout.Blocks)
        {
            meter.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(block.Values);
        }

        for (int i = 0; i < entries.Length; i++)
        {
            meter.Cancellation.ThrowIfCancellationRequested();
            var (row, column, value) = entries[i];
            double one = row == column && row < layout.SparseCount ? 1 : 0;
            var block = layout.BlockOf[InFactor(entries[i]).Column];
            block.Values[offsets[i]] = scales[row] * scales[column] * value + one;
        }

        return factoring.TryRun(leastPivot, meter);
    }

    /// <summary>Of L Lᵀ.</summary>
    public double LogDeterminant(bool withBorder)
    {
        int count = withBorder ? layout.BlockOf.Length : layout.SparseCount;
        double sum = 0;
        for (int column = 0; column < count; column++)
            sum += Math.Log(Diagonal(column));
        return 2 * sum;
    }

    /// <summary>L⁻¹ b, in the order of L.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Whiten(double[] b, CancellationToken cancellation)
    {
        var x = new double[b.Length];
        for (int i = 0; i < b.Length; i++)
            x[layout.ColumnOf[i]] = b[i];

        foreach (var block in layout.Blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            var own = x.AsSpan(block.First, block.Width);
            if (!own.ContainsAnyExcept(0))
                continue;

            for (int i = 0; i < own.Length; i++)
                own[i] = (own[i] - Spans.Dot(own[..i], block.At(i))) / block.Diagonal(i);
            for (int place = block.Width; place < block.Height; place++)
                x[block.Rows[place]] -= Spans.Dot(own, block.At(place));
        }

        return x;
    }

    /// <summary>(L Lᵀ)⁻¹ b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Solve(double[] b, CancellationToken cancellation)
    {
        double[] x = Whiten(b, cancellation);
        for (int index = layout.Blocks.Length - 1; index >= 0; index--)
        {
            cancellation.ThrowIfCancellationRequested();
            var block = layout.Blocks[index];
            var own = x.AsSpan(block.First, block.Width);
            for (int place = block.Width; place < block.Height; place++)
                Spans.AddMultiple(own, -x[block.Rows[place]], block.At(place));
            for (int i = own.Length - 1; i >= 0; i--)
            {
                own[i] /= block.Diagonal(i);
                Spans.AddMultiple(own, -own[i], block.At(i)[..i]);
            }
        }

        return Array.ConvertAll(layout.ColumnOf, column => x[column]);
    }

    /// <summary>The diagonal of (L Lᵀ)⁻¹, or of the inverse of the part before the border. It uses L up.</summary>
    public double[] TakeInverseDiagonal(bool withBorder, WorkMeter meter)
    {
        inverse.Run(withBorder, meter);
        return Array.ConvertAll(layout.ColumnOf, Diagonal);
    }

    private double Diagonal(int column)
    {
        var block = layout.BlockOf[column];
        return block.Diagonal(column - block.First);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Row, int Column) InFactor(MatrixEntry entry)
    {
        int one = layout.ColumnOf[entry.Row];
        int other = layout.ColumnOf[entry.Column];
        return (Math.Max(one, other), Math.Min(one, other));
    }
}
