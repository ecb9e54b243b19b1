using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.SiteTerms;

internal sealed record SiteTermsOptions : ICheckedOptions
{
    /// <summary>Any magnitude serves, since its scaling is fitted.</summary>
    public static FlatfileNames Names { get; } =
        new(
            ["magnitude", "mw", "moment_magnitude", "mj", "mjma", "mag", "ml", "マグニチュード"],
            ["intensity", "jma_intensity", "計測震度"],
            ["time", "origin_time", "event_time", "date", "year"]
        );

    [Option(
        "JMA's bulletin, or a row for each record: event, mw or mj, event_lon, event_lat, depth_km, station, lon, lat, "
            + "the measure, and rrup_km and time if known.",
        Label = "Flatfile"
    )]
    public required Table Flatfile { get; init; }

    [Option("What to fit: intensity, pga, pgv, or a response such as sa_0.3.", Label = "Measure of shaking")]
    public required TermMeasure Measure { get; init; }

    [Option(
        "A flatfile of other events to predict. Its measured values serve only for the scores, and may be empty. "
            + "By default the latest events are held out and predicted.",
        Extent = InputExtent.None,
        Label = "Test flatfile",
        Advanced = true
    )]
    public Table? Test { get; init; }

    [Option(
        "The least value that is reported, in the measure's unit; none; or auto, to find it from the data.",
        Label = "Reporting floor",
        Advanced = true
    )]
    public FloorChoice Floor { get; init; }

    [Option(
        "Records farther than this from the hypocentre or fault, in km, are left out.",
        Positive = true,
        Max = 3000,
        Label = "Max path (km)",
        Advanced = true
    )]
    public double MaxPathKm { get; init; } = 400;

    [Option(
        "Smaller events count less in the terms, down to 1 % at a unit under it. "
            + "By default 5.2, or lower so that 100 events count in full.",
        Min = -3,
        Max = 10,
        Label = "Full weight magnitude",
        Advanced = true
    )]
    public double? FullWeightMagnitude { get; init; }

    [OptionGroup]
    public FlatfileOptions Layout { get; init; } = new();

    [OptionGroup(ColumnsOf = nameof(Flatfile))]
    public DriftOptions Drifts { get; init; } = new();

    public void Check()
    {
        Layout.Check(Names);
        Drifts.Check();
        BadInputException.ThrowIf(
            Measure.Motion is not null && Floor.Level <= 0,
            "floor",
            $"A floor of {Measure.Title} must be above 0, in {Measure.Quantity.Unit}. For no floor, write none."
        );
    }
}
