using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "bamboo",
    "Bamboo (竹): a site's amplification from a reference station's, by microtremor H/V at both.",
    Source = "Nishikiori et al., section 3.3, equations 12 to 19.",
    Title = "Bamboo method",
    Task = EstimatorTask.PortDesign
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "Each target's amplification from seismic bedrock to the surface, on the reference's frequencies."
)]
[Output("sites", ValueKind.Table, "The peaks and factors that were used for each.")]
internal sealed class BambooEstimator : IEstimator<BambooOptions>
{
    public Result Run(BambooOptions options, RunContext context)
    {
        var reference = options.ReferenceAmplification(context);
        var hvPairs = HvPairs(options, reference, context);

        var sites = EstimateEach(reference, hvPairs, options, context);

        if (options.NamedVariant != BambooVariant.Capped)
            context.PassOver("cap", "Only variant 3 has a cap.");
        if (options is { ReferencePeak: not null, TargetPeak: not null })
            context.PassOver("peak-band", "Both peaks are named, so none is sought.");
        WarnOfLongSlides(reference, sites, context);
        if (options.NamedVariant == BambooVariant.Slid)
            WarnOfHighTargets(sites, context);

        return new BambooReport(reference, sites, options.NamedVariant, options.Cap).ToResult(context);
    }

    /// <summary>The reference's H/V with the target's, or with every other site's if none is named.</summary>
    private static List<HvPair> HvPairs(BambooOptions options, Spectrum reference, RunContext context)
    {
        var referenceCurves = options.ReferenceHv.AsMicrotremorHv("reference-hv", context);
        var referenceHv = referenceCurves.OneFor(reference, options.Reference, "reference");

        var targetCurves = options.TargetHv.AsMicrotremorHv("target-hv", context);
        if (options.Target is not null || targetCurves.Sites.Length == 1)
            return [new HvPair(referenceHv, targetCurves.One(options.Target, "target"))];

        var targets = targetCurves.ByName().Values.Where(curve => curve.Site != referenceHv.Site).ToList();
        BadInputException.ThrowIf(
            options.TargetPeak is not null && targets.Count > 1,
            "target-peak",
            "A peak by hand is for one target. Name it with target."
        );
        return targets.ConvertAll(targetHv => new HvPair(referenceHv, targetHv));
    }

    /// <summary>A target without a clear peak is left out with a warning, unless no other is left.</summary>
    private static List<BambooSite> EstimateEach(
        Spectrum reference,
        List<HvPair> hvPairs,
        BambooOptions options,
        RunContext context
    )
    {
        List<BambooSite> sites = [];
        List<BadInputException> refusals = [];
        foreach (var (index, hv) in hvPairs.Index())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            context.Progress?.Report((double)index / hvPairs.Count);
            try
            {
                var bamboo = new Bamboo(reference, hv, options, context);
                sites.Add(new BambooSite(bamboo, bamboo.Estimate(options.NamedVariant, options.Cap)));
            }
            catch (BadInputException refusal)
            {
                refusals.Add(refusal);
            }
        }

        if (sites.Count == 0)
            throw refusals[0];
        foreach (var refusal in refusals)
            context.Warn(refusal.Message);
        return sites;
    }

    private static void WarnOfHighTargets(List<BambooSite> sites, RunContext context) =>
        context.WarnOf(
            sites.Where(site => site.Bamboo.TargetIsMuchHigher).Select(site => site.Spectrum.Site),
            "The H/V peak is at least twice as high as the reference's, so variant 1 may be unsafe. Use variant 3"
        );

    private static void WarnOfLongSlides(Spectrum reference, List<BambooSite> sites, RunContext context)
    {
        const double NeededFromHz = 0.3;
        const double NeededToHz = 5;

        // A reference that itself ends near 5 Hz, or under it, may be slid down by this factor without a warning.
        const double HarmlessShift = 0.7;

        double lowest = reference.Frequencies[0];
        double highest = reference.Frequencies[^1];
        double neededTo = Math.Min(NeededToHz, HarmlessShift * highest);
        var slidFar = sites.Where(site =>
            lowest * site.Bamboo.Shift > NeededFromHz || highest * site.Bamboo.Shift < neededTo
        );
        context.WarnOf(
            slidFar.Select(site => site.Spectrum.Site),
            $"The reference is slid so far that its end value is held within {NeededFromHz} to {NeededToHz} Hz"
        );
    }
}
