namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The area and class of each patch, and the neighbours of the small ones, while they merge.</summary>
internal sealed class PatchGraph : IDisposable
{
    private readonly double leastKm2;
    private readonly ScratchList<Patch> table;

    /// <summary>Each small patch's borders form a ring of links, so that two rings can be joined at once.</summary>
    private readonly ScratchList<Border> borders;

    public PatchGraph(ZoneMap map, Patches patches, double leastKm2, RunContext context)
    {
        context.BeginStage("measuring the patches");
        this.leastKm2 = leastKm2;
        table = new ScratchList<Patch>(context);
        borders = new ScratchList<Border>(context);
        table.Add(new Patch(Km2: 0, LastBorder: null, Patches.NoPatch, Classification.NoClass));
        MeasureAreas(map, patches, new StagePart(context, To: 0.5));
        FindBorders(map, patches, new StagePart(context, From: 0.5));
    }

    public double Km2(int patch) => table[patch].Km2;

    public bool IsSmall(int patch) => Km2(patch) < leastKm2;

    public byte ClassOf(int patch) => table[patch].Class;

    /// <summary>Follows a chain of merges to its end, and halves the way for the next time.</summary>
    public int OwnerOf(int patch)
    {
        while (table[patch] is var entry && entry.Owner != patch)
        {
            int afterNext = table[entry.Owner].Owner;
            if (afterNext != entry.Owner)
                table[patch] = entry with { Owner = afterNext };
            patch = afterNext;
        }

        return patch;
    }

    /// <summary>The cell sides that a small patch shares with others. A neighbour may come several times.</summary>
    public IEnumerable<(int Neighbour, int Sides)> BordersOf(int patch)
    {
        if (table[patch].LastBorder is not { } last)
            yield break;

        long at = last;
        do
        {
            at = borders[at].Next;
            var border = borders[at];
            int neighbour = OwnerOf(border.Neighbour);
            if (neighbour != patch)
                yield return (neighbour, border.Sides);
        } while (at != last);
    }

    public void Absorb(int patch, int into)
    {
        var absorbed = table[patch];
        var taker = table[into];
        double km2 = taker.Km2 + absorbed.Km2;
        long? lastBorder = km2 < leastKm2 ? JoinRings(taker.LastBorder, absorbed.LastBorder) : null;
        table[patch] = absorbed with { Owner = into };
        table[into] = taker with { Km2 = km2, LastBorder = lastBorder };
    }

    public void Dispose()
    {
        table.Dispose();
        borders.Dispose();
    }

    private void MeasureAreas(ZoneMap map, Patches patches, StagePart progress)
    {
        foreach (var (column, row, zone) in map.Classes.Cells(progress))
        {
            int patch = patches.At(column, row);
            if (patch == table.Count)
                table.Add(new Patch(Km2: 0, LastBorder: null, Owner: patch, zone));

            var entry = table[patch];
            table[patch] = entry with { Km2 = entry.Km2 + map.CellKm2(row) };
        }
    }

    private void FindBorders(ZoneMap map, Patches patches, StagePart progress)
    {
        foreach (var (column, row, _) in map.Classes.Cells(progress))
        {
            int patch = patches.At(column, row);
            if (!IsSmall(patch))
                continue;

            foreach (var step in Step.Sides)
            {
                int neighbour = patches.At(column + step.Columns, row + step.Rows);
                if (neighbour != Patches.NoPatch && neighbour != patch)
                    AddSide(patch, neighbour);
            }
        }
    }

    private void AddSide(int patch, int neighbour)
    {
        var entry = table[patch];
        if (entry.LastBorder is { } last && borders[last] is var border && border.Neighbour == neighbour)
        {
            borders[last] = border with { Sides = border.Sides + 1 };
            return;
        }

        long added = borders.Add(new Border(neighbour, Sides: 1, Next: borders.Count));
        table[patch] = entry with { LastBorder = JoinRings(entry.LastBorder, added) };
    }

    /// <summary>Each ring is known by its last link, which leads back to its first.</summary>
    private long? JoinRings(long? earlier, long? later)
    {
        if (earlier is not { } first || later is not { } second)
            return earlier ?? later;

        var firstEnd = borders[first];
        var secondEnd = borders[second];
        borders[first] = firstEnd with { Next = secondEnd.Next };
        borders[second] = secondEnd with { Next = firstEnd.Next };
        return second;
    }

    /// <param name="Km2">With all that it has absorbed.</param>
    /// <param name="LastBorder">Null for an island, and for a patch that is not small.</param>
    /// <param name="Owner">The patch that it was merged into; itself, until it is.</param>
    /// <param name="Class">As it was before any merging.</param>
    private readonly record struct Patch(double Km2, long? LastBorder, int Owner, byte Class);

    private readonly record struct Border(int Neighbour, int Sides, long Next);
}
