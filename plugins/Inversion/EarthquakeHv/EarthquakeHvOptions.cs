namespace SiteAmpGeo.Plugins.Inversion;

internal sealed record EarthquakeHvOptions : WindowOptions
{
    [Option(
        "The S-wave VACF, as the inversion writes it. With it, H/V becomes a pseudo amplification.",
        Label = "S-wave VACF"
    )]
    public Spectra? SVacf { get; init; }

    [Option("The whole-duration VACF, likewise.", Label = "Whole-duration VACF", Advanced = true)]
    public Spectra? WVacf { get; init; }
}
