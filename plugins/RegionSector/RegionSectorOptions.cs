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
    [Option(
        "A row for each record: event, mw, event_lon, event_lat, depth_km, station, lon, lat, avs30, "
            + "the measures, and event_type, rrup_km and sn if known."
    )]
    public required Table Flatfile { get; init; }

    [Option("The measures to fit: pga, pgv, sa_0.3, ... By default, all that the flatfile has.")]
    public IReadOnlyList<Measure> Measure { get; init; } = [];

    [Option(
        "The flatfile's own names for columns, as in mw=mag,pga=PGA1. "
            + "Without epicentres, repi_km names the epicentral distance."
    )]
    public IReadOnlyList<string> Columns { get; init; } = [];

    [Option("The unit of pga and sa where the header states none: cm/s2, m/s2, g or %g.")]
    public string? AccelerationUnit { get; init; }

    [Option("The unit of pgv where the header states none: cm/s or m/s.")]
    public string? VelocityUnit { get; init; }

    [Option("The measures are written as their log10.")]
    public bool Logarithms { get; init; }

    [Option("A table of stations with avs30 or sn, as soil-indices writes it, for records that have none.")]
    public Table? Soil { get; init; }

    [Option("Which records are kept: those with AVS30 up to 600 m/s, or those with Sn from -0.5.")]
    public SoilIndex SoilIndex { get; init; }

    [Option(
        "Sequential is the paper's way: event terms first, and sector terms from what is left. "
            + "Joint fits them together."
    )]
    public Fitting Fit { get; init; }

    [Option("What the fits maximise. The paper uses ml.")]
    public Likelihood Likelihood { get; init; }

    [Option("Records beyond this epicentral distance, in km, are left out.", Positive = true, Max = 2000)]
    public double MaxEpicentralKm { get; init; } = 300;

    public void Check()
    {
        BadInputException.ThrowIf(
            AccelerationUnit is not null && Units.Factor(AccelerationUnit, "cm/s2") is null,
            "acceleration-unit",
            $"'{AccelerationUnit}' is no unit of acceleration. Write cm/s2, m/s2, g or %g."
        );
        BadInputException.ThrowIf(
            VelocityUnit is not null && Units.Factor(VelocityUnit, "cm/s") is null,
            "velocity-unit",
            $"'{VelocityUnit}' is no unit of velocity. Write cm/s or m/s."
        );
        BadInputException.ThrowIf(
            Measure.Distinct().Count() < Measure.Count,
            "measure",
            "A measure is named twice. Name each once."
        );

        // These refuse a period that Kanno et al. lack and a faulty renaming.
        foreach (var measure in Measure)
            Kanno2006.For(measure);
        ColumnNames.ParseRenamings(Columns);
    }
}
