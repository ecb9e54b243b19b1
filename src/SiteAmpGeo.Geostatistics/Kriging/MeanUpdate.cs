namespace SiteAmpGeo.Geostatistics;

/// <summary>What a prior on the mean does to b, in the symbols of <see cref="KrigingSystem"/>.</summary>
/// <param name="Shift">d, which is added to b.</param>
/// <param name="Variance">k, that of b afterward.</param>
internal readonly record struct MeanUpdate(double Shift, double Variance)
{
    public static MeanUpdate None { get; } = new(Shift: 0, Variance: 1);

    /// <summary>Bayes' rule, where the stations give b as R times the mean, with a variance of 1.</summary>
    public static MeanUpdate From(double expected, double variance, double b, double r)
    {
        double priorVariance = variance * r * r;
        return new MeanUpdate((expected * r - b) / (1 + priorVariance), priorVariance / (1 + priorVariance));
    }
}
