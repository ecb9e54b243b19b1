namespace SiteAmpGeo.Plugins.Zoning;

internal readonly record struct Cell<T>(int Column, int Row, T Value);

/// <summary>
/// A value for each cell of a grid, on disk, in blocks that exist only once written: Japan's land is a small part of
/// its box. Different blocks may be written on different threads. A <see cref="CellCursor{T}"/> reaches single cells.
/// </summary>
internal sealed class CellStore<T> : IDisposable
    where T : unmanaged, IEquatable<T>
{
    private readonly ScratchFile file;
    private readonly long?[] offsets;

    /// <param name="grid">The cells.</param>
    /// <param name="empty">What an unwritten cell, or one outside the grid, holds.</param>
    /// <param name="context">Gives the room on disk.</param>
    public CellStore(Grid grid, T empty, RunContext context)
    {
        Grid = grid;
        Empty = empty;
        Blocks = new Blocks(grid);
        offsets = new long?[Blocks.Count];
        file = context.OpenScratch();
    }

    public Grid Grid { get; }

    public Blocks Blocks { get; }

    public T Empty { get; }

    /// <summary>In reading order.</summary>
    public int[] WrittenBlocks() => [.. Enumerable.Range(0, offsets.Length).Where(block => offsets[block].HasValue)];

    public void Read(int block, Span<T> cells)
    {
        if (offsets[block] is { } offset)
            file.Read(offset, cells);
        else
            cells.Fill(Empty);
    }

    public void Write(int block, ReadOnlySpan<T> cells)
    {
        if (offsets[block] is { } offset)
            file.Write(offset, cells);
        else if (cells.ContainsAnyExcept(Empty))
            offsets[block] = file.Append(cells);
    }

    /// <summary>The cells that are not empty, block by block and then row by row.</summary>
    public IEnumerable<Cell<T>> Cells(StagePart progress)
    {
        var cells = new T[Blocks.CellsInEach];
        int[] written = WrittenBlocks();
        foreach (var (done, block) in written.Index())
        {
            progress.Report((double)done / written.Length);
            Read(block, cells);
            var (west, north) = Blocks.Corner(block);
            for (int i = 0; i < cells.Length; i++)
            {
                if (!cells[i].Equals(Empty))
                    yield return new Cell<T>(west + i % Blocks.Side, north + i / Blocks.Side, cells[i]);
            }
        }
    }

    public void Dispose() => file.Dispose();
}
