using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Sdk;

/// <summary>North-up cells in <see cref="Space.Map"/>. Column 0 is in the west and row 0 in the north.</summary>
public sealed class Grid
{
    internal const int TileSize = 64;

    public Grid(GridAxis x, GridAxis y)
    {
        if (!(x.Size > 0 && y.Size < 0 && x.Count > 0 && y.Count > 0))
            throw new ArgumentException("A grid has cells, with columns running east and rows running south.");
        X = x;
        Y = y;
    }

    public Grid(double west, double north, double cell, int columns, int rows)
        : this(new GridAxis(west, cell, columns), new GridAxis(north, -cell, rows)) { }

    public GridAxis X { get; }

    public GridAxis Y { get; }

    public int Columns => X.Count;

    public int Rows => Y.Count;

    public Envelope Bounds => new(X.At(0), X.At(Columns), Y.At(Rows), Y.At(0));

    internal int TileCount => TilesAcross * TilesDown;

    private int TilesAcross => (Columns + TileSize - 1) / TileSize;

    private int TilesDown => (Rows + TileSize - 1) / TileSize;

    /// <summary>The cell that holds a point of the map, or null outside the grid.</summary>
    public (int Column, int Row)? CellAt(double x, double y)
    {
        double column = X.PositionOf(x);
        double row = Y.PositionOf(y);
        bool isInside = column >= 0 && column < Columns && row >= 0 && row < Rows;
        return isInside ? ((int)column, (int)row) : null;
    }

    /// <summary>Tiles are counted in reading order. Those on the east and south edges may be smaller.</summary>
    internal Window TileWindow(int index)
    {
        int column = index % TilesAcross * TileSize;
        int row = index / TilesAcross * TileSize;
        int width = Math.Min(TileSize, Columns - column);
        int height = Math.Min(TileSize, Rows - row);
        return new Window(column, row, width, height);
    }
}
