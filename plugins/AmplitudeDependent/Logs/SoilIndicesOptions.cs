using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal sealed record SoilIndicesOptions
{
    [Option("Logs of single sites, borings with N values and no Vs, or a ground model.", Label = "Ground profiles")]
    public required Profiles Profiles { get; init; }

    [Option("A table with the places of the logs, matched by name.", Label = "Sites")]
    public Table? Sites { get; init; }

    [OptionGroup]
    public BoringOptions Borings { get; init; } = new();
}
