namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A value for each cell of a grid, in blocks that exist only once written: Japan's land is a small part of its box.</summary>
/// <param name="grid">The cells.</param>
/// <param name="empty">What an unwritten cell, or one outside the grid, holds.</param>
internal sealed class CellStore<T>(Grid grid, T empty)
    where T : struct, IEquatable<T>
{
    private const int Shift = 6,
        Size = 1 << Shift;

    private readonly int across = (grid.Columns >> Shift) + 1;
    private readonly T[]?[] blocks = new T[((grid.Columns >> Shift) + 1) * ((grid.Rows >> Shift) + 1)][];

    public Grid Grid => grid;

    /// <summary>Different cells may be written on different threads.</summary>
    public T this[int column, int row]
    {
        get =>
            (uint)column < grid.Columns
            && (uint)row < grid.Rows
            && blocks[(row >> Shift) * across + (column >> Shift)] is { } block
                ? block[Offset(column, row)]
                : empty;
        set
        {
            ref var block = ref blocks[(row >> Shift) * across + (column >> Shift)];
            if (block is null)
            {
                if (value.Equals(empty))
                    return;
                var fresh = new T[Size * Size];
                Array.Fill(fresh, empty);
                Interlocked.CompareExchange(ref block, fresh, null);
            }
            block[Offset(column, row)] = value;
        }
    }

    /// <summary>The cells that are not empty, always in the same order.</summary>
    public IEnumerable<(int Column, int Row, T Value)> Cells()
    {
        for (int index = 0; index < blocks.Length; index++)
        {
            for (int i = 0; blocks[index] is { } block && i < block.Length; i++)
            {
                if (!block[i].Equals(empty))
                    yield return (index % across * Size + i % Size, index / across * Size + i / Size, block[i]);
            }
        }
    }

    private static int Offset(int column, int row) => ((row & (Size - 1)) << Shift) + (column & (Size - 1));
}
