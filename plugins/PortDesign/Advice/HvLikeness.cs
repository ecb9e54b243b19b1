using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>
/// Whether two sites' H/V are alike. Section 3.1(2) asks that of the peak's frequency, its height and the shape, and
/// gives no numbers: the marks are ours.
/// </summary>
internal sealed class HvLikeness(HvPair hv, FrequencyBand peakBand)
{
    private const double FrequencyFactor = 1.2;
    private const double HeightFactor = 1.5;
    private static readonly FrequencyBand ShapeBand = new(0.2, 5);

    private readonly Peak? referencePeak = HighPeak(hv.Reference, peakBand);
    private readonly Peak? targetPeak = HighPeak(hv.Target, peakBand);
    private readonly double shapeDifference = HvCurve.Difference(
        HvCurve.Shape(hv.Reference, ShapeBand),
        HvCurve.Shape(hv.Target, ShapeBand)
    );

    public bool AreAlike => PeaksAreAlike() && shapeDifference <= HvCurve.Alike;

    public string Describe() =>
        $"{DescribePeaks()}, and the curves differ by {shapeDifference:0.00} in log10. "
        + $"Alike means within {FrequencyFactor} times in frequency, {HeightFactor} in height, "
        + $"and {HvCurve.Alike} in shape.";

    private static Peak? HighPeak(Spectrum curve, FrequencyBand band)
    {
        var summit = HvCurve.Summit(curve, band);
        return summit?.Height > ClearPeak.HvThreshold ? summit : null;
    }

    private static bool IsWithin(double factor, double one, double other) =>
        Math.Abs(Math.Log(one / other)) <= Math.Log(factor);

    private bool PeaksAreAlike()
    {
        if (referencePeak is not { } reference || targetPeak is not { } target)
            return referencePeak is null && targetPeak is null;

        return IsWithin(FrequencyFactor, reference.Frequency, target.Frequency)
            && IsWithin(HeightFactor, reference.Height, target.Height);
    }

    private string DescribePeaks()
    {
        if (referencePeak is { } reference && targetPeak is { } target)
            return $"H/V peaks at {Describe(target)}, against the reference's {Describe(reference)}";

        return referencePeak is null && targetPeak is null
            ? $"Neither H/V has a peak over {ClearPeak.HvThreshold}"
            : $"Only one H/V has a peak over {ClearPeak.HvThreshold}";
    }

    private static string Describe(Peak peak) =>
        $"{Numeral.Format(peak.Frequency)} Hz with {Numeral.Format(peak.Height)}";
}
