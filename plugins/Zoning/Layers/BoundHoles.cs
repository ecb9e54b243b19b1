namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Finds the holes of a patch that must be cut to the region with its shell: those that are not well inside the region,
/// and those that a chain of touching holes joins to one of them or to the shell. With the region's edge, such a chain
/// may divide the polygon. The other holes are free: the cut leaves them as they are.
/// </summary>
internal static class BoundHoles
{
    public static (IReadOnlyList<Ring> Bound, IReadOnlyList<Ring> Free) Split(
        Outline outline,
        Outlines outlines,
        RegionClipper clipper
    )
    {
        if (!clipper.HasRegion || clipper.LeavesWhole(outlines.Draw(outline.Shell, [])))
            return ([], outline.Holes);

        // Rings are counted from the shell. Each leads to a lower one of its chain, or to itself.
        const int Shell = 0;
        int[] lower = [.. Enumerable.Range(Shell, 1 + outline.Holes.Count)];
        Dictionary<Corner, int> firstAtPinch = [];
        foreach (var (index, ring) in outline.Holes.Prepend(outline.Shell).Index())
        {
            if (index != Shell && !clipper.LeavesWhole(outlines.Draw(ring, [])))
                Join(lower, index, Shell);

            foreach (var pinch in outlines.CornersOf(ring).Where(corner => corner.IsPinch))
            {
                if (firstAtPinch.Remove(pinch, out int touched))
                    Join(lower, index, touched);
                else
                    firstAtPinch[pinch] = index;
            }
        }

        bool IsBound(int hole) => Lowest(lower, hole + 1) == Shell;

        var holes = outline.Holes;
        return ([.. holes.Where((_, hole) => IsBound(hole))], [.. holes.Where((_, hole) => !IsBound(hole))]);
    }

    private static void Join(int[] lower, int ring, int other)
    {
        int first = Lowest(lower, ring);
        int second = Lowest(lower, other);
        lower[Math.Max(first, second)] = Math.Min(first, second);
    }

    private static int Lowest(int[] lower, int ring)
    {
        while (lower[ring] != ring)
        {
            lower[ring] = lower[lower[ring]];
            ring = lower[ring];
        }

        return ring;
    }
}
