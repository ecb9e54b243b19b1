namespace SiteAmpGeo.Tests;

/// <summary>Zoning of a whole map in memory, in the plainest way, to check the tiled one. Class 0 is no data.</summary>
internal sealed class PlainZones(int[] classes, int columns)
{
    private const int TileSide = 64;

    public int[] Classes => classes;

    /// <summary>Each patch's cells, in the order in which the tiles meet the patches.</summary>
    public List<List<int>> Patches()
    {
        var isSeen = new bool[classes.Length];
        var cells = Enumerable.Range(0, classes.Length).Where(cell => classes[cell] != 0);
        var byTile = cells.OrderBy(cell => (cell / columns / TileSide, cell % columns / TileSide));
        return [.. byTile.Where(cell => !isSeen[cell]).Select(cell => Flood(cell, isSeen))];
    }

    /// <summary>The smallest patch goes first. Patches that join keep the number of the largest taker.</summary>
    public void Merge(int leastCells, bool onlyHigher)
    {
        var patches = Patches();
        var patchOf = new int[classes.Length];
        foreach (var (patch, cells) in patches.Index())
            cells.ForEach(cell => patchOf[cell] = patch);

        (int Cells, int Patch) SizeOf(int patch) => (patches[patch].Count, patch);

        SortedSet<(int Cells, int Patch)> waiting = [.. Enumerable.Range(0, patches.Count).Select(SizeOf)];
        while (waiting.Count > 0 && waiting.Min.Cells < leastCells)
        {
            int small = waiting.Min.Patch;
            waiting.Remove(waiting.Min);
            int own = classes[patches[small][0]];
            var beside = patches[small].SelectMany(Beside).Where(cell => classes[cell] > (onlyHigher ? own : 0));
            var byClass = beside.Where(cell => classes[cell] != own).GroupBy(cell => classes[cell]);
            if (byClass.MaxBy(sides => (sides.Count(), sides.Key)) is not { } longest)
                continue;

            int[] takers = [.. longest.Select(cell => patchOf[cell]).Distinct()];
            int largest = takers.MaxBy(SizeOf);
            waiting.ExceptWith(takers.Select(SizeOf));
            foreach (int cell in takers.Append(small).Except([largest]).SelectMany(patch => patches[patch]))
            {
                classes[cell] = longest.Key;
                patchOf[cell] = largest;
                patches[largest].Add(cell);
            }

            waiting.Add(SizeOf(largest));
        }
    }

    private List<int> Flood(int first, bool[] isSeen)
    {
        List<int> patch = [first];
        isSeen[first] = true;
        for (int i = 0; i < patch.Count; i++)
        {
            foreach (int cell in Beside(patch[i]).Where(cell => !isSeen[cell] && classes[cell] == classes[first]))
            {
                isSeen[cell] = true;
                patch.Add(cell);
            }
        }

        return patch;
    }

    private IEnumerable<int> Beside(int cell)
    {
        if (cell % columns > 0)
            yield return cell - 1;
        if (cell % columns < columns - 1)
            yield return cell + 1;
        if (cell >= columns)
            yield return cell - columns;
        if (cell + columns < classes.Length)
            yield return cell + columns;
    }
}
