namespace SiteAmpGeo.Tests;

/// <summary>For simulations with one fixed seed.</summary>
internal static class RandomDraws
{
    public static double Between(this Random random, double low, double high) =>
        low + (high - low) * random.NextDouble();

    public static double Normal(this Random random) => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);

    public static double[] Many(this Random random, int count, double low, double high) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Between(low, high))];
}
