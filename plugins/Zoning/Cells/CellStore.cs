namespace SiteAmpGeo.Plugins.Zoning;

internal readonly record struct Cell<T>(int Column, int Row, T Value);

/// <summary>
/// A value for each cell of a grid, in blocks that exist only once written: Japan's land is a small part of its box.
/// </summary>
/// <param name="grid">The cells.</param>
/// <param name="empty">What an unwritten cell, or one outside the grid, holds.</param>
internal sealed class CellStore<T>(Grid grid, T empty)
    where T : struct, IEquatable<T>
{
    // A block's side is a power of two, so that a shift divides by it and a mask gives the remainder.
    private const int SideShift = 6;
    private const int Side = 1 << SideShift;
    private const int SideMask = Side - 1;

    private readonly int blocksAcross = BlocksFor(grid.Columns);
    private readonly T[]?[] blocks = new T[BlocksFor(grid.Columns) * BlocksFor(grid.Rows)][];

    public Grid Grid => grid;

    /// <summary>Different cells may be written on different threads.</summary>
    public T this[int column, int row]
    {
        get
        {
            // As unsigned, a negative index is too large, so that one comparison tests both ends.
            bool isInside = (uint)column < grid.Columns && (uint)row < grid.Rows;
            return isInside && blocks[BlockOf(column, row)] is { } block ? block[Offset(column, row)] : empty;
        }
        set
        {
            ref var block = ref blocks[BlockOf(column, row)];
            if (block is null)
            {
                if (value.Equals(empty))
                    return;

                // If another thread makes the block first, its block is kept.
                var fresh = new T[Side * Side];
                Array.Fill(fresh, empty);
                Interlocked.CompareExchange(ref block, fresh, null);
            }

            block[Offset(column, row)] = value;
        }
    }

    /// <summary>The cells that are not empty, always in the same order.</summary>
    public IEnumerable<Cell<T>> Cells()
    {
        for (int index = 0; index < blocks.Length; index++)
        {
            if (blocks[index] is not { } block)
                continue;

            int west = index % blocksAcross * Side;
            int north = index / blocksAcross * Side;
            for (int i = 0; i < block.Length; i++)
            {
                if (!block[i].Equals(empty))
                    yield return new Cell<T>(west + i % Side, north + i / Side, block[i]);
            }
        }
    }

    private static int BlocksFor(int cells) => (cells >> SideShift) + 1;

    private int BlockOf(int column, int row) => (row >> SideShift) * blocksAcross + (column >> SideShift);

    private static int Offset(int column, int row) => ((row & SideMask) << SideShift) + (column & SideMask);
}
