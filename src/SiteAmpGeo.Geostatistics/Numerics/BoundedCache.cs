namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Keeps what was used last, up to a total size. A value must depend on its key alone, so that it makes no difference
/// whether it was kept or is built again. Thread-safe: threads that want one value wait while the first builds it.
/// </summary>
internal sealed class BoundedCache<TKey, TValue>(long capacity, Func<TValue, long> sizeOf)
    where TKey : notnull
{
    private readonly Lock changing = new();
    private readonly Dictionary<TKey, LinkedListNode<Entry>> entries = [];
    private readonly LinkedList<Entry> byLastUse = [];
    private long total;

    public TValue GetOrAdd(TKey key, Func<TValue> build)
    {
        var node = Touch(key, build);
        var value = node.Value.Built.Value;
        lock (changing)
        {
            bool isUncounted = node.List is not null && node.Value.Size is null;
            if (isUncounted)
            {
                node.Value.Size = sizeOf(value);
                total += node.Value.Size.Value;
                DropOldest();
            }
        }

        return value;
    }

    private LinkedListNode<Entry> Touch(TKey key, Func<TValue> build)
    {
        lock (changing)
        {
            if (entries.TryGetValue(key, out var node))
                byLastUse.Remove(node);
            else
                node = entries[key] = new LinkedListNode<Entry>(new Entry(key, new Lazy<TValue>(build)));
            byLastUse.AddLast(node);
            return node;
        }
    }

    /// <summary>The newest stays, however large it is.</summary>
    private void DropOldest()
    {
        while (total > capacity && byLastUse.Count > 1)
        {
            var oldest = byLastUse.First!.Value;
            byLastUse.RemoveFirst();
            entries.Remove(oldest.Key);
            total -= oldest.Size ?? 0;
        }
    }

    private sealed class Entry(TKey key, Lazy<TValue> built)
    {
        public TKey Key => key;

        public Lazy<TValue> Built => built;

        /// <summary>Null until it is built.</summary>
        public long? Size { get; set; }
    }
}
