using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>What is known of the reference station and the target. What was not observed is null.</summary>
internal sealed record Evidence
{
    public required string ReferenceName { get; init; }

    public required string TargetName { get; init; }

    /// <summary>Its name is a station's, and no stand-in.</summary>
    public required bool TargetIsLabelled { get; init; }

    /// <summary>From seismic bedrock to the surface.</summary>
    public required Spectrum ReferenceAmplification { get; init; }

    public HvPair? Hv { get; init; }

    public IReadOnlyList<Recording>? Recordings { get; init; }

    public static Evidence From(PortAdviceOptions options, RunContext context)
    {
        var amplification = options.ReferenceAmplification(context);
        string referenceName = options.Reference ?? amplification.Site;
        var hv = HvOf(options, amplification, context);

        return new Evidence
        {
            ReferenceName = referenceName,
            TargetName = options.Target ?? hv?.Target.Site ?? "target",
            TargetIsLabelled = options.Target is not null || hv is { Target.IsLabelled: true },
            ReferenceAmplification = amplification,
            Hv = hv,
            Recordings = RecordingsOf(options, context),
        };
    }

    private static HvPair? HvOf(PortAdviceOptions options, Spectrum amplification, RunContext context)
    {
        if (options.ReferenceHv is null || options.TargetHv is null)
            return null;

        return new HvPair(
            options
                .ReferenceHv.AsMicrotremorHv("reference-hv", context)
                .OneFor(amplification, options.Reference, "reference"),
            options.TargetHv.AsMicrotremorHv("target-hv", context).One(options.Target, "target")
        );
    }

    private static IReadOnlyList<Recording>? RecordingsOf(PortAdviceOptions options, RunContext context)
    {
        if (options.Records is null)
            return null;

        return options.SitesAndEvents.Group(options.Records, context);
    }
}
