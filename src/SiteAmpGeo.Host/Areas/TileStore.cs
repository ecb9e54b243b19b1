using System.Collections.Concurrent;

namespace SiteAmpGeo.Host;

/// <summary>
/// Keeps the tiles of a surface in a scratch file as they are written, so that later steps read them back at full
/// precision instead of computing them again, and memory stays flat. Thread-safe.
/// </summary>
internal sealed class TileStore(string path, Surface surface) : IDisposable
{
    private readonly ScratchFile file = new(path);

    /// <summary>Where each tile's bands start, by its index. A tile with no data at all takes no room: null.</summary>
    private readonly ConcurrentDictionary<int, long?> offsets = new();

    /// <summary>The surface, read from the store on tiles that are in it and computed anywhere else.</summary>
    public Surface ToSurface()
    {
        var stored = new Surface(surface.Bands, Evaluate);
        return surface.Support is { } stations ? stored.RestingOn(stations) : stored;
    }

    public void Keep(Tile tile, double[][] bands)
    {
        if (bands.All(band => Array.TrueForAll(band, double.IsNaN)))
        {
            offsets[tile.Index] = null;
            return;
        }

        long bandBytes = BandBytes(tile);
        long offset = file.Reserve(bandBytes * bands.Length);
        for (int band = 0; band < bands.Length; band++)
            file.Write<double>(offset + band * bandBytes, bands[band]);
        offsets[tile.Index] = offset;
    }

    public void Dispose() => file.Dispose();

    private static long BandBytes(Tile tile) => (long)tile.Cells.Length * sizeof(double);

    private double[][] Evaluate(Locations at)
    {
        if (at.Tile is not { } tile || !offsets.TryGetValue(tile.Index, out long? offset))
            return surface.All(at);

        var bands = new double[surface.Bands.Length][];
        for (int band = 0; band < bands.Length; band++)
        {
            double[] cells = ReadBand(tile, offset, band);
            bands[band] = at == tile.Locations ? cells : Pick(cells, at);
        }
        return bands;
    }

    private double[] ReadBand(Tile tile, long? tileOffset, int band)
    {
        var cells = new double[tile.Cells.Length];
        if (tileOffset is not { } offset)
        {
            Array.Fill(cells, double.NaN);
            return cells;
        }

        file.Read<double>(offset + band * BandBytes(tile), cells);
        return cells;
    }

    /// <summary>The values at places that are some of the tile's cells.</summary>
    private static double[] Pick(double[] cells, Locations at)
    {
        var values = new double[at.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = cells[at.Origin(i)];
        return values;
    }
}
