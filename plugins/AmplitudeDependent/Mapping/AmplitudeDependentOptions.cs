namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal sealed record AmplitudeDependentOptions : ICheckedOptions
{
    [Option(
        "The motion on reference ground: from ground-motion, or a raster or mesh such as a hazard map.",
        Positive = true
    )]
    public required Surface Motion { get; init; }

    [OptionGroup(Requires = nameof(SiteOptions.Soil))]
    public SiteOptions Site { get; init; } = new();

    [Option(
        "Whether the motion is multiplied by 10^mu, the mean of the fit's records over Kanno's motion. "
            + "Auto does so if the motion is Kanno's, but never lowers it by the preset's."
    )]
    public MuUse Mu { get; init; }

    public void Check() => Site.Check();
}
