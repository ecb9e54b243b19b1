using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>
/// Whether two sites' H/V are alike. Section 3.1(2) asks that of the peak's frequency, its height and the shape, and
/// gives no numbers: the marks are ours.
/// </summary>
internal sealed class HvLikeness(HvPair hv, PeakOptions options)
{
    private const double FrequencyFactor = 1.2;
    private const double HeightFactor = 1.5;
    private static readonly FrequencyBand ShapeBand = new(0.2, 5);

    private readonly Peak? referencePeak = PeakOf(hv.Reference, options.ReferencePeak, options.PeakBand);
    private readonly Peak? targetPeak = PeakOf(hv.Target, options.TargetPeak, options.PeakBand);
    private readonly double shapeDifference = HvCurve.Difference(
        HvCurve.Shape(hv.Reference, ShapeBand),
        HvCurve.Shape(hv.Target, ShapeBand)
    );

    public bool AreAlike => PeaksAreAlike() && shapeDifference <= HvCurve.Alike;

    public string Describe() =>
        $"{DescribePeaks()}, and the curves differ by {shapeDifference:0.00} in log10. "
        + $"Alike means within {FrequencyFactor} times in frequency, {HeightFactor} in height, "
        + $"and {HvCurve.Alike} in shape.";

    /// <summary>The ripples of two curves without a clear peak are not compared: section 3.3(1).</summary>
    private bool EitherHasPeak =>
        options.ReferencePeak is not null
        || options.TargetPeak is not null
        || PeakClarity.IsClear(hv.Reference, options.PeakBand)
        || PeakClarity.IsClear(hv.Target, options.PeakBand);

    private static Peak? PeakOf(Spectrum curve, double? namedHz, FrequencyBand band) =>
        namedHz is { } frequency ? new Peak(frequency, curve.Held(frequency)) : HvCurve.Summit(curve, band);

    private static bool IsWithin(double factor, double one, double other) =>
        Math.Abs(Math.Log(one / other)) <= Math.Log(factor);

    private bool PeaksAreAlike()
    {
        if (!EitherHasPeak)
            return true;
        if (referencePeak is not { } reference || targetPeak is not { } target)
            return false;

        return IsWithin(FrequencyFactor, reference.Frequency, target.Frequency)
            && IsWithin(HeightFactor, reference.Height, target.Height);
    }

    private string DescribePeaks()
    {
        if (!EitherHasPeak)
            return "Neither H/V has a clear peak";
        if (referencePeak is not { } reference || targetPeak is not { } target)
            return "Only one H/V has a peak";

        return $"H/V is highest at {Describe(target)}, against the reference's {Describe(reference)}";
    }

    private static string Describe(Peak peak) =>
        $"{Numeral.Format(peak.Frequency)} Hz with {Numeral.Format(peak.Height)}";
}
