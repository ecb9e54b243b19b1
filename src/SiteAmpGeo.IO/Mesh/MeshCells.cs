namespace SiteAmpGeo.IO;

/// <summary>A value for each cell of the JIS mesh, in blocks that exist only where there are data.</summary>
internal sealed class MeshCells<T>(JisMesh level, T empty)
    where T : struct, IEquatable<T>
{
    private const int Shift = 5,
        Mask = (1 << Shift) - 1;
    private readonly Dictionary<int, T[]> blocks = [];
    private int west = int.MaxValue,
        south = int.MaxValue,
        east,
        north;

    public JisMesh Level => level;

    public Footprint Footprint => Footprint.Of(Crs.Jgd2011, Grid.Bounds) with { Grid = Grid, Listed = Listed };

    private Grid Grid => level.Cover(west, south, east, north);

    /// <summary>False if the cell has another value already.</summary>
    public bool TryAdd(int column, int row, T value)
    {
        (west, east, south, north) = (
            Math.Min(west, column),
            Math.Max(east, column),
            Math.Min(south, row),
            Math.Max(north, row)
        );
        if (value.Equals(empty))
            return true;
        if (!blocks.TryGetValue(Key(column, row), out var block))
            Array.Fill(blocks[Key(column, row)] = block = new T[1 << (2 * Shift)], empty);
        ref var cell = ref block[Offset(column, row)];
        bool free = cell.Equals(empty) || cell.Equals(value);
        cell = value;
        return free;
    }

    /// <summary>The value of the cell that holds each location. Thread-safe once filled.</summary>
    public T[] At(Locations at)
    {
        var (longitude, latitude) = at.In(Space.Geographic);
        var values = new T[at.Count];
        for (int i = 0; i < values.Length; i++)
        {
            var (column, row) = level.CellAt(longitude[i], latitude[i]);
            values[i] =
                column >= west
                && column <= east
                && row >= south
                && row <= north
                && blocks.TryGetValue(Key(column, row), out var block)
                    ? block[Offset(column, row)]
                    : empty;
        }

        return values;
    }

    private double[]? Listed(Window window)
    {
        double[]? marks = null;
        for (int y = 0; y < window.Height; y++)
        {
            for (int x = 0, row = north - window.Row - y, run; x < window.Width; x += run)
            {
                int column = west + window.Column + x;
                run = Math.Min(window.Width - x, Mask + 1 - (column & Mask));
                var block = blocks.GetValueOrDefault(Key(column, row));
                for (int i = 0; block is not null && i < run; i++)
                {
                    (marks ??= new double[window.Width * window.Height])[y * window.Width + x + i] = block[
                        Offset(column + i, row)
                    ]
                        .Equals(empty)
                        ? 0
                        : 1;
                }
            }
        }

        return marks;
    }

    private static int Key(int column, int row) => (row >> Shift << 16) + (column >> Shift);

    private static int Offset(int column, int row) => ((row & Mask) << Shift) + (column & Mask);
}
