namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Pine's screen, as every step that runs pine takes it.</summary>
internal sealed record NoiseOptions
{
    [Option(
        "The least ratio of a record's spectrum to that of the noise before the shaking. "
            + "Pine leaves a record out at frequencies under it. With 0, nothing is screened.",
        Min = 0,
        Label = "Min signal-to-noise ratio",
        Advanced = true
    )]
    public double MinSnr { get; init; } = 3;
}
