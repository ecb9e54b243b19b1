using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PhaseWaveOptions : RecordOptions
{
    [Option("The site whose records are the candidates, where there are several.", Label = "Site")]
    public string? Site { get; init; }

    [Option(
        "The least magnitude. Smaller earthquakes are too noisy at low frequencies.",
        Label = "Min magnitude",
        Advanced = true
    )]
    public double MinMagnitude { get; init; } = 4.5;

    [Option(
        "The greatest magnitude. The phase of larger ones is shaped by their rupture.",
        Label = "Max magnitude",
        Advanced = true
    )]
    public double MaxMagnitude { get; init; } = 6;

    [Option("Where group delays are compared, in Hz.", Label = "Frequency band", Advanced = true)]
    public FrequencyBand Band { get; init; } = new(0.2, 2);
}
