namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// The patches of a class raster: cells of one class that are joined by their sides. They are numbered from 1, in the
/// order of their first cells. For one thread at a time.
/// </summary>
/// <remarks>
/// In one pass, each cell takes the label of its neighbour to the west or north, or else a new one. Labels that meet
/// belong to one patch, however many blocks lie between their beginnings.
/// </remarks>
internal sealed class Patches : IDisposable
{
    /// <summary>The number, and the label, of a cell that has no class.</summary>
    public const int NoPatch = 0;

    private readonly CellStore<int> store;
    private readonly CellCursor<int> labels;

    /// <summary>For each label: first a lower label of the same patch, or itself; in the end, the patch.</summary>
    private readonly ScratchList<int> links;

    public Patches(CellStore<byte> classes, RunContext context)
    {
        context.BeginStage("finding the patches");
        store = new CellStore<int>(classes.Grid, NoPatch, context);
        labels = new CellCursor<int>(store);
        links = new ScratchList<int>(context);
        links.Add(NoPatch);

        Label(classes, new StagePart(context, To: 0.9));
        Count = NumberPatches(new StagePart(context, From: 0.9));
    }

    public int Count { get; }

    public int At(int column, int row) => links[labels[column, row]];

    public void Dispose()
    {
        store.Dispose();
        links.Dispose();
    }

    private void Label(CellStore<byte> store, StagePart progress)
    {
        var classes = new CellCursor<byte>(store);
        foreach (var (column, row, zone) in store.Cells(progress))
        {
            int west = classes[column - 1, row] == zone ? labels[column - 1, row] : NoPatch;
            int north = classes[column, row - 1] == zone ? labels[column, row - 1] : NoPatch;
            labels[column, row] = LabelBeside(west, north);
        }
    }

    private int LabelBeside(int west, int north)
    {
        if (west == NoPatch)
            return north == NoPatch ? NewLabel() : north;
        return north == NoPatch || north == west ? west : Join(west, north);
    }

    private int NewLabel() => (int)links.Add((int)links.Count);

    private int Join(int label, int other)
    {
        int first = Lowest(label);
        int second = Lowest(other);
        if (first != second)
            links[Math.Max(first, second)] = Math.Min(first, second);
        return Math.Min(first, second);
    }

    /// <summary>Follows the links to their end, and halves the way for the next time.</summary>
    private int Lowest(int label)
    {
        while (links[label] is var next && next != label)
        {
            int afterNext = links[next];
            if (afterNext != next)
                links[label] = afterNext;
            label = afterNext;
        }

        return label;
    }

    /// <summary>A link leads to a lower label, which by then holds the number of its patch.</summary>
    private int NumberPatches(StagePart progress)
    {
        int count = 0;
        for (int label = 1; label < links.Count; label++)
        {
            progress.Count(label, links.Count);
            int lower = links[label];
            links[label] = lower == label ? ++count : links[lower];
        }

        return count;
    }
}
