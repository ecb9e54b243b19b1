using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>
/// Writes one band as a Cloud Optimized GeoTIFF. That format cannot be filled in pieces, so tiles go to a sparse
/// scratch file first, in any order and from any thread.
/// </summary>
internal sealed class RasterWriter : IDisposable
{
    public const float NoData = -9999;

    private const float NoClass = 0;
    private const int TileSize = Grid.TileSize;
    private const int CellsPerTile = TileSize * TileSize;
    private const int FinalBlockSize = 256;

    /// <summary>GF_Write.</summary>
    private const int WriteAccess = 1;

    /// <summary>
    /// To make room in its cache, GDAL walks past every unwritten block of every other file. Few must wait.
    /// </summary>
    private const int TilesPerFlush = 128;

    /// <summary>Room for the overviews' blocks that wait between two flushes.</summary>
    private const long CacheBytes = 3 * BlockCache.Megabyte;

    private readonly BlockCache cache = new();
    private readonly string path;
    private readonly string scratchPath;
    private readonly Dataset scratch;
    private readonly nint fullSize;
    private readonly nint[] overviews;
    private readonly bool holdsClasses;
    private readonly float empty;
    private int tilesWritten;

    /// <param name="path">The file to make.</param>
    /// <param name="band">Its uncertainty must be the name of that band's file, less ".tif".</param>
    /// <param name="grid">The cells.</param>
    /// <param name="crs">The grid's system.</param>
    /// <param name="synthetic">Marks the file as made from synthetic data.</param>
    public RasterWriter(string path, Band band, Grid grid, Crs crs, bool synthetic)
    {
        this.path = path;
        scratchPath = $"{path}.scratch";
        holdsClasses = band.Role == BandRole.Class;
        empty = holdsClasses ? NoClass : NoData;

        scratch = CreateScratch(grid);
        fullSize = GDALGetRasterBand(scratch, 1);
        Georeference(grid, crs);
        Describe(band, synthetic);
        overviews = AddEmptyOverviews(grid);
        cache.Reserve(CacheBytes);
    }

    /// <summary>
    /// Writes a value for each of the tile's cells. What is not a finite 32-bit number becomes no data. A tile with
    /// none need not be written.
    /// </summary>
    [SkipLocalsInit]
    public void Write(Tile tile, ReadOnlySpan<double> values)
    {
        Span<float> block = stackalloc float[CellsPerTile];
        LayOut(tile, values, block);
        if (holdsClasses)
            WriteClasses(tile.Window, block);
        else
            WriteBlock(tile.Window, MemoryMarshal.AsBytes(block));

        for (int level = 1; level <= overviews.Length; level++)
        {
            if (holdsClasses)
                Overview.HalveClasses(block, TileSize >> level, empty);
            else
                Overview.HalveValues(block, TileSize >> level, empty);
            WriteOverview(tile.Window, level, block);
        }

        if (Interlocked.Increment(ref tilesWritten) % TilesPerFlush == 0)
            Flush();
    }

    public void Finish()
    {
        Gdal.Close(scratch, path);
        CopyToCloudOptimized();
        File.Delete(scratchPath);
    }

    public void Dispose()
    {
        scratch.Dispose();
        cache.Dispose();
    }

    private Dataset CreateScratch(Grid grid)
    {
        int type = holdsClasses ? TypeByte : TypeFloat32;
        string[] options =
        [
            "TILED=YES",
            $"BLOCKXSIZE={TileSize}",
            $"BLOCKYSIZE={TileSize}",
            "SPARSE_OK=TRUE",
            "BIGTIFF=YES",
        ];
        return Gdal.Create("GTiff", scratchPath, grid.Columns, grid.Rows, bands: 1, type, options);
    }

    private void Georeference(Grid grid, Crs crs)
    {
        using var system = crs.Copy();
        double west = grid.X.At(0);
        double north = grid.Y.At(0);
        Gdal.Check(GDALSetGeoTransform(scratch, [west, grid.X.Size, 0, north, 0, grid.Y.Size]), path);
        Gdal.Check(GDALSetSpatialRef(scratch, system), path);
    }

    private void Describe(Band band, bool synthetic)
    {
        Gdal.Check(GDALSetRasterNoDataValue(fullSize, empty), path);
        Gdal.Check(GDALSetRasterUnitType(fullSize, band.Quantity.Unit ?? ""), path);
        GDALSetDescription(fullSize, band.Name);
        Tag(Tags.Format, $"{Tags.FormatVersion}");
        Tag(Tags.Band, MetadataJson.Write(band));
        if (synthetic)
            Tag(Tags.Synthetic, "yes");
    }

