using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PeakFrequency;

internal sealed record PeakFrequencyOptions : ICheckedOptions, ISelectsRows
{
    [Option(
        "The peak frequency of the 1-D transfer function.",
        Unit = "Hz",
        Measure = "fp",
        Label = "Peak frequency fp"
    )]
    public required Surface Fp { get; init; }

    [Option("The region whose published equations are used.", Label = "Preset")]
    public PeakFrequencyPreset? Preset { get; init; }

    [Option("Stations with fp, Alf and Ra, to fit the equations to instead.", Label = "Stations")]
    public Table? Stations { get; init; }

    [Option(
        "The stations' column of fp, in Hz.",
        ColumnOf = nameof(Stations),
        OnlyWith = nameof(Stations),
        Label = "Column of fp",
        Advanced = true
    )]
    public string FpColumn { get; init; } = "fp";

    [Option(
        "The stations' column of Alf.",
        ColumnOf = nameof(Stations),
        OnlyWith = nameof(Stations),
        Label = "Alf column",
        Advanced = true
    )]
    public string AlfColumn { get; init; } = "alf";

    [Option(
        "The stations' column of Ra.",
        ColumnOf = nameof(Stations),
        OnlyWith = nameof(Stations),
        Label = "Ra column",
        Advanced = true
    )]
    public string RaColumn { get; init; } = "ra";

    [Option(
        "How many bins, equal in log fp, the fit averages in.",
        Min = 2,
        Max = 1000,
        OnlyWith = nameof(Stations),
        Label = "Number of bins",
        Advanced = true
    )]
    public int Bins { get; init; } = PeakFrequencyLaw.UsualBins;

    [Option(
        "Fit Ra only from this frequency up. The paper uses 1 for Chubu-Hokuriku.",
        Min = 0,
        Unit = "Hz",
        OnlyWith = nameof(Stations),
        Label = "Lowest fp for Ra",
        Advanced = true
    )]
    public double RaLowestFp { get; init; }

    /// <summary>A fit needs fp, and Alf or Ra, and takes the logarithm of each.</summary>
    public IEnumerable<int> RowsUsed(Table table)
    {
        var fp = table.Numbers(FpColumn);
        var alf = table.Numbers(AlfColumn);
        var ra = table.Numbers(RaColumn);
        return Enumerable.Range(0, table.RowCount).Where(row => fp[row] > 0 && (alf[row] > 0 || ra[row] > 0));
    }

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
