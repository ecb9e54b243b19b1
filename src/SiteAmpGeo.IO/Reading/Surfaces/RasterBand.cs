using static SiteAmpGeo.IO.Native;

namespace SiteAmpGeo.IO;

/// <summary>One band of an open raster, read block by block with a bounded cache. Thread-safe.</summary>
internal sealed class RasterBand(Dataset dataset, nint band, string source)
{
    private const int Size = 128,
        MaxBlocks = 512,
        AllValid = 1;

    private readonly int width = GDALGetRasterXSize(dataset),
        height = GDALGetRasterYSize(dataset);
    private readonly Dictionary<(int, int), double[]> blocks = [];
    private readonly Queue<(int, int)> ages = [];

    /// <summary>Values at positions counted in cells from the first corner. NaN outside the raster, and in a cell with no data.</summary>
    /// <param name="columns">The positions across.</param>
    /// <param name="rows">The positions down.</param>
    /// <param name="smoothOn">Null takes each cell as it is. Otherwise, the scale to interpolate on between the centres that have data.</param>
    public double[] Sample(double[] columns, double[] rows, Scale? smoothOn)
    {
        var values = new double[columns.Length];
        ((int, int) Key, double[]? Cells) last = default;
        double Cell(double column, double row)
        {
            if (!(column >= 0 && column < width && row >= 0 && row < height))
                return double.NaN;
            var key = ((int)column / Size, (int)row / Size);
            if (last.Cells is null || last.Key != key)
                last = (key, Block(key));
            return last.Cells[(int)row % Size * Size + (int)column % Size];
        }

        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Cell(columns[i], rows[i]);
            if (smoothOn is not { } scale || double.IsNaN(values[i]))
                continue;
            double left = Math.Floor(columns[i] - 0.5),
                top = Math.Floor(rows[i] - 0.5),
                sum = 0,
                weights = 0;
            for (int corner = 0; corner < 4; corner++)
            {
                double column = left + corner % 2,
                    row = top + corner / 2,
                    value = scale.Apply(Cell(column, row));
                double weight = (1 - Math.Abs(columns[i] - 0.5 - column)) * (1 - Math.Abs(rows[i] - 0.5 - row));
                if (double.IsFinite(value))
                    (sum, weights) = (sum + weight * value, weights + weight);
            }
            values[i] = scale.Undo(sum / weights);
        }
        return values;
    }

    private double[] Block((int Column, int Row) key)
    {
        lock (dataset)
        {
            if (blocks.TryGetValue(key, out double[]? known))
                return known;
            if (ages.Count == MaxBlocks)
                blocks.Remove(ages.Dequeue());
            double[] cells = blocks[key] = Read(key.Column * Size, key.Row * Size);
            ages.Enqueue(key);
            return cells;
        }
    }

    private double[] Read(int column, int row)
    {
        ObjectDisposedException.ThrowIf(dataset.IsClosed, dataset);
        double[] cells = ReadWindow(band, column, row);
        double[]? mask =
            (GDALGetMaskFlags(band) & AllValid) != 0 ? null : ReadWindow(GDALGetMaskBand(band), column, row);
        double scale = GDALGetRasterScale(band, 0),
            offset = GDALGetRasterOffset(band, 0);
        for (int i = 0; i < cells.Length; i++)
        {
            // The usual codes count as no data in a raster that declares none.
            bool missing = mask is null ? cells[i] is -999 or -9999 or < -3e38 : mask[i] == 0;
            cells[i] = missing || !double.IsFinite(cells[i]) ? double.NaN : cells[i] * scale + offset;
        }
        return cells;
    }

    private unsafe double[] ReadWindow(nint from, int column, int row)
    {
        var cells = new double[Size * Size];
        int w = Math.Min(Size, width - column),
            h = Math.Min(Size, height - row);
        fixed (double* buffer = cells)
        {
            if (GDALRasterIO(from, 0, column, row, w, h, buffer, w, h, TypeFloat64, 0, Size * sizeof(double)) != 0)
            {
                throw new BadInputException(
                    $"{source} cannot be read near row {row}: {Gdal.LastError}. The file may be cut short; copy it again."
                );
            }
        }
        return cells;
    }
}