    private void Tag(string name, string value) =>
        Gdal.Check(GDALSetMetadataItem(scratch.Pointer, name, value, domain: null), path);

    /// <summary>
    /// Left to GDAL, the overviews would be computed over every empty cell too, and Japan's box is nine tenths sea.
    /// </summary>
    private nint[] AddEmptyOverviews(Grid grid)
    {
        int longerSide = Math.Max(grid.Columns, grid.Rows);
        List<int> factors = [];
        for (int factor = 2; factor <= TileSize && longerSide > factor * FinalBlockSize; factor *= 2)
            factors.Add(factor);
        if (factors.Count == 0)
            return [];

        int status = GDALBuildOverviews(
            scratch,
            "NONE",
            factors.Count,
            [.. factors],
            bandCount: 0,
            bands: 0,
            progress: 0,
            progressData: 0
        );
        Gdal.Check(status, path);
        return [.. Enumerable.Range(0, factors.Count).Select(i => GDALGetOverview(fullSize, i))];
    }

    /// <summary>
    /// Puts each value in its cell of a whole block. A value that equals the no-data code is moved off it by one bit.
    /// </summary>
    private void LayOut(Tile tile, ReadOnlySpan<double> values, Span<float> block)
    {
        var window = tile.Window;
        var cells = tile.Cells;
        block.Fill(empty);
        for (int i = 0; i < values.Length; i++)
        {
            float value = (float)values[i];
            if (!float.IsFinite(value))
                continue;
            int row = cells[i].Row - window.Row;
            int column = cells[i].Column - window.Column;
            block[row * TileSize + column] = value == NoData ? float.BitIncrement(value) : value;
        }
    }

    [SkipLocalsInit]
    private void WriteClasses(Window window, ReadOnlySpan<float> block)
    {
        Span<byte> classes = stackalloc byte[CellsPerTile];
        for (int i = 0; i < CellsPerTile; i++)
            classes[i] = (byte)block[i];
        WriteBlock(window, classes);
    }

    private unsafe void WriteBlock(Window window, Span<byte> block)
    {
        fixed (byte* start = block)
        {
            lock (scratch)
                Gdal.Check(GDALWriteBlock(fullSize, window.Column / TileSize, window.Row / TileSize, start), path);
        }
    }

    /// <summary>Writes the top left corner of a block that has been halved <paramref name="level"/> times.</summary>
    private unsafe void WriteOverview(Window window, int level, Span<float> block)
    {
        int width = ((window.Width - 1) >> level) + 1;
        int height = ((window.Height - 1) >> level) + 1;
        fixed (float* start = block)
        {
            lock (scratch)
            {
                int status = GDALRasterIO(
                    overviews[level - 1],
                    WriteAccess,
                    window.Column >> level,
                    window.Row >> level,
                    width,
                    height,
                    start,
                    bufferWidth: width,
                    bufferHeight: height,
                    TypeFloat32,
                    pixelSpace: 0,
                    lineSpace: TileSize * sizeof(float)
                );
                Gdal.Check(status, path);
            }
        }
    }

    private void Flush()
    {
        lock (scratch)
            Gdal.Checked(path, () => GDALFlushCache(scratch));
    }

    private void CopyToCloudOptimized()
    {
        string?[] options =
        [
            "COMPRESS=DEFLATE",
            "LEVEL=1",
            "PREDICTOR=YES",
            "BIGTIFF=IF_SAFER",
            "NUM_THREADS=ALL_CPUS",
            "SPARSE_OK=TRUE",
            $"BLOCKSIZE={FinalBlockSize}",
            overviews.Length > 0 ? "OVERVIEWS=FORCE_USE_EXISTING" : "OVERVIEWS=NONE",
            null,
        ];
        using var source = GDALOpenEx(scratchPath, OpenRaster, ["GTiff", null], options: null, siblings: 0);
        if (source.IsInvalid)
            throw Gdal.WriteFailure(path);

        CPLErrorReset();
        using var copy = GDALCreateCopy(
            Gdal.Driver("COG"),
            path,
            source,
            strict: 0,
            options,
            progress: 0,
            progressData: 0
        );
        if (copy.IsInvalid || Gdal.HasFailed)
            throw Gdal.WriteFailure(path);
        Gdal.Close(copy, path);
    }
}
