namespace SiteAmpGeo.Geostatistics;

/// <summary>Kriging in two stages, as Nagao, Fukuta and Ito do: to the centres of square cells, and from the four around a place bilinearly.</summary>
public static class NodeGrid
{
    /// <summary>The deviation is interpolated as the value is. Cell edges fall on multiples of the spacing, as a written map's do.</summary>
    /// <param name="kriger">Without drift.</param>
    /// <param name="targets">The places.</param>
    /// <param name="spacing">The side of a cell, in metres.</param>
    public static Estimate[] Predict(Kriger kriger, Targets targets, double spacing)
    {
        var nodes = new OrderedDictionary<(double X, double Y), int>();
        var corners = targets
            .Easting.Zip(targets.Northing, (east, north) => Enumerable
                    .Range(0, 4)
                    .Select(corner =>
                    {
                        double x = east / spacing - 0.5,
                            y = north / spacing - 0.5,
                            column = Math.Floor(x) + corner % 2,
                            row = Math.Floor(y) + corner / 2;
                        nodes.TryAdd((column, row), nodes.Count, out int node);
                        return (Node: node, Weight: (1 - Math.Abs(x - column)) * (1 - Math.Abs(y - row)));
                    })
                    .ToArray())
            .ToList();

        var estimates = kriger.Predict(
            new Targets(
                [.. nodes.Keys.Select(node => (node.X + 0.5) * spacing)],
                [.. nodes.Keys.Select(node => (node.Y + 0.5) * spacing)]
            )
        );
        return
        [
            .. corners.Select(around => new Estimate(
                around.Sum(corner => corner.Weight * estimates[corner.Node].Value),
                Math.Pow(around.Sum(corner => corner.Weight * Math.Sqrt(estimates[corner.Node].Variance)), 2)
            )),
        ];
    }

    /// <summary>Each station estimated from the others by way of the nodes. Of over 300 stations only the nearest take part: twice the neighbours, or 64.</summary>
    public static Estimate[] LeaveOneOut(Observations data, Variogram variogram, int? neighbors, double spacing) =>
        [
            .. ParallelEnumerable
                .Range(0, data.Count)
                .AsOrdered()
                .Select(station =>
                {
                    var near = new int[
                        data.Count <= 300 ? data.Count : Math.Min(data.Count, 1 + (2 * neighbors ?? 64))
                    ];
                    data.Search.Nearest(data.Easting[station], data.Northing[station], near);
                    var others = new Kriger(
                        data.Subset([.. near.Where(other => other != station).Order()]),
                        variogram,
                        neighbors
                    );
                    return Predict(others, new Targets([data.Easting[station]], [data.Northing[station]]), spacing)[0];
                }),
        ];
}
