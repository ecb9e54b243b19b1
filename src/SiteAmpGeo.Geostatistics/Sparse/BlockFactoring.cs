using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Turns the blocks of a matrix into those of its Cholesky factor L, from the first to the last. With a block's square
/// A over the rows B, its part of L is the factor D of A over X = B D⁻ᵀ, and X Xᵀ is taken off the later blocks.
/// </summary>
internal sealed class BlockFactoring(BlockLayout layout, Strips strips)
{
    /// <summary>False if a pivot is under <paramref name="leastPivot"/>.</summary>
    public bool TryRun(double leastPivot, WorkMeter meter)
    {
        Strips.Work updateLater = UpdateLater;
        foreach (var block in layout.Blocks)
        {
            if (!TryFactorSquare(block, leastPivot))
                return false;

            strips.Run(block, block.Width, block.Height, DivideBySquare, meter.Cancellation);
            strips.Run(block, block.Width, block.Height, updateLater, meter.Cancellation);
            meter.Add(block.Cost / layout.Cost);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryFactorSquare(Block block, double leastPivot)
    {
        for (int i = 0; i < block.Width; i++)
        {
            var row = block.At(i);
            for (int k = 0; k < i; k++)
                row[k] = (row[k] - Spans.Dot(row[..k], block.At(k))) / block.Diagonal(k);

            double pivot = row[i] - Spans.Dot(row[..i], row);
            if (!(pivot > leastPivot))
                return false;

            row[i] = Math.Sqrt(pivot);
        }

        return true;
    }

    /// <summary>X = B D⁻ᵀ, by forward substitution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DivideBySquare(Block block, int from, int to, Span<PanelRow> scratch)
    {
        var panel = scratch[..block.Width];
        block.ToLanes(from, to, panel);
        for (int k = 0; k < panel.Length; k++)
        {
            panel[k].Subtract(PanelRow.Dot(block.At(k)[..k], panel));
            panel[k].Multiply(1 / block.Diagonal(k));
        }

        block.FromLanes(from, to, panel);
    }

    /// <summary>Takes the strip's columns of X Xᵀ off the blocks that hold those columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateLater(Block block, int from, int to, Span<PanelRow> scratch)
    {
        var strip = scratch[..block.Width];
        var changes = scratch.Slice(block.Width, block.Height - from);
        block.ToLanes(from, to, strip);
        changes.Clear();
        Elimination.SubtractProduct(block.Values.AsSpan(from * block.Width), block.Width, strip, changes);

        var cells = PanelRow.Flatten(changes);
        int start = from;
        while (start < to)
        {
            var later = layout.BlockOf[block.Rows[start]];
            int end = block.EndOfRun(start, to, later);
            int corner = (start - from) * PanelRow.Lanes + start - from;
            AddTo(later, block.Rows.AsSpan(start), end - start, cells[corner..]);
            start = end;
        }
    }

    /// <summary>Adds a few lanes of a panel to the rows, in the columns that have the first rows' numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTo(Block later, ReadOnlySpan<int> rows, int lanes, ReadOnlySpan<double> cells)
    {
        var columns = rows[..lanes];
        int first = later.First;
        bool areAdjacent = columns[^1] - columns[0] == lanes - 1;
        for (int i = 0; i < rows.Length; i++)
        {
            var target = later.At(later.PlaceOf(rows[i]));
            var changes = cells.Slice(i * PanelRow.Lanes, columns.Length);
            if (areAdjacent)
            {
                Spans.AddMultiple(target[(columns[0] - first)..], 1, changes);
                continue;
            }

            for (int lane = 0; lane < columns.Length; lane++)
                target[columns[lane] - first] += changes[lane];
        }
    }
}
