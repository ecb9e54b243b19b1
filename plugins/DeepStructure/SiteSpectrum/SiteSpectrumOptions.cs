using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

internal sealed record SiteSpectrumOptions : GroundOptions
{
    [Option(
        "The amplification at 0.2 to 0.3 Hz: a surface, a number, or a column of the sites.",
        Positive = true,
        Measure = "alf",
        Unit = "ratio",
        ColumnOf = nameof(Sites)
    )]
    public required Surface Alf { get; init; }

    [Option(
        "The observed peak over the 1-D peak, likewise.",
        Positive = true,
        Measure = "ra",
        Unit = "ratio",
        ColumnOf = nameof(Sites)
    )]
    public required Surface Ra { get; init; }

    [Option(
        "The peak frequency of microtremor H/V. Where it has a value, the transfer function is first slid to it.",
        Min = 0.1,
        Max = 10,
        Unit = "Hz",
        ColumnOf = nameof(Sites)
    )]
    public Surface? MicrotremorFp { get; init; }

    [Option("A list, or low:high:count. By default 0.2:10:171 for spectra, and 0.5,1,2,5 for maps that have no band.")]
    public Frequencies? Frequencies { get; init; }

    [Option("Also give the geometric mean over this band, as in 0.3,1.")]
    public FrequencyBand? Band { get; init; }

    [Option("What the Parzen window averages.")]
    public Smoothing Smoothing { get; init; }

    /// <summary>Alf or Ra comes with a deviation, so the results have an interval.</summary>
    public bool HasDeviation => Alf.Band.Uncertainty is not null || Ra.Band.Uncertainty is not null;
}
