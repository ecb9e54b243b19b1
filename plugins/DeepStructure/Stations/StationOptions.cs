namespace SiteAmpGeo.Plugins.DeepStructure;

internal record StationOptions : GroundOptions
{
    [Option(
        "The stations' observed amplification, from seismic bedrock to the surface. "
            + "Over a deep model alone, it must be labelled as ending at engineering bedrock.",
        Label = "Spectra"
    )]
    public required Spectra Spectra { get; init; }
}
