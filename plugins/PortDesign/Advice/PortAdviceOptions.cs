using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PortAdviceOptions : PeakOptions, ICheckedOptions
{
    [Option("The microtremor H/V at the reference station.", Label = "Reference H/V")]
    public Spectra? ReferenceHv { get; init; }

    [Option("The microtremor H/V at the target.", Label = "Target H/V")]
    public Spectra? TargetHv { get; init; }

    [Option("Earthquake records at the target and at the reference.", Label = "Records")]
    public Records? Records { get; init; }

    [OptionGroup(Advanced = true)]
    public SitesAndEvents SitesAndEvents { get; init; } = new();

    [OptionGroup("It corrects pine's path when a source is near.")]
    public PathOptions Path { get; init; } = new();

    [OptionGroup]
    public NoiseOptions Noise { get; init; } = new();

    [Option(Plum.Help, Label = "Coefficients")]
    public Table? Coefficients { get; init; }

    [OptionGroup("Give the reference's and the target's, by name. Plum needs both, to be compared at the surface.")]
    public ShallowGroundOptions Ground { get; init; } = new();

    public void Check()
    {
        bool hasReferenceHv = ReferenceHv is not null;
        bool hasTargetHv = TargetHv is not null;
        BadInputException.ThrowIf(
            hasReferenceHv != hasTargetHv,
            hasTargetHv ? "target-hv" : "reference-hv",
            "Give both reference-hv and target-hv."
        );

        bool targetHasName = Target is not null || hasTargetHv;
        bool targetNeedsName = Records is not null || Ground.Profiles is not null;
        BadInputException.ThrowIf(
            targetNeedsName && !targetHasName,
            "target",
            "Give target: the site's name among the records and profiles."
        );
    }
}
