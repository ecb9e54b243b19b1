using System.Buffers;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>All the values of a map in rising order, on disk. Breaks are found from every cell, not a sample.</summary>
internal sealed class SortedValues(CellStore<double> values, RunContext context) : IDisposable
{
    /// <summary>A core sorts this many blocks at a time, which is a megabyte.</summary>
    private const int BlocksPerBatch = 32;

    private readonly ScratchList<double> sorted = new(context);

    /// <returns>A list for one thread, which lasts until this is disposed.</returns>
    public IReadOnlyList<double> Sort()
    {
        context.BeginStage("sorting the values");
        using var runs = new SortedRuns<double>(context);
        int[][] batches = [.. values.WrittenBlocks().Chunk(BlocksPerBatch)];
        context.For(batches.Length, i => AddBatch(batches[i], runs));

        context.BeginStage("finding the breaks");
        var progress = new StagePart(context);
        int count = (int)runs.Count;
        for (int i = 0; i < count; i++)
        {
            progress.Count(i, count);
            sorted.Add(runs.TakeLeast());
        }

        return new LazyList<double>(count, ValueAt);
    }

    public void Dispose() => sorted.Dispose();

    private double ValueAt(int index)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        return sorted[index];
    }

    private void AddBatch(int[] blocks, SortedRuns<double> runs)
    {
        double[] batch = ArrayPool<double>.Shared.Rent(BlocksPerBatch * Blocks.CellsInEach);
        Span<double> cells = stackalloc double[Blocks.CellsInEach];
        int count = 0;
        foreach (int block in blocks)
        {
            values.Read(block, cells);
            foreach (double value in cells)
            {
                if (!double.IsNaN(value))
                    batch[count++] = value;
            }
        }

        runs.Add(batch.AsSpan(0, count));
        ArrayPool<double>.Shared.Return(batch);
    }
}
