using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>What is known of the reference station and the target. What was not observed is null.</summary>
internal sealed record Evidence
{
    public required string ReferenceName { get; init; }

    public required string TargetName { get; init; }

    /// <summary>From seismic bedrock to the surface.</summary>
    public required Spectrum ReferenceAmplification { get; init; }

    public HvPair? Hv { get; init; }

    public IReadOnlyList<Recording>? Recordings { get; init; }

    public static Evidence From(PortAdviceOptions options, RunContext context)
    {
        var amplification = options.ReferenceAmplification(context);
        string referenceName = options.Reference ?? amplification.Site;
        var hv = HvOf(options, referenceName);

        return new Evidence
        {
            ReferenceName = referenceName,
            TargetName = options.Target ?? hv?.Target.Site ?? "target",
            ReferenceAmplification = amplification,
            Hv = hv,
            Recordings = RecordingsOf(options, context),
        };
    }

    private static HvPair? HvOf(PortAdviceOptions options, string referenceName)
    {
        if (options.ReferenceHv is null || options.TargetHv is null)
            return null;

        return new HvPair(
            options.ReferenceHv.Spanning(SpectrumSpan.Other, "reference-hv").One(referenceName, "reference"),
            options.TargetHv.Spanning(SpectrumSpan.Other, "target-hv").One(options.Target, "target")
        );
    }

    private static IReadOnlyList<Recording>? RecordingsOf(PortAdviceOptions options, RunContext context)
    {
        if (options.Records is null)
            return null;

        return RecordSet.Group(options.Records, context, options.SitesAndEvents.Sites, options.SitesAndEvents.Events);
    }
}
