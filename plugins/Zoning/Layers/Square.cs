namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// The values at four cell centres, for marching squares. A saddle is settled by the mean of the corners.
/// </summary>
/// <remarks>
/// The corners are numbered clockwise from the north-west, and side i runs from corner i to the next. A line enters by
/// a side that falls through the level and leaves by one that rises, so the higher ground keeps to one hand.
/// </remarks>
internal readonly record struct Square(double NorthWest, double NorthEast, double SouthEast, double SouthWest)
{
    public const int Top = 0;
    public const int Right = 1;
    public const int Bottom = 2;
    public const int Left = 3;
    public const int Sides = 4;

    private const int Clockwise = 1;
    private const int Anticlockwise = Sides - 1;

    /// <summary>No line passes through a square that lacks a corner.</summary>
    public bool IsWhole => !double.IsNaN(Mean);

    private double Mean => (NorthWest + NorthEast + SouthEast + SouthWest) / 4;

    /// <summary>The square whose north-west corner is the given cell.</summary>
    public static Square At(CellCursor<double> values, int column, int row) =>
        new(values[column, row], values[column + 1, row], values[column + 1, row + 1], values[column, row + 1]);

    /// <summary>Some corner is on the other side of the level from the first.</summary>
    public bool Spans(double level)
    {
        bool isHigh = NorthWest >= level;
        return isHigh != (NorthEast >= level) || isHigh != (SouthEast >= level) || isHigh != (SouthWest >= level);
    }

    public bool Falls(int side, double level) => Corner(side) >= level && Corner(side + 1) < level;

    /// <summary>The first side round the square that rises. Only at a saddle does the way round matter.</summary>
    public int ExitFrom(int entry, double level)
    {
        int turn = Mean >= level ? Clockwise : Anticlockwise;
        int side = (entry + turn) % Sides;
        while (!Rises(side, level))
            side = (side + turn) % Sides;
        return side;
    }

    private bool Rises(int side, double level) => Corner(side) < level && Corner(side + 1) >= level;

    private double Corner(int number) =>
        (number % Sides) switch
        {
            0 => NorthWest,
            1 => NorthEast,
            2 => SouthEast,
            _ => SouthWest,
        };
}

/// <summary>Where a line crosses a side of the square whose north-west corner is the given cell.</summary>
internal readonly record struct Crossing(int Column, int Row, int Side)
{
    /// <summary>The same place, as a side of the next square.</summary>
    public Crossing Beyond =>
        Side switch
        {
            Square.Top => new Crossing(Column, Row - 1, Square.Bottom),
            Square.Right => new Crossing(Column + 1, Row, Square.Left),
            Square.Bottom => new Crossing(Column, Row + 1, Square.Top),
            _ => new Crossing(Column - 1, Row, Square.Right),
        };
}
