using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Where the cap of equation 18 ends.</summary>
internal enum Cap
{
    /// <summary>At twice the peak frequency, where it has come back to 1.</summary>
    Continuous,

    /// <summary>At the peak frequency, as in our copy of the report, where it jumps from 1/R to 1.</summary>
    Printed,
}

/// <summary>A reference station's amplification, carried to a target by their microtremor H/V: section 3.3.</summary>
internal sealed class Bamboo
{
    private readonly Spectrum reference,
        referenceHv,
        targetHv;

    /// <exception cref="BadInputException">A curve has no clear peak, and none was named.</exception>
    public Bamboo(Spectrum reference, Spectrum referenceHv, Spectrum targetHv, PeakOptions options, RunContext context)
    {
        (this.reference, this.referenceHv, this.targetHv) = (reference, referenceHv, targetHv);
        Target = PeakOf(targetHv, options.TargetPeak, "target-peak", "H/V", options.PeakBand, context);
        Amplification = PeakOf(
            reference,
            options.ReferencePeak,
            "reference-peak",
            "amplification",
            options.PeakBand,
            null
        );
        double measured = options.ReferencePeak
            ?? PeakOf(referenceHv, null, "reference-peak", "H/V", options.PeakBand, context).Frequency;

        // Equation 13. The report says only "about equal".
        (ReferenceFrequency, ReferenceFrom) =
            options.ReferencePeak is not null ? (measured, "given")
            : Math.Abs(measured / Amplification.Frequency - 1) <= 0.05 + 1e-12 ? (measured, "H/V")
            : (Amplification.Frequency, "amplification");
        if (Math.Abs(Math.Log2(measured / Amplification.Frequency)) > 0.5)
        {
            context.Warn(
                $"{reference.Site}: H/V peaks at {Numeral.Format(measured)} Hz, but the amplification at {Numeral.Format(Amplification.Frequency)} Hz, which is used. "
                    + "If these are different modes, name the right peak with reference-peak."
            );
        }
    }

    /// <summary>The peak of the target's H/V.</summary>
    public Peak Target { get; }

    /// <summary>The peak of the reference's amplification.</summary>
    public Peak Amplification { get; }

    public double ReferenceFrequency { get; }

    /// <summary>Which curve that is the peak of.</summary>
    public string ReferenceFrom { get; }

    /// <summary>The factor by which the reference is slid along frequency: equation 12.</summary>
    public double Shift => Target.Frequency / ReferenceFrequency;

    /// <summary>Equation 16.</summary>
    public double HeightRatio => Target.Height / referenceHv.Held(ReferenceFrequency);

    /// <summary>The height of the target's amplification by the cap function: equation 19.</summary>
    public double CappedPeak => 26.1 * Math.Pow(Target.Height, 0.21);

    /// <summary>Equations 12, 15 and 17, on the reference's frequencies.</summary>
    public Spectrum Estimate(int variant, Cap cap) =>
        reference.Map(
            (f, _) =>
                reference.Held(f / Shift)
                * variant switch
                {
                    1 => 1,
                    2 => f < Target.Frequency ? targetHv.Held(f) / referenceHv.Held(f / Shift) : HeightRatio,
                    _ => f > Target.Frequency * (cap == Cap.Printed ? 1 : 2)
                        ? 1
                        : 1
                            / double.Hypot(
                                double.CosPi(f / 2 / Target.Frequency),
                                Amplification.Height / CappedPeak * double.SinPi(f / 2 / Target.Frequency)
                            ),
                }
        ) with
        {
            Site = targetHv.Site,
            Position = targetHv.Position,
        };

    /// <summary>H/V, for which there is a context, must be over 2 and fall to half on a side. An amplification need only stand above its ends.</summary>
    private static Peak PeakOf(
        Spectrum curve,
        double? named,
        string option,
        string what,
        FrequencyBand band,
        RunContext? context
    )
    {
        if (named is { } frequency)
        {
            return curve.At(frequency) is > 0 and var height
                ? new Peak(frequency, height)
                : throw new BadInputException(
                    $"{frequency} Hz is outside the {what} of {curve.Site}. Give a frequency within it."
                )
                {
                    Option = option,
                };
        }

        var peak = HvCurve.Summit(curve, band);
        var (below, above) = peak is null ? default : HvCurve.FallsToHalf(curve, peak.Value);
        string? fault =
            peak is not { } found ? $"it has no summit from {band.Low} to {band.High} Hz"
            : HvCurve.IsOnFlank(curve, found)
                ? $"it is higher just outside {band.Low} to {band.High} Hz than at {Numeral.Format(found.Frequency)} Hz"
            : context is null
                ? (
                    found.Height < Peak.Of(curve, band)!.Value.Height
                        ? $"it is higher at an end of {band.Low} to {band.High} Hz than at any summit"
                        : null
                )
            : found.Height <= 2
                ? $"its highest is {Numeral.Format(found.Height)}, at {Numeral.Format(found.Frequency)} Hz, and a clear one is over 2"
            : !below && !above ? $"it does not fall to half on either side of {Numeral.Format(found.Frequency)} Hz"
            : null;
        BadInputException.ThrowIf(
            fault is not null,
            option,
            $"The {what} of {curve.Site} has no clear peak: {fault}. Bamboo does not apply. Use plum, or if you see a peak, name it with {option}."
        );
        if (below != above)
        {
            context?.Warn(
                $"The H/V of {curve.Site} does not fall to half {(below ? "above" : "below")} its peak at {Numeral.Format(peak!.Value.Frequency)} Hz. Check that the peak is real."
            );
        }

        return peak!.Value;
    }
}
