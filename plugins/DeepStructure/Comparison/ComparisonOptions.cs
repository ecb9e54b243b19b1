using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

internal sealed record ComparisonOptions : StationOptions
{
    [Option(
        "The spacing of the kriging variant's nodes. With 0, each station is kriged itself.",
        Min = 0,
        Label = "Spacing of nodes",
        Advanced = true
    )]
    public Length Nodes { get; init; } = new(10_000);

    [Option(
        "Use a region's published equations in the peak-frequency variant, "
            + "instead of fitting them without each station.",
        Label = "Preset",
        Advanced = true
    )]
    public PeakFrequencyPreset? Preset { get; init; }

    [Option(
        "The peak frequency of microtremor H/V. It adds a third variant, at the stations where it has a value.",
        Min = 0.1,
        Max = 10,
        Unit = "Hz",
        ColumnOf = nameof(Sites),
        Label = "Microtremor fp",
        Advanced = true
    )]
    public Surface? MicrotremorFp { get; init; }

    [Option("What the Parzen window averages.", Label = "Smoothing", Advanced = true)]
    public Smoothing Smoothing { get; init; }
}
