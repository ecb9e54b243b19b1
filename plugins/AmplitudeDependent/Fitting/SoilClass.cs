using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The records in one class of soil. The paper's classes are in figures, so these are ours.</summary>
internal sealed record SoilClass(string Label, IReadOnlyList<Point> Points)
{
    private static readonly double[] Avs30Edges = [0, 150, 250, 350, 450, double.PositiveInfinity];
    private static readonly double[] SnEdges = [double.NegativeInfinity, -0.25, 0, 0.25, 0.5, double.PositiveInfinity];

    public static IEnumerable<SoilClass> Divide(IReadOnlyList<Point> points, SoilIndex soil)
    {
        double[] edges = soil == SoilIndex.Sn ? SnEdges : Avs30Edges;
        for (int i = 0; i < edges.Length - 1; i++)
        {
            double leastG = soil.ToG(edges[i]);
            double mostG = soil.ToG(edges[i + 1]);
            var inside = points.Where(point => point.G >= leastG && point.G < mostG).ToList();
            yield return new SoilClass($"{soil.Title()} {DescribeClass(edges, i)}", inside);
        }
    }

    /// <summary>Its records in half decades of reference motion, from the weakest.</summary>
    public IEnumerable<MotionClass> ByMotion() =>
        Points
            .GroupBy(point => Math.Floor(2 * point.X) / 2)
            .OrderBy(halfDecade => halfDecade.Key)
            .Select(halfDecade => new MotionClass(Math.Pow(10, halfDecade.Key), [.. halfDecade]));

    private static string DescribeClass(double[] edges, int i)
    {
        if (i == 0)
            return $"under {edges[1]}";
        if (i == edges.Length - 2)
            return $"from {edges[i]}";
        return $"{edges[i]} to {edges[i + 1]}";
    }
}

/// <summary>The records in half a decade of reference motion.</summary>
internal sealed record MotionClass(double From, IReadOnlyList<Point> Points)
{
    public double To => From * Math.Sqrt(10);
}
