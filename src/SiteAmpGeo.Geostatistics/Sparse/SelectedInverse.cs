using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Replaces a factor L by the numbers of Z = (L Lᵀ)⁻¹ in the same places, from the last block to the first, by
/// Takahashi's equations. With a block's square D over the rows X, and Y = X D⁻¹, the new rows are W = -Z Y, where Z is
/// among those rows and known by then. The new square is D⁻ᵀ D⁻¹ - Yᵀ W.
/// </summary>
internal sealed class SelectedInverse(BlockLayout layout, Strips strips)
{
    private const int Lanes = PanelRow.Lanes;

    /// <summary>Inverting takes about so many times as long as factoring.</summary>
    private const double RelativeCost = 2;

    /// <summary>D⁻ᵀ beside Yᵀ, row after row, for the block at hand.</summary>
    private readonly double[] quotients = new double[layout.Blocks.Max(block => block.Values.Length)];

    /// <param name="withBorder">False for the inverse of the matrix without its border.</param>
    /// <param name="meter">Is told of the work.</param>
    public void Run(bool withBorder, WorkMeter meter)
    {
        Strips.Work divide = Divide;
        Strips.Work invertRows = InvertRows;
        Strips.Work invertSquare = InvertSquare;
        for (int index = layout.Blocks.Length - 1; index >= 0; index--)
        {
            var block = layout.Blocks[index];
            if (block.First >= layout.SparseCount && !withBorder)
            {
                // Unknowns that are taken as known have no variance.
                Array.Clear(block.Values);
                continue;
            }

            strips.Run(block, 0, block.Height, divide, meter.Cancellation);
            strips.Run(block, block.Width, block.Height, invertRows, meter.Cancellation);
            strips.Run(block, 0, block.Width, invertSquare, meter.Cancellation);
            meter.Add(RelativeCost * block.Cost / layout.Cost);
        }
    }

    /// <summary>The identity over X, times D⁻¹, by back substitution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(Block block, int from, int to, Span<PanelRow> scratch)
    {
        var panel = scratch[..block.Width];
        var cells = PanelRow.Flatten(panel);
        block.ToLanes(from, to, panel);
        for (int place = from; place < Math.Min(to, block.Width); place++)
        {
            for (int k = 0; k < panel.Length; k++)
                cells[k * Lanes + place - from] = k == place ? 1 : 0;
        }

        for (int k = panel.Length - 1; k >= 0; k--)
        {
            panel[k].Multiply(1 / block.Diagonal(k));
            cells.Slice(k * Lanes, to - from).CopyTo(quotients.AsSpan(k * block.Height + from));

            var solved = panel[k];
            var row = block.At(k);
            for (int earlier = 0; earlier < k; earlier++)
                panel[earlier].AddMultiple(-row[earlier], solved);
        }
    }

    /// <summary>W = -Z Y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InvertRows(Block block, int from, int to, Span<PanelRow> scratch)
    {
        var result = scratch[..block.Width];
        var known = scratch[block.Width..block.Height];
        KnownInverse.Gather(layout, block, from, to, PanelRow.Flatten(scratch));

        result.Clear();
        Elimination.SubtractProduct(quotients.AsSpan(block.Width), block.Height, known, result);
        block.FromLanes(from, to, result);
    }

    /// <summary>D⁻ᵀ D⁻¹ - Yᵀ W, as the quotients times -D⁻¹ over W, taken from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InvertSquare(Block block, int from, int to, Span<PanelRow> scratch)
    {
        var result = scratch[..block.Width];
        var stacked = scratch.Slice(block.Width, block.Height);
        var cells = PanelRow.Flatten(stacked);
        for (int place = 0; place < block.Width; place++)
        {
            for (int k = from; k < to; k++)
                cells[place * Lanes + k - from] = -quotients[k * block.Height + place];
        }

        for (int place = block.Width; place < block.Height; place++)
            block.At(place)[from..to].CopyTo(cells[(place * Lanes)..]);

        result.Clear();
        Elimination.SubtractProduct(quotients, block.Height, stacked, result);
        block.FromLanes(from, to, result);
    }
}
