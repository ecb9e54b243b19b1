namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>
/// Hierarchical clustering that always joins the two groups whose farthest members are nearest, so no group is wider
/// than the last join.
/// </summary>
internal static class CompleteLinkage
{
    /// <param name="distances">Between each two items.</param>
    /// <param name="fewest">It stops at so many groups,</param>
    /// <param name="widest">or before a group would be wider than this.</param>
    /// <param name="context">Takes the progress.</param>
    public static List<List<int>> Groups(double[][] distances, int fewest, double widest, RunContext context)
    {
        // A group goes by the index of its first item. It is open until it is joined to an earlier one.
        List<int> open = [.. Enumerable.Range(0, distances.Length)];
        var groups = open.ConvertAll(item => new List<int> { item });
        double[][] between = Array.ConvertAll(distances, row => row.ToArray());

        while (open.Count > fewest)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            context.Progress?.Report(1 - (double)open.Count / distances.Length);

            var (earlier, later, width) = NarrowestJoin(open, between);
            if (width > widest || double.IsPositiveInfinity(width))
                break;

            groups[earlier].AddRange(groups[later]);
            groups[later].Clear();
            open.Remove(later);
            foreach (int other in open)
            {
                double farthest = Math.Max(between[earlier][other], between[later][other]);
                between[earlier][other] = farthest;
                between[other][earlier] = farthest;
            }
        }

        return groups.FindAll(group => group.Count > 0);
    }

    /// <summary>Its width is infinite if no two groups have a finite distance.</summary>
    private static Join NarrowestJoin(List<int> open, double[][] between)
    {
        var narrowest = new Join(Earlier: 0, Later: 0, Width: double.PositiveInfinity);
        for (int i = 1; i < open.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double width = between[open[i]][open[j]];
                if (width < narrowest.Width)
                    narrowest = new Join(open[j], open[i], width);
            }
        }

        return narrowest;
    }

    private readonly record struct Join(int Earlier, int Later, double Width);
}
