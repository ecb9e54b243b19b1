using System.Runtime.CompilerServices;
using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>
/// Writes one band as a Cloud Optimized GeoTIFF. That format cannot be filled in pieces, so tiles go to a sparse scratch
/// file first, in any order and from any thread.
/// </summary>
internal sealed class RasterWriter : IDisposable
{
    public const float NoData = -9999;

    private const int Size = Grid.TileSize,
        FinalBlock = 256;

    private readonly string path,
        scratchPath;
    private readonly Dataset scratch;
    private readonly nint cells;
    private readonly nint[] overviews;
    private readonly bool classes;
    private int tiles;

    /// <param name="path">The file to make.</param>
    /// <param name="band">Its uncertainty must be the name of that band's file, less ".tif".</param>
    /// <param name="grid">The cells.</param>
    /// <param name="crs">The grid's system.</param>
    /// <param name="synthetic">Marks the file as made from synthetic data.</param>
    public RasterWriter(string path, Band band, Grid grid, Crs crs, bool synthetic)
    {
        (this.path, scratchPath, classes) = (path, $"{path}.scratch", band.Role == BandRole.Class);
        scratch = Gdal.Create(
            "GTiff",
            scratchPath,
            grid.Columns,
            grid.Rows,
            1,
            classes ? TypeByte : TypeFloat32,
            "TILED=YES",
            $"BLOCKXSIZE={Size}",
            $"BLOCKYSIZE={Size}",
            "SPARSE_OK=TRUE",
            "BIGTIFF=YES"
        );
        cells = GDALGetRasterBand(scratch, 1);
        using var system = crs.Copy();
        Gdal.Check(GDALSetGeoTransform(scratch, [grid.X.At(0), grid.X.Size, 0, grid.Y.At(0), 0, grid.Y.Size]), path);
        Gdal.Check(GDALSetSpatialRef(scratch, system), path);
        Gdal.Check(GDALSetRasterNoDataValue(cells, Empty), path);
        Gdal.Check(GDALSetRasterUnitType(cells, band.Quantity.Unit ?? ""), path);
        GDALSetDescription(cells, band.Name);
        Gdal.Check(GDALSetMetadataItem(scratch.Pointer, Tags.Format, $"{Tags.FormatVersion}", null), path);
        Gdal.Check(GDALSetMetadataItem(scratch.Pointer, Tags.Band, MetadataJson.Write(band), null), path);
        if (synthetic)
            Gdal.Check(GDALSetMetadataItem(scratch.Pointer, Tags.Synthetic, "yes", null), path);

        // Left to GDAL, the overviews would be computed over every empty cell too, and Japan's box is nine tenths sea.
        int[] factors =
        [
            .. Enumerable
                .Range(1, int.Log2(Size))
                .Select(level => 1 << level)
                .Where(factor => Math.Max(grid.Columns, grid.Rows) > factor * FinalBlock),
        ];
        if (factors.Length > 0)
            Gdal.Check(GDALBuildOverviews(scratch, "NONE", factors.Length, factors, 0, 0, 0, 0), path);
        overviews = [.. factors.Select((_, i) => GDALGetOverview(cells, i))];
    }

    private float Empty => classes ? 0 : NoData;

    /// <summary>Writes a value for each of the tile's cells. What is not a finite 32-bit number becomes no data. A tile with none need not be written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public unsafe void Write(Tile tile, ReadOnlySpan<double> values)
    {
        var (window, places) = (tile.Window, tile.Cells);
        float* block = stackalloc float[Size * Size];
        byte* bytes = stackalloc byte[Size * Size];
        new Span<float>(block, Size * Size).Fill(Empty);
        for (int i = 0; i < values.Length; i++)
        {
            if ((float)values[i] is var value && float.IsFinite(value))
            {
                block[(places[i].Row - window.Row) * Size + places[i].Column - window.Column] =
                    value == NoData ? float.BitIncrement(value) : value;
            }
        }

        for (int i = 0; classes && i < Size * Size; i++)
            bytes[i] = (byte)block[i];
        lock (scratch)
            Gdal.Check(GDALWriteBlock(cells, window.Column / Size, window.Row / Size, classes ? bytes : block), path);

        for (int level = 1; level <= overviews.Length; level++)
        {
            Halve(new Span<float>(block, Size * Size), Size >> level);
            int width = ((window.Width - 1) >> level) + 1,
                height = ((window.Height - 1) >> level) + 1;
            lock (scratch)
            {
                Gdal.Check(
                    GDALRasterIO(
                        overviews[level - 1],
                        1,
                        window.Column >> level,
                        window.Row >> level,
                        width,
                        height,
                        block,
                        width,
                        height,
                        TypeFloat32,
                        0,
                        Size * sizeof(float)
                    ),
                    path
                );
            }
        }

        // To make room in its cache, GDAL walks past every unwritten block of every other file. Few must wait.
        if (Interlocked.Increment(ref tiles) % 128 == 0)
            Flush();
    }

    public void Finish()
    {
        Gdal.Close(scratch, path);
        using (var source = Gdal.Created(GDALOpenEx(scratchPath, OpenRaster, ["GTiff", null], null, 0), path))
        {
            string?[] options =
            [
                "COMPRESS=DEFLATE",
                "LEVEL=1",
                "PREDICTOR=YES",
                "BIGTIFF=IF_SAFER",
                "NUM_THREADS=ALL_CPUS",
                "SPARSE_OK=TRUE",
                $"BLOCKSIZE={FinalBlock}",
                overviews.Length > 0 ? "OVERVIEWS=FORCE_USE_EXISTING" : "OVERVIEWS=NONE",
                null,
            ];
            CPLErrorReset();
            using var copy = Gdal.Created(GDALCreateCopy(Gdal.Driver("COG"), path, source, 0, options, 0, 0), path);
            Gdal.Check(Gdal.HasFailed ? 1 : 0, path);
            Gdal.Close(copy, path);
        }
        File.Delete(scratchPath);
    }

    public void Dispose() => scratch.Dispose();

    private void Flush()
    {
        lock (scratch)
            Gdal.Checked(path, () => GDALFlushCache(scratch));
    }

    /// <summary>Shrinks the block's top left corner in place: each four cells become the mean of those with data, or the first of their classes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Halve(Span<float> block, int side)
    {
        for (int row = 0; row < side; row++)
        {
            for (int column = 0; column < side; column++)
            {
                double sum = 0,
                    count = 0;
                for (int corner = 0; corner < 4 && !(classes && count > 0); corner++)
                {
                    if (block[(2 * row + corner / 2) * Size + 2 * column + corner % 2] is var value && value != Empty)
                        (sum, count) = (sum + value, count + 1);
                }

                block[row * Size + column] = count == 0 ? Empty : (float)(sum / count);
            }
        }
    }
}
