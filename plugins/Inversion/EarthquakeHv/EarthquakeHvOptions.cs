namespace SiteAmpGeo.Plugins.Inversion;

internal sealed record EarthquakeHvOptions : WindowOptions
{
    [Option("The S-wave VACF, as the inversion writes it. With it, H/V becomes a pseudo amplification.")]
    public Spectra? SVacf { get; init; }

    [Option("The whole-duration VACF, likewise.")]
    public Spectra? WVacf { get; init; }
}
