namespace SiteAmpGeo.IO;

/// <summary>A value for each cell of the JIS mesh, in square blocks that exist only where there are data.</summary>
/// <param name="level">The size of the cells.</param>
/// <param name="datum">The degrees that its edges are in.</param>
/// <param name="empty">The value of a cell with no data.</param>
internal sealed class MeshCells<T>(JisMesh level, Crs datum, T empty)
    where T : struct, IEquatable<T>
{
    // The low bits of a column or row give its place within a block, and the high bits give the block.
    private const int BlockBits = 5;
    private const int BlockSide = 1 << BlockBits;
    private const int WithinBlock = BlockSide - 1;

    private readonly Dictionary<int, T[]> blocks = [];
    private int west = int.MaxValue;
    private int south = int.MaxValue;
    private int east;
    private int north;

    public JisMesh Level => level;

    public Footprint Footprint
    {
        get
        {
            var grid = level.Cover(west, south, east, north);
            return Footprint.Of(datum, grid.Bounds) with { Grid = grid, Listed = MarkListed };
        }
    }

    public T this[int column, int row] =>
        blocks.TryGetValue(BlockKey(column, row), out var block) ? block[IndexInBlock(column, row)] : empty;

    /// <summary>False if the cell has another value already.</summary>
    public bool TryAdd(int column, int row, T value)
    {
        west = Math.Min(west, column);
        east = Math.Max(east, column);
        south = Math.Min(south, row);
        north = Math.Max(north, row);
        if (value.Equals(empty))
            return true;

        if (!blocks.TryGetValue(BlockKey(column, row), out var block))
        {
            block = new T[BlockSide * BlockSide];
            Array.Fill(block, empty);
            blocks[BlockKey(column, row)] = block;
        }

        ref var cell = ref block[IndexInBlock(column, row)];
        bool isFree = cell.Equals(empty) || cell.Equals(value);
        cell = value;
        return isFree;
    }

    /// <summary>The value of the cell that holds each location. Thread-safe once filled.</summary>
    public T[] At(Locations at)
    {
        var (longitude, latitude) = DegreesOf(at);
        var values = new T[at.Count];
        for (int i = 0; i < values.Length; i++)
        {
            var (column, row) = level.CellAt(longitude[i], latitude[i]);
            bool isInside = column >= west && column <= east && row >= south && row <= north;
            values[i] = isInside ? this[column, row] : empty;
        }

        return values;
    }

    private (ImmutableArray<double> Longitude, ImmutableArray<double> Latitude) DegreesOf(Locations at)
    {
        var (longitude, latitude) = at.In(Space.Geographic);
        if (datum == Crs.Jgd2011)
            return (longitude, latitude);

        double[] x = [.. longitude];
        double[] y = [.. latitude];
        CrsTransform.Between(Crs.Jgd2011, datum).Apply(x, y);
        return ([.. x], [.. y]);
    }

    /// <summary>See <see cref="Footprint.Listed"/>. Each row goes in runs, so that a block is looked up once.</summary>
    private double[]? MarkListed(Window window)
    {
        double[]? marks = null;
        for (int y = 0; y < window.Height; y++)
        {
            int row = north - window.Row - y;
            int x = 0;
            while (x < window.Width)
            {
                int column = west + window.Column + x;
                int run = Math.Min(window.Width - x, BlockSide - (column & WithinBlock));
                if (blocks.TryGetValue(BlockKey(column, row), out var block))
                {
                    marks ??= new double[window.Width * window.Height];
                    Mark(block.AsSpan(IndexInBlock(column, row), run), marks.AsSpan(y * window.Width + x));
                }

                x += run;
            }
        }

        return marks;
    }

    private void Mark(ReadOnlySpan<T> cells, Span<double> marks)
    {
        for (int i = 0; i < cells.Length; i++)
            marks[i] = cells[i].Equals(empty) ? 0 : 1;
    }

    private static int BlockKey(int column, int row) => ((row >> BlockBits) << 16) + (column >> BlockBits);

    private static int IndexInBlock(int column, int row) => (row & WithinBlock) * BlockSide + (column & WithinBlock);
}
