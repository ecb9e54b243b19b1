using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>
/// The criteria of the SESAME guidelines (2004) for a reliable H/V curve and a clear peak. One that needs the scatter
/// between windows fails where there is one window.
/// </summary>
internal sealed class Sesame
{
    private const int ClarityCriteriaNeeded = 5;

    private static readonly string[] Numerals = ["i", "ii", "iii", "iv", "v", "vi"];

    private static readonly Threshold[] Thresholds =
    [
        new(UnderHz: 0.2, Epsilon: 0.25, Theta: 3),
        new(UnderHz: 0.5, Epsilon: 0.2, Theta: 2.5),
        new(UnderHz: 1, Epsilon: 0.15, Theta: 2),
        new(UnderHz: 2, Epsilon: 0.1, Theta: 1.78),
        new(UnderHz: double.PositiveInfinity, Epsilon: 0.05, Theta: 1.58),
    ];

    private readonly Spectrum mean;
    private readonly double f0;

    // Whether each criterion is met, in the order of the guidelines.
    private readonly bool[] reliability;
    private readonly bool[] clarity;

    public Sesame(Spectrum mean, Peak peak, double[] windowPeaks, HvsrSettings settings)
    {
        this.mean = mean;
        f0 = peak.Frequency;
        FrequencyDeviation = StandardDeviation(windowPeaks);
        IsOnFlank = HvCurve.IsOnFlank(mean, peak);

        reliability = Reliability(settings.WindowSeconds, windowPeaks.Length);
        clarity = Clarity(peak, settings.PeakBand);
    }

    /// <summary>σf: the scatter of the windows' peak frequencies, in Hz.</summary>
    public double FrequencyDeviation { get; }

    /// <summary>Our own check: the curve goes higher just outside the band that was searched.</summary>
    public bool IsOnFlank { get; }

    public bool IsReliable => reliability.All(isMet => isMet);

    public bool IsClear => clarity.Count(isMet => isMet) >= ClarityCriteriaNeeded && !IsOnFlank;

    /// <summary>The criteria that failed, by their numbers in the guidelines.</summary>
    public string FailedReliability => NumeralsOfFailed(reliability);

    /// <inheritdoc cref="FailedReliability"/>
    public string FailedClarity => NumeralsOfFailed(clarity);

    private bool[] Reliability(double windowSeconds, int windowCount)
    {
        bool enoughCyclesInWindow = f0 > 10 / windowSeconds;
        bool enoughCyclesInAll = windowSeconds * windowCount * f0 > 200;
        bool littleScatterNearPeak = ScatterNearPeakIsUnder(f0 > 0.5 ? 2 : 3);
        return [enoughCyclesInWindow, enoughCyclesInAll, littleScatterNearPeak];
    }

    private bool[] Clarity(Peak peak, FrequencyBand band)
    {
        var threshold = Thresholds.First(row => f0 < row.UnderHz);

        var (fallsToHalfBelow, fallsToHalfAbove) = HvCurve.FallsToHalf(mean, peak);
        bool isHigh = peak.Height > 2;
        bool keepsItsPlace = PeakStays(deviations: 1, band) && PeakStays(deviations: -1, band);
        bool frequencyIsSteady = FrequencyDeviation < threshold.Epsilon * f0;
        bool heightIsSteady = ScatterFactor(mean.Frequencies.IndexOf(f0)) < threshold.Theta;
        return [fallsToHalfBelow, fallsToHalfAbove, isHigh, keepsItsPlace, frequencyIsSteady, heightIsSteady];
    }

    /// <summary>σA at the mean's i-th frequency: the factor that is one standard deviation. NaN if unknown.</summary>
    private double ScatterFactor(int i) => Math.Pow(10, mean.Deviations?[i] ?? double.NaN);

    private bool ScatterNearPeakIsUnder(double limit) =>
        Enumerable
            .Range(0, mean.Frequencies.Length)
            .Where(i => mean.Frequencies[i] > f0 / 2 && mean.Frequencies[i] < 2 * f0)
            .All(i => ScatterFactor(i) < limit);

    /// <summary>Whether the curve so many standard deviations above the mean peaks within 5 % of f0.</summary>
    private bool PeakStays(double deviations, FrequencyBand band)
    {
        if (mean.Deviations is null)
            return false;

        var heights = mean.Amplitudes.Select((height, i) => height * Math.Pow(ScatterFactor(i), deviations));
        var curve = new Spectrum(mean.Site, mean.Frequencies, heights);
        return HvCurve.Summit(curve, band) is { } moved && Math.Abs(moved.Frequency / f0 - 1) <= 0.05;
    }

    private static double StandardDeviation(double[] values)
    {
        double centre = values.Average();
        double sumOfSquares = values.Sum(value => (value - centre) * (value - centre));
        return Math.Sqrt(sumOfSquares / (values.Length - 1));
    }

    private static string NumeralsOfFailed(bool[] criteria) =>
        string.Join(' ', Numerals.Take(criteria.Length).Where((_, i) => !criteria[i]));

    /// <param name="UnderHz">The row is for an f0 under this.</param>
    /// <param name="Epsilon">The most that the windows' peak frequencies may scatter, as a share of f0.</param>
    /// <param name="Theta">The most that the height may, as a factor.</param>
    private sealed record Threshold(double UnderHz, double Epsilon, double Theta);
}
