namespace SiteAmpGeo.Plugins.PortDesign;

internal enum Top
{
    Surface,
    EngineeringBedrock,
}

internal sealed record ConvertSpectrumOptions
{
    [Option("Amplification from seismic bedrock: to the surface, or to engineering bedrock.", Label = "Spectra")]
    public required Spectra Spectra { get; init; }

    [OptionGroup(
        "They are matched by name, but one profile serves one spectrum if either is not labelled.",
        Requires = nameof(ShallowGroundOptions.Profiles)
    )]
    public ShallowGroundOptions Ground { get; init; } = new();

    [Option("Where the result is to reach.", Label = "Convert to")]
    public required Top To { get; init; }

    [Option(
        "The site that a lone spectrum is carried over to, as plum's is. Its log is used, and names the result.",
        Label = "Site"
    )]
    public string? Site { get; init; }
}
