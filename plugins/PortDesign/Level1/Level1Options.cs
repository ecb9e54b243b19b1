namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record Level1Options : ICheckedOptions
{
    [Option(
        "The existing Level-1 motion at engineering bedrock: one component of acceleration.",
        Label = "Level-1 motion"
    )]
    public required Records Motion { get; init; }

    [Option("The amplification that it was made with, from seismic to engineering bedrock.", Label = "Old spectrum")]
    public required Spectra OldSpectrum { get; init; }

    [Option(
        "The new amplification, from seismic bedrock: "
            + "to the surface if profiles are given, and otherwise to engineering bedrock.",
        Label = "New spectrum"
    )]
    public required Spectra NewSpectrum { get; init; }

    [Option("The site of the new amplification, where a file has several.", Label = "Site")]
    public string? Site { get; init; }

    [Option(
        "The site of the old amplification. By default the file's only one, or else that of the new.",
        Label = "Old site",
        Advanced = true
    )]
    public string? OldSite { get; init; }

    [OptionGroup("Give it where the new amplification was found.")]
    public ShallowGroundOptions Ground { get; init; } = new();

    [Option(
        "A record at the surface whose phase replaces the motion's. By default the phase is kept.",
        Label = "Phase wave"
    )]
    public Records? PhaseWave { get; init; }

    [Option("The shallow ground where the phase wave was recorded.", Label = "Phase profiles")]
    public Profiles? PhaseProfiles { get; init; }

    public void Check()
    {
        bool hasWave = PhaseWave is not null;
        bool hasProfiles = PhaseProfiles is not null;
        BadInputException.ThrowIf(
            hasWave != hasProfiles,
            hasWave ? "phase-wave" : "phase-profiles",
            "Give both phase-wave and phase-profiles: "
                + "the wave's phase is taken down to engineering bedrock through the ground where it was recorded."
        );
    }
}
