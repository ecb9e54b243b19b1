namespace SiteAmpGeo.IO;

/// <summary>The part of a stratum that is nearer to one penetration test than to any other. The rule is ours.</summary>
internal readonly record struct TestZone(double Depth, double Top, double Base)
{
    /// <summary>How far above and below it a test speaks for the ground, in metres.</summary>
    private const double Reach = 1.5;

    /// <param name="depths">Those of the tests in one stratum, from the top down.</param>
    /// <param name="top">The stratum's.</param>
    /// <param name="bottom">Likewise.</param>
    public static IEnumerable<TestZone> Of(IReadOnlyList<double> depths, double top, double bottom)
    {
        double[] edges = [top, .. depths.Zip(depths.Skip(1), (upper, lower) => (upper + lower) / 2), bottom];
        return depths.Select((depth, i) => new TestZone(depth, edges[i], edges[i + 1]));
    }

    /// <summary>As much of the zone as the test reaches.</summary>
    public Stretch Holding(double? nValue) =>
        new(Math.Max(Top, Depth - Reach), Math.Min(Base, Depth + Reach), layer => layer with { NValue = nValue });
}
