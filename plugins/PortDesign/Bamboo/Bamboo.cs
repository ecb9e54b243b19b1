using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>A reference station's amplification, carried to a target by their microtremor H/V: section 3.3.</summary>
internal sealed class Bamboo
{
    /// <summary>Equation 13 says only "about equal". Our mark is 5 %, with room for rounding.</summary>
    private const double AboutEqual = 0.05 + 1e-12;

    /// <summary>Peaks that are further apart than this may be those of different modes.</summary>
    private const double SameModeOctaves = 0.5;

    /// <summary>
    /// Section 3.1(5) corrects the height where the target's H/V peak is "several times" the reference's. Our mark is
    /// twice.
    /// </summary>
    private const double MuchHigher = 2;

    private readonly Spectrum reference;
    private readonly HvPair hv;

    /// <exception cref="BadInputException">A curve has no clear peak, and none was named.</exception>
    public Bamboo(Spectrum reference, HvPair hv, PeakOptions options, RunContext context)
    {
        this.reference = reference;
        this.hv = hv;

        var band = options.PeakBand;
        TargetPeak = ClearPeak.OfHv(hv.Target, options.TargetPeak, "target-peak", band);
        AmplificationPeak = ClearPeak.OfAmplification(reference, options.ReferencePeak, "reference-peak", band);
        ReferenceHvPeak = options.ReferencePeak is { } named
            ? HvPeakNear(named)
            : ClearPeak.OfHv(hv.Reference, null, "reference-peak", band);
        double hvFrequency = ReferenceHvPeak.Frequency;

        if (options.ReferencePeak is null && TwinPeaks.UpperTwin(reference, AmplificationPeak, hvFrequency) is { } twin)
        {
            LowerTwin = AmplificationPeak;
            AmplificationPeak = twin;
        }

        // Equation 13.
        double frequencyRatio = hvFrequency / AmplificationPeak.Frequency;
        if (options.ReferencePeak is { } given)
        {
            ReferenceFrequency = given;
            ReferenceSource = PeakSource.Given;
        }
        else if (Math.Abs(frequencyRatio - 1) <= AboutEqual)
        {
            ReferenceFrequency = hvFrequency;
            ReferenceSource = PeakSource.Hv;
        }
        else
        {
            ReferenceFrequency = AmplificationPeak.Frequency;
            ReferenceSource = PeakSource.Amplification;
        }

        if (Math.Abs(Math.Log2(frequencyRatio)) > SameModeOctaves)
            WarnOfDifferentModes(hvFrequency, context);
    }

    /// <summary>The peak of the target's H/V: f0 in equation 18, and pm in equation 19.</summary>
    public Peak TargetPeak { get; }

    /// <summary>The peak of the reference's amplification, whose height is p1 in equation 18.</summary>
    public Peak AmplificationPeak { get; }

    /// <summary>The amplification's highest peak, where the rule for twin peaks passed over it.</summary>
    public Peak? LowerTwin { get; }

    public Peak ReferenceHvPeak { get; }

    /// <summary>The reference's peak frequency by equation 13, in Hz.</summary>
    public double ReferenceFrequency { get; }

    public PeakSource ReferenceSource { get; }

    /// <summary>The factor by which the reference is slid along frequency: Δf in equation 12.</summary>
    public double Shift => TargetPeak.Frequency / ReferenceFrequency;

    /// <summary>The height of the target's H/V peak over that of the reference's: equation 16.</summary>
    public double HeightRatio => TargetPeak.Height / ReferenceHvPeak.Height;

    /// <summary>Then sliding alone is unsafe: section 3.1(5).</summary>
    public bool TargetIsMuchHigher => HeightRatio >= MuchHigher;

    /// <summary>
    /// What variant 2 multiplies by just under the peak. It is over <see cref="HeightRatio"/> where the reference's H/V
    /// and amplification peak at different frequencies.
    /// </summary>
    public double RatioUnderPeak => HvRatio(TargetPeak.Frequency);

    /// <summary>The height of the target's amplification by the cap function: p2 in equation 19.</summary>
    public double CappedHeight => 26.1 * Math.Pow(TargetPeak.Height, 0.21);

    /// <summary>The target's amplification, on the reference's frequencies.</summary>
    public Spectrum Estimate(BambooVariant variant, Cap cap)
    {
        var estimate = variant switch
        {
            BambooVariant.Slid => reference.Map((f, _) => Slid(f)),
            BambooVariant.Scaled => reference.Map((f, _) => Scaled(f)),
            BambooVariant.Capped => reference.Map((f, _) => Capped(f, cap)),
            _ => throw new ArgumentOutOfRangeException(nameof(variant)),
        };
        return estimate with
        {
            Site = hv.Target.Site,
            IsLabelled = hv.Target.IsLabelled,
            Position = hv.Target.Position,
        };
    }

    /// <summary>In a sentence, if the rule for twin peaks chose the reference's peak.</summary>
    public string? DescribeTwins()
    {
        if (LowerTwin is not { } lower)
            return null;

        return $"The amplification of {reference.Site} has twin peaks, at {Numeral.Format(lower.Frequency)} "
            + $"and {Numeral.Format(AmplificationPeak.Frequency)} Hz. Its H/V peaks below them, "
            + "so the higher frequency counts, by section 3.3(2.2) of the report.";
    }

    /// <summary>Equation 12.</summary>
    private double Slid(double f) => reference.Held(f / Shift);

    /// <summary>Equation 15. From the peak up it takes the ratio of peak heights, as steps 4 and 5 say.</summary>
    private double Scaled(double f) => Slid(f) * (f < TargetPeak.Frequency ? HvRatio(f) : HeightRatio);

    /// <summary>The target's H/V over the reference's, once that is slid: steps 1 and 2 of section 3.3(3.2).</summary>
    private double HvRatio(double f) => hv.Target.Held(f) / hv.Reference.Held(f / Shift);

    /// <summary>Equation 17.</summary>
    private double Capped(double f, Cap cap) => Slid(f) * CapFactor(f, cap);

    /// <summary>Equation 18: r(f) = 1 / sqrt(cos²(π f / 2 f0) + R² sin²(π f / 2 f0)), with R = p1 / p2.</summary>
    private double CapFactor(double f, Cap cap)
    {
        double f0 = TargetPeak.Frequency;
        double endOfCap = cap == Cap.Printed ? f0 : 2 * f0;
        if (f > endOfCap)
            return 1;

        double R = AmplificationPeak.Height / CappedHeight;
        double angleOverPi = f / 2 / f0;
        return 1 / double.Hypot(double.CosPi(angleOverPi), R * double.SinPi(angleOverPi));
    }

    /// <summary>The reference's H/V peak of the mode that the user named, or else its H/V at that frequency.</summary>
    private Peak HvPeakNear(double namedHz)
    {
        double factor = Math.Pow(2, SameModeOctaves);
        var highest = Peak.Of(hv.Reference, new FrequencyBand(namedHz / factor, namedHz * factor));
        return highest is { AtEdge: false } peak ? peak : new Peak(namedHz, hv.Reference.Held(namedHz));
    }

    private void WarnOfDifferentModes(double hvFrequency, RunContext context) =>
        context.Warn(
            $"{reference.Site}: H/V peaks at {Numeral.Format(hvFrequency)} Hz, "
                + $"but the amplification at {Numeral.Format(AmplificationPeak.Frequency)} Hz, which is used. "
                + "If these are different modes, name the right peak with reference-peak."
        );
}
