namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Gives out its least item first, and moves items to disk when it has many. For one thread.</summary>
internal sealed class ScratchQueue<T>(RunContext context) : IDisposable
    where T : unmanaged, IComparable<T>
{
    private const int MostHeld = 1 << 15;

    private readonly PriorityQueue<T, T> held = new();
    private readonly SortedRuns<T> onDisk = new(context);
    private T[]? batch;

    public long Count => held.Count + onDisk.Count;

    public void Add(T item)
    {
        held.Enqueue(item, item);
        if (held.Count < MostHeld)
            return;

        batch ??= new T[MostHeld];
        foreach (var (index, entry) in held.UnorderedItems.Index())
            batch[index] = entry.Element;
        onDisk.Add(batch);
        held.Clear();
    }

    public T TakeLeast()
    {
        bool isOnDisk = onDisk.Least is { } stored && (held.Count == 0 || stored.CompareTo(held.Peek()) < 0);
        return isOnDisk ? onDisk.TakeLeast() : held.Dequeue();
    }

    public void Dispose() => onDisk.Dispose();
}
