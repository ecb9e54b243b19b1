namespace SiteAmpGeo.IO;

/// <summary>
/// Samples one band of an open raster. Positions that lie close together, as a tile's do, get a window of their own,
/// which is not kept. Others are read block by block, with a bounded cache. Thread-safe.
/// </summary>
internal sealed class RasterBand(Dataset dataset, nint band, string source) : IDisposable
{
    private const int BlockSide = 128;
    private const int MaxBlocks = 512;

    /// <summary>Enough for a tile whose cells are four of the raster's wide, and lie askew.</summary>
    private const int MaxWindowSide = 320;

    /// <summary>Larger blocks of a file may not stay unpacked from one window to the next.</summary>
    private const long MaxFileBlockBytes = 16 * BlockCache.Megabyte;

    private readonly RasterCells file = new(dataset, band, source);
    private readonly Dictionary<BlockKey, Piece> blocks = [];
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
        var last = ReadAround(columns, rows);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = CellAt(columns[i], rows[i], ref last);
            if (smoothOn is { } scale && !double.IsNaN(values[i]))
                values[i] = Bilinear(columns[i], rows[i], scale, ref last);
        }

        return values;
    }

    public void Dispose() => file.Dispose();

    /// <summary>The cells that the positions are in or beside, as far as they are in the raster.</summary>
    private static (int First, int Count) Reach(double[] positions, int size)
    {
        int least = size;
        int most = -1;
        foreach (double position in positions)
        {
            if (position >= 0 && position < size)
            {
                least = Math.Min(least, (int)position);
                most = Math.Max(most, (int)position);
            }
        }

        int first = Math.Max(least - 1, 0);
        int last = Math.Min(most + 1, size - 1);
        return most < 0 ? (0, 0) : (first, last - first + 1);
    }

    /// <summary>How many rows a tile's own row climbs for each column. A part of a tile counts as level.</summary>
    private static double Skew(double[] columns, double[] rows)
    {
        const int Last = Grid.TileSize - 1;
        if (columns.Length != Grid.TileSize * Grid.TileSize)
            return 0;

        double skew = Math.Abs((rows[Last] - rows[0]) / (columns[Last] - columns[0]));
        return double.IsNaN(skew) ? 0 : skew;
    }

    /// <summary>All the cells that the positions need, or none if those are too many.</summary>
    private Piece ReadAround(double[] columns, double[] rows)
    {
        var (column, width) = Reach(columns, file.Width);
        var (row, height) = Reach(rows, file.Height);
        if (width is 0 or > MaxWindowSide || height is 0 or > MaxWindowSide || file.FileBlockBytes > MaxFileBlockBytes)
            return new Piece(Window: default, Cells: []);

        // A row of tiles that lies askew crosses more strips than one tile does.
        double rowsCrossed = file.HasStrips ? Skew(columns, rows) * file.Width : 0;
        file.KeepRows((int)Math.Min(height + rowsCrossed, file.Height));
        var window = new Window(column, row, width, height);
        return new Piece(window, file.Read(window));
    }

    /// <summary>Interpolates between those of the four nearest centres that have data.</summary>
    private double Bilinear(double column, double row, Scale scale, ref Piece last)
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
            double weight = (1 - Math.Abs(x - cornerX)) * (1 - Math.Abs(y - cornerY));

            // On the raster's own cells, three of the four have no weight.
            if (weight == 0)
                continue;
            double value = scale.Apply(CellAt(cornerX, cornerY, ref last));
            if (!double.IsFinite(value))
                continue;

            weightedSum += weight * value;
            totalWeight += weight;
        }

        return scale.Undo(weightedSum / totalWeight);
    }

    /// <summary>Neighbouring positions mostly share a piece, so remembering the last one spares the lock.</summary>
    private double CellAt(double column, double row, ref Piece last)
    {
        bool isInside = column >= 0 && column < file.Width && row >= 0 && row < file.Height;
        if (!isInside)
            return double.NaN;

        var cell = (Column: (int)column, Row: (int)row);
        if (!last.Holds(cell.Column, cell.Row))
            last = Block(new BlockKey(cell.Column / BlockSide, cell.Row / BlockSide));
        return last.At(cell.Column, cell.Row);
    }

    private Piece Block(BlockKey key)
    {
        lock (blocks)
        {
            if (blocks.TryGetValue(key, out var known))
                return known;
            if (oldestFirst.Count == MaxBlocks)
                blocks.Remove(oldestFirst.Dequeue());

            // Scattered positions may come back to any row.
            file.KeepRows(file.Height);
            var window = WindowOf(key);
            var block = new Piece(window, file.Read(window));
            blocks[key] = block;
            oldestFirst.Enqueue(key);
            return block;
        }
    }

    /// <summary>A block at the raster's edge is smaller.</summary>
    private Window WindowOf(BlockKey key)
    {
        int column = key.Column * BlockSide;
        int row = key.Row * BlockSide;
        int width = Math.Min(BlockSide, file.Width - column);
        int height = Math.Min(BlockSide, file.Height - row);
        return new Window(column, row, width, height);
    }

    private readonly record struct BlockKey(int Column, int Row);

    /// <summary>The cells of a window, row by row.</summary>
    private sealed record Piece(Window Window, double[] Cells)
    {
        public bool Holds(int column, int row) =>
            (uint)(column - Window.Column) < Window.Width && (uint)(row - Window.Row) < Window.Height;

        public double At(int column, int row) => Cells[(row - Window.Row) * Window.Width + column - Window.Column];
    }
}
