using System.Runtime.InteropServices;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Scratch space that starts on a cache line, so that no vector straddles two. It grows as needed.</summary>
internal sealed class LaneBuffer
{
    private const int CacheLineBytes = 64;
    private const int FloatsPerItem = 2 * Lanes.Count;

    private float[] floats = [];
    private int start;

    /// <summary>The first so many items. They keep their content unless the buffer has to grow.</summary>
    public Span<Lanes> Take(int count)
    {
        int needed = count * FloatsPerItem;
        if (start + needed > floats.Length)
        {
            floats = GC.AllocateUninitializedArray<float>(needed + Lanes.Count, pinned: true);
            long address = Marshal.UnsafeAddrOfPinnedArrayElement(floats, 0);
            start = (int)(-address & (CacheLineBytes - 1)) / sizeof(float);
        }

        return MemoryMarshal.Cast<float, Lanes>(floats.AsSpan(start, needed));
    }
}
