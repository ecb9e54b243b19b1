using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The options that say which peaks count.</summary>
internal abstract record PeakOptions
{
    [Option(
        "The reference station's amplification, from seismic bedrock to the surface.",
        Label = "Reference spectrum"
    )]
    public required Spectra ReferenceSpectrum { get; init; }

    [Option("The reference station's name, where a file has several sites.", Label = "Reference station")]
    public string? Reference { get; init; }

    [Option("The target's name, where a file has several sites.", Label = "Target site")]
    public string? Target { get; init; }

    [Option(
        "The reference's peak frequency, by hand.",
        Positive = true,
        Unit = "Hz",
        Label = "Reference peak",
        Advanced = true
    )]
    public double? ReferencePeak { get; init; }

    [Option(
        "The target's peak frequency, by hand.",
        Positive = true,
        Unit = "Hz",
        Label = "Target peak",
        Advanced = true
    )]
    public double? TargetPeak { get; init; }

    [Option("Where peaks are sought, in Hz.", Label = "Peak band", Advanced = true)]
    public FrequencyBand PeakBand { get; init; } = PeakClarity.UsualBand;

    [Option(
        "Where variant 3's cap ends: "
            + "at twice the peak frequency, or at the peak as printed, which leaves a jump there.",
        Label = "End of the cap",
        Advanced = true
    )]
    public Cap Cap { get; init; }

    public Spectrum ReferenceAmplification(RunContext context) =>
        ReferenceSpectrum
            .Spanning(SpectrumSpan.SeismicBedrockToSurface, "reference-spectrum", context)
            .One(Reference, "reference");
}
