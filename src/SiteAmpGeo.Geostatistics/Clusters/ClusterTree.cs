namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Stations halved again and again across their longer side, at the widest gap near its middle. So those that stand
/// together part last.
/// </summary>
internal sealed class ClusterTree
{
    /// <summary>A cut lies at least this share of the side from either end, which keeps the tree shallow.</summary>
    private const double Margin = 0.25;

    /// <summary>The stations, ordered so that each node is one stretch of them.</summary>
    private readonly int[] order;
    private readonly Node? root;

    public ClusterTree(IReadOnlyList<double> easting, IReadOnlyList<double> northing)
    {
        Easting = [.. easting];
        Northing = [.. northing];
        order = [.. Enumerable.Range(0, Count)];
        root = Count == 0 ? null : Build(0, Count);
    }

    public double[] Easting { get; }

    public double[] Northing { get; }

    public int Count => Easting.Length;

    /// <summary>The largest groups that are no wider than a size, with neighbours next to each other.</summary>
    public List<int[]> Cut(double size)
    {
        List<int[]> clusters = [];
        if (root is not null)
            Collect(root, size, clusters);
        return clusters;
    }

    private static double SideOf(ReadOnlySpan<int> stations, double[] coordinates)
    {
        double least = double.PositiveInfinity;
        double most = double.NegativeInfinity;
        foreach (int station in stations)
        {
            least = Math.Min(least, coordinates[station]);
            most = Math.Max(most, coordinates[station]);
        }

        return most - least;
    }

    /// <summary>How many of the sorted coordinates lie before the widest gap that reaches the middle part.</summary>
    private static int CountBeforeWidestGap(double[] sorted)
    {
        double margin = Margin * (sorted[^1] - sorted[0]);
        int count = 1;
        double widest = 0;
        for (int i = 1; i < sorted.Length; i++)
        {
            bool reachesMiddle = sorted[i] >= sorted[0] + margin && sorted[i - 1] <= sorted[^1] - margin;
            double gap = sorted[i] - sorted[i - 1];
            if (reachesMiddle && gap > widest)
            {
                widest = gap;
                count = i;
            }
        }

        return count;
    }

    private Node Build(int from, int to)
    {
        var stations = order.AsSpan(from..to);
        double width = SideOf(stations, Easting);
        double height = SideOf(stations, Northing);
        double side = Math.Max(width, height);
        if (side == 0)
            return new Node(from, to, side, Halves: []);

        double[] along = width >= height ? Easting : Northing;
        double[] coordinates = Array.ConvertAll(order[from..to], station => along[station]);
        coordinates.AsSpan().Sort(stations);
        int cut = from + CountBeforeWidestGap(coordinates);
        return new Node(from, to, side, [Build(from, cut), Build(cut, to)]);
    }

    private void Collect(Node node, double size, List<int[]> clusters)
    {
        if (node.Side <= size)
        {
            clusters.Add(order[node.From..node.To]);
            return;
        }

        foreach (var half in node.Halves)
            Collect(half, size, clusters);
    }

    private sealed record Node(int From, int To, double Side, Node[] Halves);
}
