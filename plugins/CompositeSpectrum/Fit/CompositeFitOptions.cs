namespace SiteAmpGeo.Plugins.CompositeSpectrum;

internal sealed record CompositeFitOptions
{
    [Option("Amplification of S waves, or transfer functions, from seismic bedrock to the surface.")]
    public required Spectra Spectra { get; init; }

    [Option("A table with the sites' places, matched by name.")]
    public Table? Sites { get; init; }

    [Option("The frequencies to fit, in Hz. All of each spectrum's by default.")]
    public FrequencyBand? Band { get; init; }

    [Option("The most peaks that a fit may have.", Min = 1, Max = Composite.MaxPeaks)]
    public int MaxPeaks { get; init; } = Composite.MaxPeaks;

    [Option("The seed of the particle swarm.", Min = 0)]
    public int Seed { get; init; } = 1;
}
