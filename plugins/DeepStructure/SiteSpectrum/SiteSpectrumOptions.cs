using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

internal sealed record SiteSpectrumOptions : GroundOptions, ICheckedOptions
{
    [Option(
        "The amplification at 0.2 to 0.3 Hz: a surface, a number, or a column of the sites.",
        Positive = true,
        Measure = "alf",
        Unit = "ratio",
        ColumnOf = nameof(Sites),
        Label = "Low-frequency amplification Alf"
    )]
    public required Surface Alf { get; init; }

    [Option(
        "The observed peak over the 1-D peak, likewise.",
        Positive = true,
        Measure = "ra",
        Unit = "ratio",
        ColumnOf = nameof(Sites),
        Label = "Peak ratio Ra"
    )]
    public required Surface Ra { get; init; }

    [Option(
        "The peak frequency of microtremor H/V. Where it has a value, the transfer function is first slid to it.",
        Min = 0.1,
        Max = 10,
        Unit = "Hz",
        ColumnOf = nameof(Sites),
        Label = "Microtremor fp",
        Advanced = true
    )]
    public Surface? MicrotremorFp { get; init; }

    [Option(
        "A list, or low:high:count. By default 0.2:10:171 for spectra, and 0.5,1,2,5 for maps that have no band.",
        Label = "Frequencies"
    )]
    public Frequencies? Frequencies { get; init; }

    [Option("Also give the geometric mean over this band, as in 0.3,1.", Label = "Frequency band")]
    public FrequencyBand? Band { get; init; }

    [Option("What the Parzen window averages.", Label = "Smoothing", Advanced = true)]
    public Smoothing Smoothing { get; init; }

    [Option(
        "The table shape_error of spectrum-comparison: the error that the deviations of Alf and Ra leave out. "
            + "Without it or shape-sd, intervals are too narrow.",
        Label = "Shape error"
    )]
    public Table? ShapeError { get; init; }

    [Option(
        "Instead of that table: one standard deviation for every frequency and band.",
        Min = 0,
        Max = 1,
        Unit = "log10",
        Label = "Shape deviation",
        Advanced = true
    )]
    public double? ShapeSd { get; init; }

    public void Check() =>
        BadInputException.ThrowIf(
            ShapeError is not null && ShapeSd is not null,
            "shape-sd",
            "Give shape-error or shape-sd, not both."
        );
}
