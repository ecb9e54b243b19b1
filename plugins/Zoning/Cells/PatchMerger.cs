namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>How many cells went to a higher class, and how many to a lower.</summary>
internal readonly record struct MovedCells(int Raised, int Lowered);

/// <summary>Joins each small patch, smallest first, to a neighbour. An island has none, and stays.</summary>
internal sealed class PatchMerger
{
    private readonly PatchGraph graph;
    private readonly MergeRule rule;

    // Of the patch in hand: the neighbours that may take it, and the cell sides that it shares with each class.
    private readonly OrderedDictionary<int, byte> neighbours = [];
    private readonly int[] sidesByClass;

    private PatchMerger(PatchGraph graph, MergeRule rule, int classes)
    {
        this.graph = graph;
        this.rule = rule;
        sidesByClass = new int[classes + 1];
    }

    /// <summary>Changes the map's classes in place.</summary>
    public static MovedCells MergeSmall(ZoneMap map, double leastKm2, MergeRule rule, RunContext context)
    {
        using var patches = new Patches(map.Classes, context);
        using var graph = new PatchGraph(map, patches, leastKm2, context);

        context.BeginStage("merging small patches");
        var merger = new PatchMerger(graph, rule, map.Classification.Count);
        merger.MergeAll(patches.Count, new StagePart(context, To: 0.8));
        return merger.Repaint(map.Classes, patches, new StagePart(context, From: 0.8));
    }

    private void MergeAll(int patchCount, StagePart progress)
    {
        using var smallestFirst = new ScratchQueue<Size>(progress.Context);
        for (int patch = 1; patch <= patchCount; patch++)
        {
            progress.Context.Cancellation.ThrowIfCancellationRequested();
            if (graph.IsSmall(patch))
                smallestFirst.Add(SizeOf(patch));
        }

        long queued = smallestFirst.Count;
        while (smallestFirst.Count > 0)
        {
            progress.Count(queued - smallestFirst.Count, queued);

            // A patch that grows is queued again, and its earlier entry is passed over.
            var (km2, patch) = smallestFirst.TakeLeast();
            bool isStale = km2 != graph.Km2(patch) || graph.OwnerOf(patch) != patch;
            if (!isStale && Merge(patch) is { } grown && graph.IsSmall(grown))
                smallestFirst.Add(SizeOf(grown));
        }
    }

    /// <returns>The patch that took it, if any may.</returns>
    private int? Merge(int patch)
    {
        var takers = Takers(patch);
        if (takers.Count == 0)
            return null;

        // The patch links all its neighbours of the new class, so they become one.
        int largest = takers.MaxBy(SizeOf);
        graph.Absorb(patch, largest);
        foreach (int taker in takers.Where(taker => taker != largest))
            graph.Absorb(taker, largest);
        return largest;
    }

    /// <summary>The neighbours of the class with the longest border. A tie goes to the higher class.</summary>
    private List<int> Takers(int patch)
    {
        neighbours.Clear();
        Array.Clear(sidesByClass);
        byte own = graph.ClassOf(patch);
        foreach (var (neighbour, sides) in graph.BordersOf(patch))
        {
            byte zone = graph.ClassOf(neighbour);
            if (rule == MergeRule.Higher && zone <= own)
                continue;
            neighbours.TryAdd(neighbour, zone);
            sidesByClass[zone] += sides;
        }

        int longest = Array.LastIndexOf(sidesByClass, sidesByClass.Max());
        return [.. neighbours.Where(neighbour => neighbour.Value == longest).Select(neighbour => neighbour.Key)];
    }

    private Size SizeOf(int patch) => new(graph.Km2(patch), patch);

    private MovedCells Repaint(CellStore<byte> store, Patches patches, StagePart progress)
    {
        int raised = 0;
        int lowered = 0;
        var classes = new CellCursor<byte>(store);
        foreach (var (column, row, before) in store.Cells(progress))
        {
            byte after = graph.ClassOf(graph.OwnerOf(patches.At(column, row)));
            if (after != before)
                classes[column, row] = after;
            if (after > before)
                raised++;
            if (after < before)
                lowered++;
        }

        classes.Save();
        return new MovedCells(raised, lowered);
    }

    /// <summary>Orders patches by area, and equal ones by number.</summary>
    private readonly record struct Size(double Km2, int Patch) : IComparable<Size>
    {
        public int CompareTo(Size other) => Km2 == other.Km2 ? Patch.CompareTo(other.Patch) : Km2.CompareTo(other.Km2);
    }
}
