namespace SiteAmpGeo.Plugins.CompositeSpectrum;

internal sealed record CompositeFitOptions
{
    [Option("Amplification of S waves, or transfer functions, from seismic bedrock to the surface.", Label = "Spectra")]
    public required Spectra Spectra { get; init; }

    [Option("A table with the sites' places, matched by name.", Label = "Sites")]
    public Table? Sites { get; init; }

    [Option(
        "The frequencies to fit, in Hz. All of each spectrum's by default.",
        Label = "Frequency band",
        Advanced = true
    )]
    public FrequencyBand? Band { get; init; }

    [Option(
        "The most peaks that a fit may have.",
        Min = 1,
        Max = Composite.MaxPeaks,
        Label = "Max peaks",
        Advanced = true
    )]
    public int MaxPeaks { get; init; } = Composite.MaxPeaks;

    [Option("The seed of the particle swarm.", Min = 0, Label = "Random seed", Advanced = true)]
    public int Seed { get; init; } = 1;
}
