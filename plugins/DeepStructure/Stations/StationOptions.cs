namespace SiteAmpGeo.Plugins.DeepStructure;

internal record StationOptions : GroundOptions
{
    [Option("The stations' observed amplification, from seismic bedrock to the surface.")]
    public required Spectra Spectra { get; init; }
}
