using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SiteAmpGeo.Host;

/// <summary>
/// Keeps the tiles of a surface in a scratch file as they are written, so that later steps read them back at full precision
/// instead of computing them again, and memory stays flat. Thread-safe.
/// </summary>
internal sealed class TileStore(string path, Surface surface) : IDisposable
{
    private readonly SafeFileHandle file = File.OpenHandle(
        path,
        FileMode.Create,
        FileAccess.ReadWrite,
        FileShare.None,
        FileOptions.DeleteOnClose
    );

    /// <summary>A tile with no data at all is at offset -1.</summary>
    private readonly ConcurrentDictionary<int, long> offsets = new();
    private long end;

    /// <summary>The surface, read from the store on tiles that are in it and computed anywhere else.</summary>
    public Surface Stored
    {
        get
        {
            var stored = new Surface(surface.Bands, at =>
                at.Tile is { } tile && offsets.TryGetValue(tile.Index, out long offset)
                    ? Read(at, tile, offset)
                    : surface.All(at)
            );
            return surface.Support is { } stations ? stored.RestingOn(stations) : stored;
        }
    }

    public void Keep(Tile tile, double[][] bands)
    {
        long size = (long)tile.Cells.Length * sizeof(double);
        long offset = bands.All(band => Array.TrueForAll(band, double.IsNaN))
            ? -1
            : Interlocked.Add(ref end, size * bands.Length) - size * bands.Length;
        for (int band = 0; offset >= 0 && band < bands.Length; band++)
            RandomAccess.Write(file, MemoryMarshal.AsBytes(bands[band].AsSpan()), offset + band * size);
        offsets[tile.Index] = offset;
    }

    public void Dispose() => file.Dispose();

    private double[][] Read(Locations at, Tile tile, long offset) =>
        [
            .. surface.Bands.Select(
                (_, band) =>
                {
                    var cells = new double[tile.Cells.Length];
                    long size = (long)cells.Length * sizeof(double);
                    if (offset < 0)
                        Array.Fill(cells, double.NaN);
                    else if (
                        RandomAccess.Read(file, MemoryMarshal.AsBytes(cells.AsSpan()), offset + band * size) != size
                    )
                    {
                        throw new IOException($"The scratch file {path} was cut short.");
                    }
                    return at == tile.Locations
                        ? cells
                        : [.. Enumerable.Range(0, at.Count).Select(i => cells[at.Origin(i)])];
                }
            ),
        ];
}
