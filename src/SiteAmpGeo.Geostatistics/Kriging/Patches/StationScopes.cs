using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The size of the ground that each station stands for when the stations are thinned. A few, evenly spread, stand for
/// much, and most for little. The rule is ours.
/// </summary>
internal static class StationScopes
{
    // A scope is the station's gap, plus so many times the distance to this neighbour. That keeps close pairs, which
    // average the nugget away, as long as the stations around them.
    private const double NeighborDistances = 2;
    private const int Neighbor = 8;

    /// <param name="x">Of each station.</param>
    /// <param name="y">Of each station.</param>
    /// <param name="boundless">So many, with the widest gaps, have an infinite scope.</param>
    /// <param name="cancellation">Is heeded at each station.</param>
    public static double[] Of(double[] x, double[] y, int boundless, CancellationToken cancellation)
    {
        var search = new NeighborSearch(x, y);
        double[] gaps = Gaps(x, y, search, cancellation);
        var scopes = new double[x.Length];
        var nearest = new int[Math.Min(Neighbor + 1, x.Length)];
        for (int station = 0; station < x.Length; station++)
        {
            cancellation.ThrowIfCancellationRequested();
            search.Nearest(x[station], y[station], nearest);
            scopes[station] = gaps[station] + NeighborDistances * Distance(x, y, station, nearest[^1]);
        }

        foreach (int station in Enumerable.Range(0, x.Length).OrderByDescending(i => gaps[i]).Take(boundless))
            scopes[station] = double.PositiveInfinity;
        return scopes;
    }

    /// <summary>
    /// Takes the stations one by one from the westernmost, each time the one furthest from all that are taken. Its gap
    /// is that distance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Gaps(double[] x, double[] y, NeighborSearch search, CancellationToken cancellation)
    {
        var stations = Enumerable.Range(0, x.Length);
        int first = stations.MinBy(station => (x[station], y[station]));
        double[] gaps = [.. stations.Select(station => Distance(x, y, station, first))];
        var waiting = new PriorityQueue<int, double>();
        foreach (int station in stations.Where(station => station != first))
            waiting.Enqueue(station, -gaps[station]);
        gaps[first] = gaps.Max();

        var isTaken = new bool[x.Length];
        isTaken[first] = true;
        while (waiting.TryDequeue(out int station, out double priority))
        {
            cancellation.ThrowIfCancellationRequested();
            bool hasShrunk = gaps[station] < -priority;
            if (hasShrunk)
            {
                waiting.Enqueue(station, -gaps[station]);
                continue;
            }

            isTaken[station] = true;
            foreach (int other in search.Within(x[station], y[station], gaps[station]))
            {
                if (!isTaken[other])
                    gaps[other] = Math.Min(gaps[other], Distance(x, y, station, other));
            }
        }

        return gaps;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Distance(double[] x, double[] y, int a, int b) =>
        Math.Sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
}
