namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record BambooOptions : PeakOptions
{
    [Option(
        "1 slides the peak's frequency; 2 also scales by the ratio of the H/V curves; "
            + "3 instead sets the peak's height by the cap function.",
        Min = 1,
        Max = 3
    )]
    public required int Variant { get; init; }

    [Option("The microtremor H/V at the reference station.")]
    public required Spectra ReferenceHv { get; init; }

    [Option("The microtremor H/V at the target, or at several.")]
    public required Spectra TargetHv { get; init; }

    public BambooVariant NamedVariant => (BambooVariant)Variant;
}
