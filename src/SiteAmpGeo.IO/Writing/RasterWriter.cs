using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>
/// Writes one band as a Cloud Optimized GeoTIFF. That format cannot be filled in pieces, so tiles go to a sparse scratch
/// file first, in any order and from any thread.
/// </summary>
internal sealed class RasterWriter : IDisposable
{
    public const float NoData = -9999;

    private readonly string path, scratchPath;
    private readonly Dataset scratch;
    private readonly nint cells;
    private readonly bool classes;

    /// <param name="path">The file to make.</param>
    /// <param name="band">Its uncertainty must be the name of that band's file, less ".tif".</param>
    /// <param name="grid">The cells.</param>
    /// <param name="crs">The grid's system.</param>
    /// <param name="synthetic">Marks the file as made from synthetic data.</param>
    public RasterWriter(string path, Band band, Grid grid, Crs crs, bool synthetic)
    {
        (this.path, scratchPath, classes) = (path, $"{path}.scratch", band.Role == BandRole.Class);
        scratch = Gdal.Create("GTiff", scratchPath, grid.Columns, grid.Rows, 1, classes ? TypeByte : TypeFloat32,
            "TILED=YES", $"BLOCKXSIZE={Grid.TileSize}", $"BLOCKYSIZE={Grid.TileSize}", "SPARSE_OK=TRUE", "BIGTIFF=YES");
        cells = GDALGetRasterBand(scratch, 1);
        using var system = crs.Copy();
        Gdal.Check(GDALSetGeoTransform(scratch, [grid.X.At(0), grid.X.Size, 0, grid.Y.At(0), 0, grid.Y.Size]), path);
        Gdal.Check(GDALSetSpatialRef(scratch, system), path);
        Gdal.Check(GDALSetRasterNoDataValue(cells, classes ? 0 : NoData), path);
        Gdal.Check(GDALSetRasterUnitType(cells, band.Quantity.Unit ?? ""), path);
        GDALSetDescription(cells, band.Name);
        Gdal.Check(GDALSetMetadataItem(scratch.Pointer, Tags.Format, $"{Tags.FormatVersion}", null), path);
        Gdal.Check(GDALSetMetadataItem(scratch.Pointer, Tags.Band, MetadataJson.Write(band), null), path);
        if (synthetic)
            Gdal.Check(GDALSetMetadataItem(scratch.Pointer, Tags.Synthetic, "yes", null), path);
    }

    /// <summary>Writes a value for each of the tile's cells. What is not a finite 32-bit number becomes no data.</summary>
    public unsafe void Write(Tile tile, ReadOnlySpan<double> values)
    {
        var window = tile.Window;
        var block = new float[window.Width * window.Height];
        Array.Fill(block, classes ? 0 : NoData);
        bool any = false;
        for (int i = 0; i < values.Length; i++)
        {
            float value = (float)values[i];
            if (!float.IsFinite(value))
                continue;
            any = true;
            block[(tile.Cells[i].Row - window.Row) * window.Width + tile.Cells[i].Column - window.Column] = value == NoData ? float.BitIncrement(value) : value;
        }
        if (!any)
            return;
        fixed (float* buffer = block)
        {
            lock (scratch)
                Gdal.Check(GDALRasterIO(cells, 1, window.Column, window.Row, window.Width, window.Height, buffer, window.Width, window.Height, TypeFloat32, 0, 0), path);
        }
    }

    public void Finish()
    {
        Gdal.Close(scratch, path);
        using (var source = Gdal.Created(GDALOpenEx(scratchPath, OpenRaster, ["GTiff", null], null, 0), path))
        {
            string?[] options = ["COMPRESS=DEFLATE", "LEVEL=1", "PREDICTOR=YES", "BIGTIFF=IF_SAFER", "NUM_THREADS=ALL_CPUS", classes ? "RESAMPLING=NEAREST" : "RESAMPLING=AVERAGE", null];
            CPLErrorReset();
            using var copy = Gdal.Created(GDALCreateCopy(Gdal.Driver("COG"), path, source, 0, options, 0, 0), path);
            Gdal.Check(Gdal.HasFailed ? 1 : 0, path);
            Gdal.Close(copy, path);
        }
        File.Delete(scratchPath);
    }

    public void Dispose() => scratch.Dispose();
}
