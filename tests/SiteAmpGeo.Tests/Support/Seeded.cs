namespace SiteAmpGeo.Tests;

/// <summary>Property tests that try the same cases on every run.</summary>
internal static class Seeded
{
    public static void Cases(int count, Action<Random> check)
    {
        for (int seed = 0; seed < count; seed++)
        {
            if (Record.Exception(() => check(new Random(seed))) is { } failure)
                throw new Xunit.Sdk.XunitException($"With seed {seed}: {failure.Message}", failure);
        }
    }

    public static double Between(this Random random, double low, double high) =>
        low + (high - low) * random.NextDouble();

    public static double Normal(this Random random) => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);

    public static double[] Many(this Random random, int count, double low, double high) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Between(low, high))];
}
