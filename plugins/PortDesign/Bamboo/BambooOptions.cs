namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record BambooOptions : PeakOptions
{
    [Option(
        "1 slides the peak's frequency; 2 also scales by the ratio of the H/V curves; "
            + "3 instead sets the peak's height by the cap function.",
        Min = 1,
        Max = 3,
        Label = "Variant"
    )]
    public required int Variant { get; init; }

    [Option("The microtremor H/V at the reference station.", Label = "Reference H/V")]
    public required Spectra ReferenceHv { get; init; }

    [Option("The microtremor H/V at the target, or at several.", Label = "Target H/V")]
    public required Spectra TargetHv { get; init; }

    public BambooVariant NamedVariant => (BambooVariant)Variant;
}
