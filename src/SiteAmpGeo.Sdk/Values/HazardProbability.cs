namespace SiteAmpGeo.Sdk;

/// <summary>The probability that some shaking is reached within a span of years.</summary>
public static class HazardProbability
{
    public static Quantity Quantity { get; } = new() { Measure = "hazard probability" };

    /// <summary>Between the classes of J-SHIS's maps: 0.1, 3, 6 and 26 %.</summary>
    public static ImmutableArray<double> Breaks { get; } = [0.001, 0.03, 0.06, 0.26];
}
