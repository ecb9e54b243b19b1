namespace SiteAmpGeo.Sdk;

/// <summary>The cells of one block of the grid that the region touches.</summary>
public sealed class Tile
{
    private Tile(Grid grid, int index, Window window, ImmutableArray<(int Column, int Row)> cells, Frame frame)
    {
        Index = index;
        Window = window;
        Cells = cells;

        var x = new double[cells.Length];
        var y = new double[cells.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            x[i] = grid.X.At(cells[i].Column + 0.5);
            y[i] = grid.Y.At(cells[i].Row + 0.5);
        }

        Locations = new Locations(frame, Space.Map, x, y) { Tile = this };
    }

    /// <summary>
    /// Its place in reading order. Combine results in this order to make them independent of threads.
    /// </summary>
    public int Index { get; }

    public Window Window { get; }

    /// <summary>Each cell's column and row in the whole grid.</summary>
    public ImmutableArray<(int Column, int Row)> Cells { get; }

    /// <summary>The centres of <see cref="Cells"/>.</summary>
    public Locations Locations { get; }

    /// <summary>The cells to which the mask gives a share, or all if there is no mask. Null if that is none.</summary>
    internal static Tile? Cut(Grid grid, int index, Func<Window, double[]?>? mask, Frame frame)
    {
        var window = grid.TileWindow(index);
        double[]? shares = mask?.Invoke(window);
        if (mask is not null && shares is null)
            return null;

        var cells = ImmutableArray.CreateBuilder<(int, int)>(window.Width * window.Height);
        for (int i = 0; i < window.Width * window.Height; i++)
        {
            if (shares is null || shares[i] > 0)
                cells.Add((window.Column + i % window.Width, window.Row + i / window.Width));
        }

        return cells.Count == 0 ? null : new Tile(grid, index, window, cells.DrainToImmutable(), frame);
    }
}
