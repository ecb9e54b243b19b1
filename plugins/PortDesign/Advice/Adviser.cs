using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Judges each method of section 3.1 on the evidence, and computes it where it can.</summary>
internal sealed class Adviser(Evidence evidence, PortAdviceOptions options, RunContext context)
{
    /// <summary>
    /// Section 3.2(1) asks for good records from "about" 0.2 to 2 Hz. Our mark is this share of that, on a log axis.
    /// </summary>
    private const double LeastShareAboveNoise = 0.8;

    /// <summary>Section 3.1(2).</summary>
    public Verdict OnReferenceAsItIs()
    {
        if (evidence.Hv is null)
            return Verdict.RuledOut(Method.ReferenceAsItIs, "There is no H/V to show that the sites are alike.");

        var likeness = new HvLikeness(evidence.Hv, options);
        if (!likeness.AreAlike)
            return Verdict.RuledOut(Method.ReferenceAsItIs, likeness.Describe());

        if (options.Ground.Profiles is null)
        {
            return new Verdict(
                Method.ReferenceAsItIs,
                Applies: true,
                $"{likeness.Describe()} It is usual to carry it over at engineering bedrock: for that, give profiles.",
                evidence.ReferenceAmplification
            );
        }

        var targetGround = GroundAt(evidence.TargetName);
        var toSurface = targetGround.Convert(ReferenceToEngineeringBedrock(), context);
        string reason = $"{likeness.Describe()} It is carried over at engineering bedrock.";
        return new Verdict(Method.ReferenceAsItIs, Applies: true, reason, toSurface);
    }

    /// <summary>Section 3.1(3). That few earthquakes still beat microtremor is from section 3.2(1).</summary>
    public Verdict OnPine()
    {
        if (evidence.Recordings is not { } recordings)
            return Verdict.RuledOut(Method.Pine, "There are no earthquake records.");

        var atTarget = recordings.At(evidence.TargetName, "target");
        var atReference = recordings.At(evidence.ReferenceName, "reference");
        var reference = new ReferenceStation(atReference[0].Site, evidence.ReferenceAmplification);
        var smoother = new SpectralSmoother(SmoothingWindow.Parzen, null, evidence.ReferenceAmplification.Frequencies);
        var screen = new NoiseScreen(smoother, options.Noise.MinSnr);
        var pine = new Pine([reference], screen, options.Path.Attenuation, context);
        if (pine.Estimate(atTarget, recordings) is not { } estimate)
            return Verdict.RuledOut(Method.Pine, "The records rise above their noise at no frequency.");

        double shareLeft = 1 - estimate.ShareLost(Curves.QuayBand);
        if (shareLeft < LeastShareAboveNoise)
        {
            string fault =
                $"The records rise above their noise over only {shareLeft:0%} of 0.2 to 2 Hz, "
                + $"and {LeastShareAboveNoise:0%} is needed. Add records of larger earthquakes.";
            return new Verdict(Method.Pine, Applies: false, fault, estimate.Spectrum);
        }

        string reason = $"Both sites recorded {Words.Count(estimate.EventCount, "earthquake")}.";
        if (estimate.EventCount < Pine.EventsAskedFor)
            reason += " That is under the three asked for, but still better than microtremor.";
        return new Verdict(Method.Pine, Applies: true, reason, estimate.Spectrum);
    }

    /// <summary>Sections 3.1(4) to (6).</summary>
    public IReadOnlyList<Verdict> OnBamboo()
    {
        if (evidence.Hv is null)
            return [Verdict.RuledOut(Method.Bamboo, "There is no H/V.")];

        try
        {
            return OnEachVariant(new Bamboo(evidence.ReferenceAmplification, evidence.Hv, options, context));
        }
        catch (BadInputException noClearPeak)
        {
            return [Verdict.RuledOut(Method.Bamboo, noClearPeak.Message)];
        }
    }

    /// <summary>Section 3.1(7).</summary>
    public Verdict OnPlum()
    {
        const string Reason = "It needs no observation, and is the least reliable.";
        if (options.Coefficients is null || options.Ground.Profiles is null)
            return new Verdict(Method.Plum, Applies: true, $"{Reason} To compute it, give coefficients and profiles.");

        var targetGround = GroundAt(evidence.TargetName);
        var toEngineeringBedrock = Plum.Estimate(ReferenceToEngineeringBedrock(), options.Coefficients, context);
        var toSurface = targetGround.Convert(toEngineeringBedrock, context);
        return new Verdict(Method.Plum, Applies: true, Reason, toSurface);
    }

    private Verdict[] OnEachVariant(Bamboo bamboo)
    {
        bool isMuchHigher = bamboo.TargetIsMuchHigher;
        bool isNamed = options.ReferencePeak is not null || options.TargetPeak is not null;
        string twins = bamboo.DescribeTwins() is { } sentence ? $"{sentence} " : "";
        string finding =
            twins
            + (isNamed ? "Both H/V have a peak that is clear or named, " : "Both H/V have a clear peak, ")
            + $"and the target's is {Numeral.Format(bamboo.HeightRatio)} times as high as the reference's";

        var slid = new Verdict(
            Method.Bamboo1,
            Applies: !isMuchHigher,
            isMuchHigher
                ? $"{finding}, so sliding alone would be unsafe."
                : $"{finding}: under twice, so sliding is enough.",
            bamboo.Estimate(BambooVariant.Slid, options.Cap)
        );
        var scaled = new Verdict(
            Method.Bamboo2,
            Applies: false,
            "Variant 3 took its place in the standard of 2018, since it can overstate the height.",
            bamboo.Estimate(BambooVariant.Scaled, options.Cap)
        );
        var capped = new Verdict(
            Method.Bamboo3,
            Applies: isMuchHigher,
            isMuchHigher
                ? $"{finding}, so the height needs correcting too."
                : $"{finding}: under twice, so the height needs no correcting.",
            bamboo.Estimate(BambooVariant.Capped, options.Cap)
        );
        return [slid, scaled, capped];
    }

    private Spectrum ReferenceToEngineeringBedrock() =>
        GroundAt(evidence.ReferenceName).Convert(evidence.ReferenceAmplification, context);

    private ShallowGround GroundAt(string site) =>
        new(options.Ground.Profiles!, site, anyName: false, options.Ground.BaseVs, context);
}
