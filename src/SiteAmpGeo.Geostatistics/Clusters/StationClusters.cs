namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Stations grouped so that leaving out a group tests a map fairly. A station with a twin beside it is easy to predict,
/// and a map's cell has no such twin. So the groups are made just large enough that a station left out is about as far
/// from those that remain as the cells are from the stations.
/// </summary>
public sealed class StationClusters
{
    private const int MostFolds = 10;

    /// <summary>Clusters are never made so large that fewer than this are left.</summary>
    private const int FewestClusters = 4;

    /// <summary>Each size that is tried is this many times the one before.</summary>
    private const double Growth = 1.4;

    /// <summary>A station left out counts as far enough at this share of a cell's distance. The mark is ours.</summary>
    private const double FarEnough = 2.0 / 3;

    /// <summary>A station's few nearest mostly include one of another fold, which spares a search of its own.</summary>
    private const int NearestToTry = 8;

    /// <summary>The two kinds of distance are compared at each of these quantiles.</summary>
    private static readonly double[] Quantiles = [0.1, 0.25, 0.5, 0.75];

    private readonly double[] heldOutDistances;

    private StationClusters(ClusterTree tree, double size, IReadOnlyList<double> cellDistances)
    {
        var clusters = tree.Cut(size);
        Count = clusters.Count;
        var clusterOf = new int[tree.Count];
        foreach (var (index, members) in clusters.Index())
        {
            foreach (int station in members)
                clusterOf[station] = index;
        }

        // Neighbouring clusters have neighbouring numbers, and so fall into different folds.
        ClusterOf = [.. clusterOf];
        FoldOf = [.. clusterOf.Select(cluster => cluster % MostFolds)];
        heldOutDistances = DistancesToOtherFolds(tree);
        CellDistance = Descriptive.Quantile(cellDistances, 0.5);
        ReachesCells = Quantiles.All(share =>
            Descriptive.Quantile(heldOutDistances, share) >= FarEnough * Descriptive.Quantile(cellDistances, share)
        );
    }

    public int Count { get; }

    /// <summary>For each station, from 0 to one less than <see cref="Count"/>.</summary>
    public ImmutableArray<int> ClusterOf { get; }

    /// <summary>For each station, which of at most ten folds its cluster is left out with.</summary>
    public ImmutableArray<int> FoldOf { get; }

    /// <summary>The median distance from a cell to its nearest station.</summary>
    public double CellDistance { get; }

    /// <summary>The median distance from a station to the nearest that remains when its fold is left out.</summary>
    public double HeldOutDistance => Descriptive.Quantile(heldOutDistances, 0.5);

    /// <summary>False where the cells lie further from the stations than any cluster does from the others.</summary>
    public bool ReachesCells { get; }

    /// <summary>The smallest clusters that test a map fairly. Well spread stations each stand alone.</summary>
    /// <param name="easting">Of the stations.</param>
    /// <param name="northing">Of the stations.</param>
    /// <param name="cellDistances">
    /// From some of the map's cells to the nearest station. By default, from places between the stations.
    /// </param>
    public static StationClusters For(
        IReadOnlyList<double> easting,
        IReadOnlyList<double> northing,
        IReadOnlyList<double>? cellDistances = null
    )
    {
        var tree = new ClusterTree(easting, northing);
        cellDistances ??= DistancesBetweenStations(easting, northing);

        var clusters = new StationClusters(tree, size: 0, cellDistances);
        double size = Descriptive.Quantile(cellDistances, Quantiles[^1]) / 4;
        while (!clusters.ReachesCells && size > 0 && tree.Cut(size).Count >= FewestClusters)
        {
            clusters = new StationClusters(tree, size, cellDistances);
            size *= Growth;
        }

        return clusters;
    }

    /// <summary>From the midpoints of pairs of stations, drawn with a fixed seed, to the nearest station.</summary>
    private static double[] DistancesBetweenStations(IReadOnlyList<double> easting, IReadOnlyList<double> northing)
    {
        const int Pairs = 1000;
        var search = new NeighborSearch(easting, northing);
        var random = new Random(1);
        var distances = new double[easting.Count == 0 ? 0 : Pairs];
        for (int i = 0; i < distances.Length; i++)
        {
            int a = random.Next(easting.Count);
            int b = random.Next(easting.Count);
            distances[i] = search.Distance((easting[a] + easting[b]) / 2, (northing[a] + northing[b]) / 2);
        }

        return distances;
    }

    private double[] DistancesToOtherFolds(ClusterTree tree)
    {
        var distances = new double[tree.Count];
        var search = new NeighborSearch(tree.Easting, tree.Northing);
        var nearest = new int[Math.Min(NearestToTry, tree.Count)];
        var searchOutside = new NeighborSearch?[MostFolds];
        for (int station = 0; station < distances.Length; station++)
        {
            double x = tree.Easting[station];
            double y = tree.Northing[station];
            int fold = FoldOf[station];
            search.Nearest(x, y, nearest);
            int found = Array.FindIndex(nearest, other => FoldOf[other] != fold);
            if (found >= 0)
            {
                distances[station] = double.Hypot(tree.Easting[nearest[found]] - x, tree.Northing[nearest[found]] - y);
                continue;
            }

            searchOutside[fold] ??= SearchOutside(tree, fold);
            distances[station] = searchOutside[fold]!.Distance(x, y);
        }

        return distances;
    }

    private NeighborSearch SearchOutside(ClusterTree tree, int fold)
    {
        int[] others = [.. Enumerable.Range(0, tree.Count).Where(station => FoldOf[station] != fold)];
        return new NeighborSearch(
            Array.ConvertAll(others, station => tree.Easting[station]),
            Array.ConvertAll(others, station => tree.Northing[station])
        );
    }
}
