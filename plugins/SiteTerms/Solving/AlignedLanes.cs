using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// Vectors that each lie within one cache line. In a plain array each would straddle two, which is slower.
/// </summary>
internal sealed class AlignedLanes
{
    private const int LineBytes = 64;

    private readonly double[] cells;
    private readonly int start;

    public AlignedLanes(int count)
    {
        cells = GC.AllocateArray<double>((count + 1) * Lanes.Count, pinned: true);
        int bytesPastLine = (int)(Marshal.UnsafeAddrOfPinnedArrayElement(cells, 0) % LineBytes);
        start = (LineBytes - bytesPastLine) / sizeof(double);
    }

    public Span<Vector512<double>> Span =>
        MemoryMarshal.Cast<double, Vector512<double>>(cells.AsSpan(start, cells.Length - Lanes.Count));
}
