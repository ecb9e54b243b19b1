using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>
/// The peaks that bamboo rests on: the one that the user named, or else the highest summit in a band if it is clear.
/// A curve with neither is refused, in the name of the option that would name its peak.
/// </summary>
internal sealed class ClearPeak
{
    private readonly Spectrum curve;
    private readonly string curveName;
    private readonly string option;

    private ClearPeak(Spectrum curve, string quantity, string option)
    {
        this.curve = curve;
        this.option = option;
        curveName = $"{quantity} of {curve.Site}";
    }

    /// <summary>A peak of H/V must pass the test that hvsr applies.</summary>
    public static Peak OfHv(Spectrum hv, double? namedHz, string option, FrequencyBand band)
    {
        var search = new ClearPeak(hv, "H/V", option);
        if (namedHz is { } frequency)
            return search.At(frequency);
        if (PeakClarity.Fault(hv, band) is { } fault)
            throw search.Refusal(fault);

        return search.SummitIn(band);
    }

    /// <summary>A peak of amplification need only stand above the ends of the band.</summary>
    public static Peak OfAmplification(Spectrum amplification, double? namedHz, string option, FrequencyBand band)
    {
        var search = new ClearPeak(amplification, "amplification", option);
        if (namedHz is { } frequency)
            return search.At(frequency);

        var peak = search.SummitIn(band);
        var highestPoint = Peak.Of(amplification, band)!.Value;
        if (peak.Height < highestPoint.Height)
            throw search.Refusal($"it is higher at an end of {band.Low} to {band.High} Hz than at any summit");

        return peak;
    }

    private Peak At(double frequency)
    {
        double height = curve.At(frequency);
        if (height > 0)
            return new Peak(frequency, height);

        throw new BadInputException($"{frequency} Hz is outside the {curveName}. Give a frequency within it.")
        {
            Option = option,
        };
    }

    private Peak SummitIn(FrequencyBand band)
    {
        if (HvCurve.Summit(curve, band) is not { } summit)
            throw Refusal($"it has no summit from {band.Low} to {band.High} Hz");
        if (HvCurve.IsOnFlank(curve, summit))
        {
            throw Refusal(
                $"it is higher just outside {band.Low} to {band.High} Hz than at {Numeral.Format(summit.Frequency)} Hz"
            );
        }

        return summit;
    }

    private BadInputException Refusal(string fault) =>
        new(
            $"The {curveName} has no clear peak: {fault}. "
                + $"Bamboo does not apply. Use plum, or if you see a peak, name it with {option}."
        )
        {
            Option = option,
        };
}
