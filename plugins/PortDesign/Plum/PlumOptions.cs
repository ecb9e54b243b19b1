namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PlumOptions
{
    [Option(
        "The reference station's amplification, from seismic to engineering bedrock.",
        Label = "Reference spectrum"
    )]
    public required Spectra ReferenceSpectrum { get; init; }

    [Option(Plum.Help, Label = "Coefficients")]
    public required Table Coefficients { get; init; }
}
