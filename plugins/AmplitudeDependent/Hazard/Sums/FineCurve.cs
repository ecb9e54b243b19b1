using System.Runtime.InteropServices;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// A bedrock curve resampled finely on log axes. One instance is filled again for each curve, so that a map makes
/// little garbage.
/// </summary>
internal sealed class FineCurve
{
    /// <summary>A curve from level 0 is followed down to its first other level over this.</summary>
    public const double FirstLevelOverLowest = 64;

    /// <summary>The most that ln of the probability falls across a bin. The sum is then good to about 0.05 %.</summary>
    private const double UsualFall = 0.07;

    /// <summary>Below this probability, bins are four times as coarse.</summary>
    private const double Remote = 1e-7;

    /// <summary>The most that ln of the level rises across a bin, so that the factor's bends are followed.</summary>
    private const double WidestBin = 0.15;

    private const int MostBinsInStretch = 400;

    private static readonly double[] SharesOfFirstLevel =
    [
        1 / FirstLevelOverLowest,
        0.04,
        0.1,
        0.2,
        0.3,
        0.4,
        0.5,
        0.6,
        0.7,
        0.8,
        0.9,
        1,
    ];

    private readonly List<double> logLevels = [];
    private readonly List<double> probabilities = [];

    public ReadOnlySpan<double> LogLevels => CollectionsMarshal.AsSpan(logLevels);

    public ReadOnlySpan<double> Probabilities => CollectionsMarshal.AsSpan(probabilities);

    /// <summary>The most probability that may lie under the first level.</summary>
    public double Below { get; private set; }

    /// <summary>The least probability above 0 that the curve gives; 0 if it has none.</summary>
    public double Least { get; private set; }

    /// <summary>It goes on to a level with a probability of 0, so nothing lies beyond its end.</summary>
    public bool ReachesZero { get; private set; }

    /// <param name="curve">As given.</param>
    /// <param name="withStepToZero">Whether to include the fall from its least probability to 0.</param>
    public void Resample(RockCurve curve, bool withStepToZero)
    {
        double[] levels = curve.Levels;
        double[] given = curve.Probabilities;
        logLevels.Clear();
        probabilities.Clear();

        int first = levels[0] > 0 ? 0 : 1;
        if (first == 0)
            Add(Math.Log(levels[0]), given[0]);
        else
            AddFromZero(levels[1], given[0], given[1]);

        int last = first;
        for (; last + 1 < given.Length && given[last + 1] > 0; last++)
            AddOnLogAxes(Math.Log(levels[last + 1]), given[last + 1]);

        Below = (first == 0 ? 1 : given[0]) - probabilities[0];
        Least = given[last] > 0 ? given[last] : given[0];
        ReachesZero = given[^1] == 0;
        if (ReachesZero && withStepToZero && given[last] > 0)
            Add(Math.Log(levels[last + 1]), 0);
    }

    private void Add(double logLevel, double probability)
    {
        logLevels.Add(logLevel);
        probabilities.Add(probability);
    }

    /// <summary>Level 0 has no logarithm, so this stretch falls exponentially in the level, or straight to 0.</summary>
    private void AddFromZero(double level, double atZero, double atLevel)
    {
        foreach (double share in SharesOfFirstLevel)
        {
            double probability = atLevel > 0 ? atLevel * Math.Pow(atZero / atLevel, 1 - share) : atZero * (1 - share);
            Add(Math.Log(share * level), probability);
        }
    }

    private void AddOnLogAxes(double logLevel, double probability)
    {
        double start = logLevels[^1];
        double fall = Math.Log(probabilities[^1]) - Math.Log(probability);
        double widestFall = probabilities[^1] > Remote ? UsualFall : 4 * UsualFall;
        double needed = Math.Max(fall / widestFall, (logLevel - start) / WidestBin);
        int bins = (int)Math.Clamp(Math.Ceiling(needed), 1, MostBinsInStretch);
        double ratio = Math.Exp(-fall / bins);
        for (int bin = 1; bin < bins; bin++)
            Add(start + (logLevel - start) * bin / bins, probabilities[^1] * ratio);
        Add(logLevel, probability);
    }
}
