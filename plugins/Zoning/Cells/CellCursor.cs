using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Reads and writes single cells of a store, and holds the blocks that it has last been in. For one thread.
/// </summary>
internal sealed class CellCursor<T>(CellStore<T> store)
    where T : unmanaged, IEquatable<T>
{
    private const int Slots = 32;

    /// <summary>From a block's slot to that of the block below. Near blocks then have different slots.</summary>
    private const int SlotsPerRow = 7;

    private readonly Blocks blocks = store.Blocks;
    private readonly HeldBlock?[] held = new HeldBlock?[Slots];

    public T this[int column, int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => blocks.Has(column, row) ? Holding(column, row).Cells[Blocks.Offset(column, row)] : store.Empty;
        set
        {
            var block = Holding(column, row);
            block.Cells[Blocks.Offset(column, row)] = value;
            block.IsChanged = true;
        }
    }

    /// <summary>Until then, only this cursor is sure to see what it has written.</summary>
    public void Save()
    {
        foreach (var block in held.OfType<HeldBlock>())
            Save(block);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HeldBlock Holding(int column, int row)
    {
        int slot = (Blocks.Holding(column) + SlotsPerRow * Blocks.Holding(row)) & (Slots - 1);
        int index = blocks.Of(column, row);
        return held[slot] is { } block && block.Index == index ? block : Load(index, slot);
    }

    private HeldBlock Load(int index, int slot)
    {
        var block = held[slot] ??= new HeldBlock();
        Save(block);
        store.Read(index, block.Cells);
        block.Index = index;
        return block;
    }

    private void Save(HeldBlock block)
    {
        if (block.IsChanged)
            store.Write(block.Index, block.Cells);
        block.IsChanged = false;
    }

    private sealed class HeldBlock
    {
        public T[] Cells { get; } = new T[Blocks.CellsInEach];

        public int Index { get; set; }

        public bool IsChanged { get; set; }
    }
}
