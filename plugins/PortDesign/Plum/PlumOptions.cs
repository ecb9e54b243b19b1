namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PlumOptions
{
    [Option("The reference station's amplification, from seismic to engineering bedrock.")]
    public required Spectra ReferenceSpectrum { get; init; }

    [Option(Plum.Help)]
    public required Table Coefficients { get; init; }
}
