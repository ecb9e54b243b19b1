using System.Collections.Concurrent;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Works through a block in strips of 32 rows, on all cores if the block is large. No two strips write to one number,
/// so the result does not depend on the threads.
/// </summary>
internal sealed class Strips(BlockLayout layout)
{
    /// <summary>A block that costs less is done before another thread could start.</summary>
    private const double LeastSharedCost = 4e6;

    private readonly int scratchRows = layout.Blocks.Max(block => block.Height + block.Width);
    private readonly ConcurrentQueue<double[]> spareScratch = [];
    private double[]? ownScratch;

    /// <summary>Takes the places of a strip, and scratch with as many rows as the block has rows and columns.</summary>
    public delegate void Work(Block block, int from, int to, Span<PanelRow> scratch);

    /// <summary>Covers the places from <paramref name="from"/> to just before <paramref name="to"/>.</summary>
    public void Run(Block block, int from, int to, Work work, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (block.Cost >= LeastSharedCost)
        {
            Share(block, from, to, work, cancellation);
            return;
        }

        var scratch = Aligned(ownScratch ??= NewScratch());
        for (int first = from; first < to; first += PanelRow.Lanes)
            work(block, first, Math.Min(to, first + PanelRow.Lanes), scratch);
    }

    private void Share(Block block, int from, int to, Work work, CancellationToken cancellation)
    {
        void DoStrip(int strip)
        {
            int first = from + strip * PanelRow.Lanes;
            double[] scratch = spareScratch.TryDequeue(out double[]? spare) ? spare : NewScratch();
            work(block, first, Math.Min(to, first + PanelRow.Lanes), Aligned(scratch));
            spareScratch.Enqueue(scratch);
        }

        AllCores.For((to - from + PanelRow.Lanes - 1) / PanelRow.Lanes, DoStrip, cancellation);
    }

    private double[] NewScratch() => GC.AllocateArray<double>((scratchRows + 1) * PanelRow.Lanes, pinned: true);

    /// <summary>Rows that start on a cache line, so that no load takes two.</summary>
    private Span<PanelRow> Aligned(double[] cells) =>
        PanelRow.Fold(cells.AsSpan(PanelRow.CellsToCacheLine(cells), scratchRows * PanelRow.Lanes));
}
