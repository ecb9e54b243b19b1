namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Divides a grid into square blocks, which are the host's tiles. They are counted in reading order.</summary>
internal readonly struct Blocks(Grid grid)
{
    public const int Side = 1 << SideShift;
    public const int CellsInEach = Side * Side;

    // A block's side is a power of two, so that a shift divides by it and a mask gives the remainder.
    private const int SideShift = 6;
    private const int SideMask = Side - 1;

    private readonly int columns = grid.Columns;
    private readonly int rows = grid.Rows;
    private readonly int across = Holding(grid.Columns - 1) + 1;

    public int Count => across * (Holding(rows - 1) + 1);

    /// <summary>The column or row of blocks that holds a column or row of cells.</summary>
    public static int Holding(int columnOrRow) => columnOrRow >> SideShift;

    /// <summary>Where a cell is in its block, whose cells run row by row.</summary>
    public static int Offset(int column, int row) => ((row & SideMask) << SideShift) + (column & SideMask);

    /// <summary>As unsigned, a negative index is too large, so that one comparison tests both ends.</summary>
    public bool Has(int column, int row) => (uint)column < (uint)columns && (uint)row < (uint)rows;

    public int Of(int column, int row) => Holding(row) * across + Holding(column);

    /// <summary>A block's north-west cell.</summary>
    public (int West, int North) Corner(int block) => (block % across * Side, block / across * Side);
}
