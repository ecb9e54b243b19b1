using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Chooses the stations that a patch kriges from: all that it reaches, and then those that are the fewest of their own
/// <see cref="StationScopes"/> away. That is a full margin, and ever fewer beyond it. The values have no say.
/// </summary>
/// <param name="data">All stations.</param>
/// <param name="layout">With their stretched places.</param>
/// <param name="size">How many to choose, besides any <see cref="DriftAnchors"/>.</param>
/// <param name="cancellation">Stops the preparation.</param>
internal sealed class PatchStations(Observations data, PatchLayout layout, int size, CancellationToken cancellation)
{
    /// <summary>
    /// This share of a patch's stations is spread evenly over the area, and is in every patch. So the patches nearly
    /// agree on the mean, which is all that shows far from the stations.
    /// </summary>
    private const double CommonShare = 0.25;

    private readonly double[] scopes = StationScopes.Of(layout.X, layout.Y, (int)(CommonShare * size), cancellation);
    private readonly DriftAnchors? anchors = data.Drift.IsEmpty ? null : new DriftAnchors(data, cancellation);

    /// <summary>In ascending order.</summary>
    public int[] Of(Patch patch) => Of(patch, leftOut: []);

    /// <summary>The same, from the stations that are not left out.</summary>
    public int[] Of(Patch patch, HashSet<int> leftOut)
    {
        int[] chosen = ByPlace(patch, leftOut);
        int[] added = anchors?.MissingFrom(chosen) ?? [];
        return [.. chosen.Concat(added.Where(station => !leftOut.Contains(station))).Order()];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] ByPlace(Patch patch, HashSet<int> leftOut)
    {
        var (x, y) = (layout.X, layout.Y);
        List<int> chosen = [];
        var others = new PriorityQueue<int, double>(size + 1);
        for (int station = 0; station < x.Length; station++)
        {
            if (leftOut.Count > 0 && leftOut.Contains(station))
                continue;

            if (patch.Reaches(x[station], y[station]))
            {
                chosen.Add(station);
                continue;
            }

            // The queue gives up the least important first.
            double importance = scopes[station] / patch.DistanceTo(x[station], y[station]);
            if (others.Count < size)
                others.Enqueue(station, importance);
            else
                others.EnqueueDequeue(station, importance);
        }

        while (others.Count > 0 && chosen.Count + others.Count > size)
            others.Dequeue();
        return [.. chosen, .. others.UnorderedItems.Select(item => item.Element)];
    }
}
