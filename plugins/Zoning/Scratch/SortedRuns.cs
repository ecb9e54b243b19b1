using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A merge sort on disk: items come in batches, and are taken out from the least.</summary>
internal sealed class SortedRuns<T>(RunContext context) : IDisposable
    where T : unmanaged, IComparable<T>
{
    private const int ItemsReadAtOnce = 256;

    private readonly ScratchFile file = context.OpenScratch();

    /// <summary>The batches that still have items, each by its least.</summary>
    private readonly PriorityQueue<Run, T> runs = new();

    /// <summary>How many items are left.</summary>
    public long Count { get; private set; }

    /// <summary>Null if none is left.</summary>
    public T? Least => runs.TryPeek(out _, out var least) ? least : null;

    /// <summary>Sorts the batch in place. Several threads may add at once.</summary>
    public void Add(Span<T> batch)
    {
        if (batch.IsEmpty)
            return;

        batch.Sort();
        var run = new Run(file, file.Append<T>(batch), batch.Length);
        lock (runs)
        {
            runs.Enqueue(run, run.Next());
            Count += batch.Length;
        }
    }

    public T TakeLeast()
    {
        var run = runs.Peek();
        var least = Least!.Value;
        if (run.IsSpent)
            runs.Dequeue();
        else
            runs.DequeueEnqueue(run, run.Next());
        Count--;
        return least;
    }

    public void Dispose() => file.Dispose();

    private sealed class Run(ScratchFile file, long offset, int count)
    {
        private readonly T[] buffer = new T[ItemsReadAtOnce];
        private int taken;

        public bool IsSpent => taken == count;

        public T Next()
        {
            if (taken % ItemsReadAtOnce == 0)
            {
                int items = Math.Min(ItemsReadAtOnce, count - taken);
                file.Read(offset + (long)taken * Unsafe.SizeOf<T>(), buffer.AsSpan(0, items));
            }

            return buffer[taken++ % ItemsReadAtOnce];
        }
    }
}
