using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Stations dealt into folds. Those of one fold are left out together.</summary>
internal sealed class StationFolds
{
    /// <summary>The pattern of folds repeats after this many blocks, eastward and northward.</summary>
    private const int BlockPeriod = 3;

    private readonly int[] foldOfStation;
    private readonly StationClusters? clusters;

    private StationFolds(int[] foldOfStation, StationClusters? clusters = null)
    {
        this.clusters = clusters;
        this.foldOfStation = foldOfStation;

        var folds = Enumerable.Range(0, foldOfStation.Length).GroupBy(station => foldOfStation[station]);
        Testable = [.. folds.Select(fold => fold.ToArray()).Where(fold => fold.Length < foldOfStation.Length)];
    }

    /// <summary>The stations of each fold that leaves some others to train on.</summary>
    public IReadOnlyList<int[]> Testable { get; }

    public static StationFolds OneEach(int stations) => new([.. Enumerable.Range(0, stations)]);

    public static StationFolds ByCluster(StationClusters clusters) => new([.. clusters.FoldOf], clusters);

    /// <summary>
    /// Square blocks are dealt into nine folds so that no two in a fold touch: nine fits, however many blocks there
    /// are. Without a size there is one block, and nothing to test.
    /// </summary>
    public static StationFolds ByBlock(Locations at, double? blockMetres)
    {
        var folds = new int[at.Count];
        if (blockMetres is { } size)
        {
            for (int i = 0; i < folds.Length; i++)
                folds[i] = BlockPeriod * PlaceInPeriod(at.Easting[i], size) + PlaceInPeriod(at.Northing[i], size);
        }

        return new StationFolds(folds);
    }

    /// <summary>Stations with one number count as one piece of evidence.</summary>
    public int ClusterOf(int station) => clusters?.ClusterOf[station] ?? station;

    public IEnumerable<int> StationsOutside(int[] fold) =>
        Enumerable.Range(0, foldOfStation.Length).Where(station => foldOfStation[station] != foldOfStation[fold[0]]);

    /// <summary>For each station, the mean of the values outside its fold; NaN if there are none.</summary>
    public double[] MeansOfOthers(double[] values)
    {
        double total = values.Sum();
        var means = new double[values.Length];
        Array.Fill(means, double.NaN);
        foreach (int[] fold in Testable)
        {
            double ownTotal = fold.Sum(station => values[station]);
            double mean = (total - ownTotal) / (values.Length - fold.Length);
            foreach (int station in fold)
                means[station] = mean;
        }

        return means;
    }

    /// <summary>0, 1 or 2, for negative coordinates too.</summary>
    private static int PlaceInPeriod(double coordinate, double blockSize)
    {
        long block = (long)Math.Floor(coordinate / blockSize);
        return (int)((block % BlockPeriod + BlockPeriod) % BlockPeriod);
    }
}
