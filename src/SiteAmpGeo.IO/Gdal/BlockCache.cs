using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>
/// One raster's share of GDAL's cache of blocks. GDAL fills whatever it is allowed, so it is allowed only the sum of
/// the shares: otherwise a large map would take more memory than a small one. Thread-safe.
/// </summary>
internal sealed class BlockCache : IDisposable
{
    public const long Megabyte = 1 << 20;
    public const long MostBytes = 96 * Megabyte;

    private const long LeastBytes = 2 * Megabyte;

    private static readonly Lock Resizing = new();
    private static long allShares;

    private long share;

    /// <summary>Raises this share to at least so many bytes.</summary>
    public void Reserve(long bytes)
    {
        lock (Resizing)
        {
            if (bytes > share)
                Resize(bytes);
        }
    }

    public void Dispose()
    {
        lock (Resizing)
        {
            // GDAL learns of it with the next share. Shrinking now would write out blocks of other threads' files.
            allShares -= share;
            share = 0;
        }
    }

    private void Resize(long bytes)
    {
        allShares += bytes - share;
        share = bytes;
        GDALSetCacheMax64(Math.Min(LeastBytes + allShares, MostBytes));
    }
}
