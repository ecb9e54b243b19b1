namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The soil above engineering bedrock, as every port step that needs it takes it.</summary>
internal sealed record ShallowGroundOptions
{
    [Option("The shallow ground, as logs.", Label = "Ground profiles")]
    public Profiles? Profiles { get; init; }

    [Option(ShallowGround.BaseHelp, Positive = true, Unit = "m/s", Label = "Base Vs", Advanced = true)]
    public double? BaseVs { get; init; }

    public void WarnIfIdle(RunContext context)
    {
        if (BaseVs is not null && Profiles is null)
            context.Warn("base-vs is not used, since there are no profiles. Give them, or leave it out.");
    }
}
