using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The options that say what the ground is.</summary>
internal abstract record GroundOptions
{
    [Option("The ground: logs of single sites, or a model that covers an area.", Label = "Ground profiles")]
    public required Profiles Profiles { get; init; }

    [Option(
        "A ground model that continues the logs, or a model of the soil, down to seismic bedrock.",
        Label = "Deep model"
    )]
    public Profiles? DeepModel { get; init; }

    [Option(
        "A table of sites: the places of logs that have none, matched by name, "
            + "or the places to take from a model. The 'at' points by default.",
        Label = "Sites"
    )]
    public Table? Sites { get; init; }

    [Option(
        "The complex shear modulus: viscous is G(1 + 2ih), and unit is G(sqrt(1 - 4h²) + 2ih).",
        Label = "Complex modulus",
        Advanced = true
    )]
    public Modulus Modulus { get; init; }

    [Option(
        "Where the profiles start. By default the surface, but engineering-bedrock for a model with no Vs under "
            + "300 m/s, and for a profile that runs from such a Vs to seismic bedrock with no deep-model.",
        Label = "Profile top",
        Advanced = true
    )]
    public ProfileTop? ProfileTop { get; init; }

    /// <summary>A model is mapped, unless a table of sites says where it is wanted.</summary>
    public bool WantsMap => Profiles.IsModel && Sites is null;
}
