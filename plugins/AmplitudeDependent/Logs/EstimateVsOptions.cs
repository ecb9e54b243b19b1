using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal sealed record EstimateVsOptions
{
    [Option(
        "Borings: a table of N values and soils, or MLIT's boring XML. Logs with Vs may be among them.",
        Label = "Ground profiles"
    )]
    public required Profiles Profiles { get; init; }

    [OptionGroup]
    public BoringOptions Borings { get; init; } = new();
}
