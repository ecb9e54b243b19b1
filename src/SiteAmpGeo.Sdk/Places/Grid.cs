using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// Equal steps along one direction. Edge i is <c>(Start + i Step) / Divisor</c>, so that a mesh of 1/320 degree is held in
/// whole numbers and its edges do not drift.
/// </summary>
public readonly record struct GridAxis(double Start, double Step, int Count, double Divisor = 1)
{
    /// <summary>The signed size of a cell.</summary>
    public double Size => Step / Divisor;

    /// <summary>The coordinate at a position counted in cells: 0 is the first edge and 0.5 the first centre.</summary>
    public double At(double position) => (Start + position * Step) / Divisor;

    public double PositionOf(double coordinate) => (coordinate * Divisor - Start) / Step;
}

/// <summary>A block of cells.</summary>
public readonly record struct Window(int Column, int Row, int Width, int Height);

/// <summary>North-up cells in <see cref="Space.Map"/>. Column 0 is in the west and row 0 in the north.</summary>
public sealed class Grid
{
    internal const int TileSize = 64;

    public Grid(GridAxis x, GridAxis y)
    {
        if (!(x.Size > 0 && y.Size < 0 && x.Count > 0 && y.Count > 0))
            throw new ArgumentException("A grid has cells, with columns running east and rows running south.");
        (X, Y) = (x, y);
    }

    public Grid(double west, double north, double cell, int columns, int rows)
        : this(new GridAxis(west, cell, columns), new GridAxis(north, -cell, rows)) { }

    public GridAxis X { get; }

    public GridAxis Y { get; }

    public int Columns => X.Count;

    public int Rows => Y.Count;

    public Envelope Bounds => new(X.At(0), X.At(Columns), Y.At(Rows), Y.At(0));

    internal int TileCount => TilesAcross * ((Rows + TileSize - 1) / TileSize);

    private int TilesAcross => (Columns + TileSize - 1) / TileSize;

    /// <summary>The cell that holds a point of the map, or null outside the grid.</summary>
    public (int Column, int Row)? CellAt(double x, double y)
    {
        double column = X.PositionOf(x),
            row = Y.PositionOf(y);
        return column >= 0 && column < Columns && row >= 0 && row < Rows ? ((int)column, (int)row) : null;
    }

    internal Window TileWindow(int index)
    {
        int column = index % TilesAcross * TileSize,
            row = index / TilesAcross * TileSize;
        return new Window(column, row, Math.Min(TileSize, Columns - column), Math.Min(TileSize, Rows - row));
    }
}
