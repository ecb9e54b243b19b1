using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>One band of an open raster, read block by block with a bounded cache. Thread-safe.</summary>
internal sealed class RasterBand(Dataset dataset, nint band, string source)
{
    private const int BlockSide = 128;
    private const int MaxBlocks = 512;

    /// <summary>GDAL's flag GMF_ALL_VALID: the band declares no mask and no value for "no data".</summary>
    private const int AllValid = 1;

    /// <summary>GDAL's GF_Read.</summary>
    private const int ReadAccess = 0;

    private readonly int width = GDALGetRasterXSize(dataset);
    private readonly int height = GDALGetRasterYSize(dataset);
    private readonly Dictionary<BlockKey, double[]> blocks = [];
    private readonly Queue<BlockKey> oldestFirst = [];

    /// <summary>
    /// Values at positions counted in cells from the first corner. NaN outside the raster, and in a cell with no data.
    /// </summary>
    /// <param name="columns">The positions across.</param>
    /// <param name="rows">The positions down.</param>
    /// <param name="smoothOn">The scale to interpolate on. Null takes each cell as it is.</param>
    public double[] Sample(double[] columns, double[] rows, Scale? smoothOn)
    {
        var values = new double[columns.Length];
        LastBlock last = default;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = CellAt(columns[i], rows[i], ref last);
            if (smoothOn is { } scale && !double.IsNaN(values[i]))
                values[i] = Bilinear(columns[i], rows[i], scale, ref last);
        }

        return values;
    }

    /// <summary>The usual codes, and the least float, count as no data in a raster that declares none.</summary>
    private static bool IsNoDataCode(double value) => value is -999 or -9999 or < -3e38;

    /// <summary>Interpolates between those of the four nearest centres that have data.</summary>
    private double Bilinear(double column, double row, Scale scale, ref LastBlock last)
    {
        // Counted from the centre of the first cell, and not from its corner.
        double x = column - 0.5;
        double y = row - 0.5;
        double left = Math.Floor(x);
        double top = Math.Floor(y);

        double weightedSum = 0;
        double totalWeight = 0;
        for (int corner = 0; corner < 4; corner++)
        {
            double cornerX = left + corner % 2;
            double cornerY = top + corner / 2;
            double value = scale.Apply(CellAt(cornerX, cornerY, ref last));
            if (!double.IsFinite(value))
                continue;

            double weight = (1 - Math.Abs(x - cornerX)) * (1 - Math.Abs(y - cornerY));
            weightedSum += weight * value;
            totalWeight += weight;
        }

        return scale.Undo(weightedSum / totalWeight);
    }

    private double CellAt(double column, double row, ref LastBlock last)
    {
        bool isInside = column >= 0 && column < width && row >= 0 && row < height;
        if (!isInside)
            return double.NaN;

        var key = new BlockKey((int)column / BlockSide, (int)row / BlockSide);
        if (last.Cells is null || last.Key != key)
            last = new LastBlock(key, Block(key));
        return last.Cells![(int)row % BlockSide * BlockSide + (int)column % BlockSide];
    }

    private double[] Block(BlockKey key)
    {
        lock (dataset)
        {
            if (blocks.TryGetValue(key, out double[]? known))
                return known;
            if (oldestFirst.Count == MaxBlocks)
                blocks.Remove(oldestFirst.Dequeue());

            double[] cells = ReadBlock(key.Column * BlockSide, key.Row * BlockSide);
            blocks[key] = cells;
            oldestFirst.Enqueue(key);
            return cells;
        }
    }

    private double[] ReadBlock(int column, int row)
    {
        ObjectDisposedException.ThrowIf(dataset.IsClosed, dataset);
        double[] cells = ReadRaw(band, column, row);
        bool hasMask = (GDALGetMaskFlags(band) & AllValid) == 0;
        double[]? mask = hasMask ? ReadRaw(GDALGetMaskBand(band), column, row) : null;

        double scale = GDALGetRasterScale(band, 0);
        double offset = GDALGetRasterOffset(band, 0);
        for (int i = 0; i < cells.Length; i++)
        {
            bool isMissing = mask is null ? IsNoDataCode(cells[i]) : mask[i] == 0;
            cells[i] = isMissing || !double.IsFinite(cells[i]) ? double.NaN : cells[i] * scale + offset;
        }

        return cells;
    }

    /// <summary>A block at the raster's edge is only partly filled.</summary>
    private unsafe double[] ReadRaw(nint from, int column, int row)
    {
        const int RowBytes = BlockSide * sizeof(double);
        int across = Math.Min(BlockSide, width - column);
        int down = Math.Min(BlockSide, height - row);
        var cells = new double[BlockSide * BlockSide];

        fixed (double* to = cells)
        {
            int status = GDALRasterIO(
                from,
                ReadAccess,
                column,
                row,
                across,
                down,
                to,
                across,
                down,
                TypeFloat64,
                0,
                RowBytes
            );
            if (status == 0)
                return cells;
        }

        throw new BadInputException(
            $"{source} cannot be read near row {row}: {Gdal.LastError}. The file may be cut short; copy it again."
        );
    }

    private readonly record struct BlockKey(int Column, int Row);

    /// <summary>Neighbouring positions mostly share a block, so remembering the last one spares the lock.</summary>
    private readonly record struct LastBlock(BlockKey Key, double[]? Cells);
}
