namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Kriging in two stages, as Nagao, Fukuta and Ito do: to the centres of square cells, and from the four around a place
/// bilinearly.
/// </summary>
public static class NodeGrid
{
    /// <summary>Up to this many stations, leave-one-out uses all the others.</summary>
    private const int MaxStationsForAll = 300;

    private const int UsualNearStations = 64;

    /// <summary>
    /// The deviation is interpolated as the value is. Cell edges fall on multiples of the spacing, as a written
    /// map's do.
    /// </summary>
    /// <param name="kriger">Without drift.</param>
    /// <param name="targets">The places.</param>
    /// <param name="spacing">The side of a cell, in metres.</param>
    public static Estimate[] Predict(Kriger kriger, Targets targets, double spacing)
    {
        var nodes = new NodeSet(spacing);
        var cornersOfTargets = targets.Easting.Zip(targets.Northing, nodes.AddAround).ToArray();
        double? step = GridStep.Of(targets, [.. targets.Usable()]);
        var atNodes = kriger.Predict(nodes.ToTargets() with { MapStep = step });
        return Array.ConvertAll(cornersOfTargets, corners => Interpolate(corners, atNodes));
    }

    /// <summary>
    /// Each station estimated from the others by way of the nodes. Of over 300 stations only the nearest take part:
    /// twice the neighbours, or 64.
    /// </summary>
    public static Estimate[] LeaveOneOut(Observations data, Variogram variogram, int? neighbors, double spacing) =>
        LeaveOneOut(data, variogram, neighbors, spacing, progress: null, CancellationToken.None);

    /// <summary>The same, with progress and cancellation.</summary>
    public static Estimate[] LeaveOneOut(
        Observations data,
        Variogram variogram,
        int? neighbors,
        double spacing,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        int done = 0;
        Estimate FromOthers(int station)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report((double)Interlocked.Increment(ref done) / data.Count);
            var kriger = new Kriger(OthersAround(station, data, neighbors), variogram, neighbors);
            var place = new Targets([data.Easting[station]], [data.Northing[station]]);
            return Predict(kriger, place, spacing)[0];
        }

        return
        [
            .. ParallelEnumerable.Range(0, data.Count).AsOrdered().WithCancellation(cancellation).Select(FromOthers),
        ];
    }

    private static Observations OthersAround(int station, Observations data, int? neighbors)
    {
        int others = 2 * neighbors ?? UsualNearStations;
        int count = data.Count <= MaxStationsForAll ? data.Count : Math.Min(data.Count, 1 + others);

        var nearest = new int[count];
        data.Search.Nearest(data.Easting[station], data.Northing[station], nearest);
        return data.Subset([.. nearest.Where(other => other != station).Order()]);
    }

    private static Estimate Interpolate(Corner[] corners, Estimate[] atNodes)
    {
        double value = 0;
        double deviation = 0;
        foreach (var (node, weight) in corners)
        {
            value += weight * atNodes[node].Value;
            deviation += weight * Math.Sqrt(atNodes[node].Variance);
        }

        return new Estimate(value, Math.Pow(deviation, 2));
    }

    private readonly record struct Corner(int Node, double Weight);

    /// <summary>The nodes that some places need, each once, numbered as they are met.</summary>
    private sealed class NodeSet(double spacing)
    {
        private readonly OrderedDictionary<(double Column, double Row), int> numbers = [];

        /// <summary>The four nodes around a place, with their bilinear weights.</summary>
        public Corner[] AddAround(double easting, double northing)
        {
            // In these coordinates the nodes are at whole numbers.
            double x = easting / spacing - 0.5;
            double y = northing / spacing - 0.5;

            var corners = new Corner[4];
            for (int corner = 0; corner < corners.Length; corner++)
            {
                double column = Math.Floor(x) + corner % 2;
                double row = Math.Floor(y) + corner / 2;
                double weight = (1 - Math.Abs(x - column)) * (1 - Math.Abs(y - row));
                numbers.TryAdd((column, row), numbers.Count, out int node);
                corners[corner] = new Corner(node, weight);
            }

            return corners;
        }

        public Targets ToTargets() =>
            new(
                [.. numbers.Keys.Select(node => (node.Column + 0.5) * spacing)],
                [.. numbers.Keys.Select(node => (node.Row + 0.5) * spacing)]
            );
    }
}
