using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

internal enum Fitting
{
    Sequential,
    Joint,
}

internal sealed record RegionSectorOptions : ICheckedOptions
{
    /// <summary>A bare "magnitude" is not among them, since it may be JMA's and not Mw.</summary>
    public static FlatfileNames Names { get; } =
        new(
            ["mw", "moment_magnitude"],
            ["event_type", "type", "eq_type", "eq.type", "地震タイプ"],
            ["avs30", "vs30"],
            ["sn"]
        );

    [Option(
        "A row for each record: event, mw, event_lon, event_lat, depth_km, station, lon, lat, avs30, "
            + "the measures, and event_type, rrup_km and sn if known.",
        Label = "Flatfile"
    )]
    public required Table Flatfile { get; init; }

    [Option(
        "The measures to fit: pga, pgv, sa_0.3, ... By default, all that the flatfile has.",
        Label = "Measure of shaking"
    )]
    public IReadOnlyList<Measure> Measure { get; init; } = [];

    [OptionGroup]
    public FlatfileOptions Layout { get; init; } = new();

    [Option(
        "A table of stations with avs30 or sn, as soil-indices writes it, for records that have none.",
        Label = "Soil index values",
        Advanced = true
    )]
    public Table? Soil { get; init; }

    [Option(
        "Which records are kept: those with AVS30 up to 600 m/s, or those with Sn from -0.5.",
        Label = "Kind of soil index",
        Advanced = true
    )]
    public SoilIndex SoilIndex { get; init; }

    [Option(
        "Sequential is the paper's way: event terms first, and sector terms from what is left. "
            + "Joint fits them together.",
        Label = "Way to fit",
        Advanced = true
    )]
    public Fitting Fit { get; init; }

    [Option("What the fits maximise. The paper uses ml.", Label = "Likelihood", Advanced = true)]
    public Likelihood Likelihood { get; init; }

    [Option(
        "Records beyond this epicentral distance, in km, are left out.",
        Positive = true,
        Max = 2000,
        Label = "Max epicentral distance (km)",
        Advanced = true
    )]
    public double MaxEpicentralKm { get; init; } = 300;

    public void Check()
    {
        Layout.Check(Names);
        BadInputException.ThrowIf(
            Measure.Distinct().Count() < Measure.Count,
            "measure",
            "A measure is named twice. Name each once."
        );

        // This refuses a period that Kanno et al. lack.
        foreach (var measure in Measure)
            Kanno2006.For(measure);
    }
}
