namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>Hierarchical clustering that always joins the two groups whose farthest members are nearest, so no group is wider than the last join.</summary>
internal static class CompleteLinkage
{
    /// <param name="apart">The distance between each two items.</param>
    /// <param name="least">It stops at so many groups,</param>
    /// <param name="widest">or before a group would be wider than this.</param>
    public static List<List<int>> Groups(double[][] apart, int least, double widest)
    {
        double[][] between = Array.ConvertAll(apart, row => row.ToArray());
        var groups = Enumerable.Range(0, apart.Length).Select(item => new List<int> { item }).ToList();
        for (List<int> open = [.. Enumerable.Range(0, apart.Length)]; open.Count > least; )
        {
            var (a, b, width) = (0, 0, double.PositiveInfinity);
            for (int i = 1; i < open.Count; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    (a, b, width) =
                        between[open[i]][open[j]] < width
                            ? (open[j], open[i], between[open[i]][open[j]])
                            : (a, b, width);
                }
            }

            if (width > widest)
                break;
            groups[a].AddRange(groups[b]);
            groups[b].Clear();
            open.Remove(b);
            open.ForEach(other =>
                between[a][other] = between[other][a] = Math.Max(between[a][other], between[b][other])
            );
        }

        return groups.FindAll(group => group.Count > 0);
    }
}
