using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

internal sealed record InversionOptions : ICheckedOptions
{
    [Option(
        "Horizontal S-wave spectra, as window-spectra writes them: "
            + "event, station, distance_km, and a column for each frequency.",
        Label = "S-wave horizontal spectra"
    )]
    public required Table SHorizontal { get; init; }

    [Option("Vertical S-wave spectra of the same records.", Label = "S-wave vertical spectra", Advanced = true)]
    public Table? SVertical { get; init; }

    [Option("Their horizontal whole-duration spectra.", Label = "Whole horizontal spectra", Advanced = true)]
    public Table? WholeHorizontal { get; init; }

    [Option("Their vertical whole-duration spectra.", Label = "Whole vertical spectra", Advanced = true)]
    public Table? WholeVertical { get; init; }

    [Option(
        "The station whose amplification is known. With least-amplified, the stations that may serve.",
        Label = "Reference station"
    )]
    public IReadOnlyList<string> Reference { get; init; } = [];

    [Option(
        "The reference's amplification of S waves, such as its transfer function. 1 by default.",
        Label = "Reference spectrum"
    )]
    public Spectra? ReferenceSpectrum { get; init; }

    [Option("At each frequency, take the least amplified station as 1, as Nagao et al. do.", Label = "Least amplified")]
    public bool LeastAmplified { get; init; }

    [OptionGroup("With it, Q is held at q0 f^n, and not found.")]
    public PathOptions Path { get; init; } = new();

    public void Check()
    {
        BadInputException.ThrowIf(
            !LeastAmplified && Reference.Count != 1,
            "reference",
            "Give one reference station, or least-amplified."
        );
        BadInputException.ThrowIf(
            LeastAmplified && ReferenceSpectrum is not null,
            "reference-spectrum",
            "The least amplified station is taken as 1. Leave out reference-spectrum, or least-amplified."
        );
    }
}
