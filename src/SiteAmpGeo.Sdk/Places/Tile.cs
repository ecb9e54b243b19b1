using System.Runtime.InteropServices;

namespace SiteAmpGeo.Sdk;

/// <summary>The cells of one block of the grid that the region touches.</summary>
public sealed class Tile
{
    private Tile(Grid grid, int index, Window window, double[]? shares, int count, Frame frame)
    {
        Span<double> columnX = stackalloc double[window.Width];
        for (int across = 0; across < columnX.Length; across++)
            columnX[across] = grid.X.At(window.Column + across + 0.5);

        var cells = GC.AllocateUninitializedArray<(int, int)>(count);
        var x = GC.AllocateUninitializedArray<double>(count);
        var y = GC.AllocateUninitializedArray<double>(count);
        int next = 0;
        for (int down = 0; down < window.Height; down++)
        {
            double rowY = grid.Y.At(window.Row + down + 0.5);
            for (int across = 0; across < columnX.Length; across++)
            {
                if (shares is not null && !(shares[down * window.Width + across] > 0))
                    continue;
                cells[next] = (window.Column + across, window.Row + down);
                x[next] = columnX[across];
                y[next] = rowY;
                next++;
            }
        }

        Index = index;
        Window = window;
        Cells = ImmutableCollectionsMarshal.AsImmutableArray(cells);
        Locations = Locations.OfCells(this, frame, x, y);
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

        int count = shares is null ? window.Width * window.Height : CountCovered(shares);
        return count == 0 ? null : new Tile(grid, index, window, shares, count, frame);
    }

    private static int CountCovered(double[] shares)
    {
        int count = 0;
        foreach (double share in shares)
            count += share > 0 ? 1 : 0;
        return count;
    }
}
