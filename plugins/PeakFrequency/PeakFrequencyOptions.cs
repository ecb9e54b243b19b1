using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PeakFrequency;

internal sealed record PeakFrequencyOptions : ICheckedOptions
{
    [Option("The peak frequency of the 1-D transfer function.", Unit = "Hz", Measure = "fp")]
    public required Surface Fp { get; init; }

    [Option("The region whose published equations are used.")]
    public PeakFrequencyPreset? Preset { get; init; }

    [Option("Stations with fp, Alf and Ra, to fit the equations to instead.")]
    public Table? Stations { get; init; }

    [Option("The stations' column of fp, in Hz.", ColumnOf = nameof(Stations))]
    public string FpColumn { get; init; } = "fp";

    [Option("The stations' column of Alf.", ColumnOf = nameof(Stations))]
    public string AlfColumn { get; init; } = "alf";

    [Option("The stations' column of Ra.", ColumnOf = nameof(Stations))]
    public string RaColumn { get; init; } = "ra";

    [Option("How many bins, equal in log fp, the fit averages in.", Min = 2, Max = 1000)]
    public int Bins { get; init; } = PeakFrequencyLaw.UsualBins;

    [Option("Fit Ra only from this frequency up. The paper uses 1 for Chubu-Hokuriku.", Min = 0, Unit = "Hz")]
    public double RaLowestFp { get; init; }

    public void Check()
    {
        BadInputException.ThrowIf(
            Preset is null && Stations is null,
            "preset",
            "Give a preset (chubu-hokuriku or chugoku-shikoku), or stations to fit the equations to."
        );
        BadInputException.ThrowIf(
            Preset is not null && Stations is not null,
            "preset",
            "Give a preset or stations, not both: stations replace the published equations."
        );
    }
}
