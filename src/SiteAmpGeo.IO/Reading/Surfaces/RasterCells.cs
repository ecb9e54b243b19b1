using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>Reads windows of one band of an open raster, scaled, and with NaN for no data. Thread-safe.</summary>
internal sealed class RasterCells : IDisposable
{
    /// <summary>GDAL's flag GMF_ALL_VALID: the band declares no mask and no value for "no data".</summary>
    private const int AllValid = 1;

    /// <summary>GDAL's GF_Read.</summary>
    private const int ReadAccess = 0;

    private readonly Dataset dataset;
    private readonly nint band;
    private readonly string source;
    private readonly double scale;
    private readonly double offset;
    private readonly int fileBlockHeight;
    private readonly long bytesPerRow;
    private readonly BlockCache cache = new();

    public RasterCells(Dataset dataset, nint band, string source)
    {
        this.dataset = dataset;
        this.band = band;
        this.source = source;
        Width = GDALGetRasterXSize(dataset);
        Height = GDALGetRasterYSize(dataset);
        scale = GDALGetRasterScale(band, 0);
        offset = GDALGetRasterOffset(band, 0);

        // A file's block may hold all its bands, and its mask takes a byte.
        GDALGetBlockSize(band, out int fileBlockWidth, out fileBlockHeight);
        long bytesPerCell = GDALGetDataTypeSizeBytes(GDALGetRasterDataType(band)) * GDALGetRasterCount(dataset) + 1;
        bytesPerRow = bytesPerCell * Width;
        HasStrips = fileBlockWidth >= Width;
        FileBlockBytes = bytesPerCell * fileBlockWidth * fileBlockHeight;
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Whether the file's blocks, which are unpacked whole, are as wide as the raster.</summary>
    public bool HasStrips { get; }

    public long FileBlockBytes { get; }

    /// <summary>
    /// Has GDAL keep so many rows unpacked. They may begin and end in the middle of the file's own blocks.
    /// </summary>
    public void KeepRows(int rows) => cache.Reserve(bytesPerRow * Math.Min(rows + 2L * fileBlockHeight, Height));

    /// <summary>Row by row.</summary>
    public double[] Read(Window window)
    {
        var cells = GC.AllocateUninitializedArray<double>(window.Width * window.Height);
        byte[]? mask = null;
        lock (dataset)
        {
            ObjectDisposedException.ThrowIf(dataset.IsClosed, dataset);
            ReadRaw(band, window, cells, TypeFloat64);
            if ((GDALGetMaskFlags(band) & AllValid) == 0)
            {
                mask = new byte[cells.Length];
                ReadRaw(GDALGetMaskBand(band), window, mask, TypeByte);
            }
        }

        for (int i = 0; i < cells.Length; i++)
        {
            bool isMissing = mask is null ? IsNoDataCode(cells[i]) : mask[i] == 0;
            cells[i] = isMissing || !double.IsFinite(cells[i]) ? double.NaN : cells[i] * scale + offset;
        }

        return cells;
    }

    public void Dispose() => cache.Dispose();

    /// <summary>The usual codes, and the least float, count as no data in a raster that declares none.</summary>
    private static bool IsNoDataCode(double value) => value is -999 or -9999 or < -3e38;

    private unsafe void ReadRaw<T>(nint from, Window window, T[] cells, int type)
        where T : unmanaged
    {
        var (column, row, across, down) = window;
        fixed (T* to = cells)
        {
            if (GDALRasterIO(from, ReadAccess, column, row, across, down, to, across, down, type, 0, 0) == 0)
                return;
        }

        throw new BadInputException(
            $"{source} cannot be read near row {row}: {Gdal.LastError}. The file may be cut short; copy it again."
        );
    }
}
