namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>How many cells went to a higher class, and how many to a lower.</summary>
internal readonly record struct MovedCells(int Raised, int Lowered);

/// <summary>Joins each small patch, smallest first, to a neighbour. An island has none, and stays.</summary>
internal sealed class PatchMerger
{
    private readonly Patches patches;
    private readonly MergeRule rule;
    private readonly double[] areasKm2;

    /// <summary>For each patch, the number of cell sides that it shares with each neighbour.</summary>
    private readonly Dictionary<int, int>[] borders;

    /// <summary>The patch that each was merged into; itself, until it is.</summary>
    private readonly int[] owners;

    private PatchMerger(Patches patches, Func<int, double> cellKm2InRow, MergeRule rule)
    {
        this.patches = patches;
        this.rule = rule;
        owners = [.. Enumerable.Range(0, patches.Count + 1)];
        areasKm2 = new double[owners.Length];
        borders = Array.ConvertAll(owners, _ => new Dictionary<int, int>());
        MeasurePatches(cellKm2InRow);
    }

    /// <summary>Changes the raster of classes in place.</summary>
    public static MovedCells MergeSmall(
        CellStore<byte> classes,
        double leastKm2,
        Func<int, double> cellKm2InRow,
        MergeRule rule
    )
    {
        var merger = new PatchMerger(new Patches(classes), cellKm2InRow, rule);
        merger.MergeUnder(leastKm2);
        return merger.Repaint(classes);
    }

    private void MeasurePatches(Func<int, double> cellKm2InRow)
    {
        var labels = patches.Labels;
        foreach (var (column, row, patch) in labels.Cells())
        {
            areasKm2[patch] += cellKm2InRow(row);
            foreach (var step in Step.Sides)
            {
                int neighbour = labels[column + step.Columns, row + step.Rows];
                if (neighbour != Patches.NoPatch && neighbour != patch)
                    borders[patch][neighbour] = borders[patch].GetValueOrDefault(neighbour) + 1;
            }
        }
    }

    private void MergeUnder(double leastKm2)
    {
        var entries = Enumerable.Range(1, patches.Count).Select(patch => (patch, SizeOf(patch)));
        var smallestFirst = new PriorityQueue<int, (double Km2, int Patch)>(entries);
        while (smallestFirst.TryDequeue(out int patch, out var queued) && queued.Km2 < leastKm2)
        {
            // A patch that grows is queued again, and its earlier entry is passed over.
            bool isStale = owners[patch] != patch || queued.Km2 != areasKm2[patch];
            if (isStale || Takers(patch) is not { } takers)
                continue;

            // The patch links all its neighbours of the new class, so they become one.
            int largest = takers.MaxBy(SizeOf);
            Absorb(patch, largest);
            foreach (int taker in takers.Where(taker => taker != largest))
                Absorb(taker, largest);
            smallestFirst.Enqueue(largest, SizeOf(largest));
        }
    }

    /// <summary>Orders patches by area, and equal ones by number.</summary>
    private (double Km2, int Patch) SizeOf(int patch) => (areasKm2[patch], patch);

    /// <summary>
    /// The neighbours of the class that has the longest border with a patch; a tie goes to the higher class. Null if
    /// no neighbour may take it.
    /// </summary>
    private List<int>? Takers(int patch)
    {
        var sidesWith = borders[patch];
        var byClass = sidesWith.Keys.Where(neighbour => MayTake(neighbour, patch)).GroupBy(patches.ClassOf);
        var longest = byClass.MaxBy(group => (Sides: group.Sum(neighbour => sidesWith[neighbour]), Class: group.Key));
        return longest?.ToList();
    }

    private bool MayTake(int neighbour, int patch) =>
        rule == MergeRule.LongestBorder || patches.ClassOf(neighbour) > patches.ClassOf(patch);

    private void Absorb(int patch, int into)
    {
        owners[patch] = into;
        areasKm2[into] += areasKm2[patch];
        foreach (var (neighbour, sides) in borders[patch])
        {
            borders[neighbour].Remove(patch);
            if (neighbour == into)
                continue;

            int joinedSides = borders[into].GetValueOrDefault(neighbour) + sides;
            borders[into][neighbour] = joinedSides;
            borders[neighbour][into] = joinedSides;
        }
    }

    private MovedCells Repaint(CellStore<byte> classes)
    {
        int raised = 0;
        int lowered = 0;
        foreach (var (column, row, patch) in patches.Labels.Cells())
        {
            byte before = patches.ClassOf(patch);
            byte after = patches.ClassOf(FinalOwner(patch));
            classes[column, row] = after;
            if (after > before)
                raised++;
            if (after < before)
                lowered++;
        }

        return new MovedCells(raised, lowered);
    }

    /// <summary>Follows a chain of merges to its end, and shortens it for the next cell.</summary>
    private int FinalOwner(int patch)
    {
        if (owners[patch] != patch)
            owners[patch] = FinalOwner(owners[patch]);
        return owners[patch];
    }
}
