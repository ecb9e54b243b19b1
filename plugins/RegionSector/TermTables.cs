using NetTopologySuite.Geometries;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The fits as tables. With several measures, records and variances get a row for each, and the layers a set of columns.</summary>
internal sealed class TermTables(IReadOnlyList<TwoStages> fits, Frame frame)
{
    private static readonly Quantity Log = new() { Unit = "log10" };

    private IEnumerable<Entry> All => fits.SelectMany(fit => fit.Samples).Select(sample => sample.Record);

    public static int WithoutSectorTerm(TwoStages fit) =>
        fit.Samples.Count(sample => !fit.Sectors.Effects.ContainsKey(sample.Record.SectorKey));

    public static (string Key, double Value)[] Summary(TwoStages fit) =>
        [
            ("records", fit.Samples.Count),
            ("stage_1_records", fit.Stage1),
            ("events", fit.Events.Effects.Count),
            ("sectors", fit.Sectors.Effects.Count),
            ("alpha", fit.Fixed.Coefficients[0]),
            ("alpha_se", fit.Fixed.StandardErrors[0]),
            ("beta", fit.Fixed.Coefficients[1]),
            ("beta_se", fit.Fixed.StandardErrors[1]),
            ("mu", fit.Mu),
            ("sigma_total", double.Hypot(double.Hypot(fit.Events.Sigma, fit.Sectors.Sigma), fit.Sigma)),
            ("sigma_event", fit.Events.Sigma),
            ("sigma_sector", fit.Sectors.Sigma),
            ("sigma_residual", fit.Sigma),
            (
                "records_without_event_term",
                fit.Samples.Count(sample => !fit.Events.Effects.ContainsKey(sample.Record.Event.Id))
            ),
            ("records_without_sector_term", WithoutSectorTerm(fit)),
        ];

    public Table Variances(MixedFit?[] withStations) =>
        new([
            new Column("measure", fits.Select(fit => $"{fit.Measure}")),
            .. fits.SelectMany(Summary)
                .GroupBy(pair => pair.Key, pair => pair.Value)
                .Select(column => new Column(column.Key, column)),
            .. new[] { "event", "sector", "station" }.Select(
                (name, k) =>
                    new Column(
                        $"with_stations_sigma_{name}",
                        withStations.Select(fit => fit?.Terms[k].Sigma ?? double.NaN)
                    )
            ),
            new Column("with_stations_sigma_residual", withStations.Select(fit => fit?.Sigma ?? double.NaN)),
        ]);

    public Table Records()
    {
        var rows = fits.SelectMany(fit => fit.Samples.Select(sample => (Fit: fit, Sample: sample, sample.Record)))
            .ToList();
        return new Table([
            new Column("event", rows.Select(row => row.Record.Event.Id)),
            new Column("station", rows.Select(row => row.Record.Station)),
            new Column("measure", rows.Select(row => $"{row.Fit.Measure}")),
            new Column("reference_ground", rows.Select(_ => "vs400")),
            new Column("avs30", rows.Select(row => row.Record.Avs30)),
            new Column("sn", rows.Select(row => row.Record.Sn)),
            new Column("distance_km", rows.Select(row => row.Record.DistanceKm)),
            new Column("ring", rows.Select(row => row.Record.Sector.Ring)),
            new Column("sector", rows.Select(row => row.Record.Sector.Number)),
            new Column("stage_1", rows.Select(row => row.Record.InStage1 ? "yes" : "no")),
            new Column("observed", rows.Select(row => row.Sample.Observed)),
            new Column("sr0", rows.Select(row => row.Sample.Reference)),
            new Column("f0", rows.Select(row => row.Sample.Observed / row.Sample.Reference)),
            new Column("event_term", rows.Select(row => row.Fit.EventTerm(row.Sample))),
            new Column("sector_term", rows.Select(row => row.Fit.SectorTerm(row.Sample))),
            new Column("sr", rows.Select(row => row.Sample.Observed / Math.Pow(10, row.Fit.Corrected(row.Sample)))),
            new Column("f", rows.Select(row => Math.Pow(10, row.Fit.Corrected(row.Sample)))),
            new Column("residual", rows.Select(row => row.Fit.Residual(row.Sample))),
        ]);
    }

    public Table Events()
    {
        var events = All.Select(record => record.Event).Distinct().ToList();
        return new Table([
            new Column("event", events.Select(quake => quake.Id)),
            new Column("mw", events.Select(quake => quake.Mw)),
            new Column("depth_km", events.Select(quake => quake.DepthKm)),
            .. fits.SelectMany(fit => Effects(fit, fit.Events, [.. events.Select(quake => quake.Id)])),
        ]).Placed(events.Select(quake => quake.Epicentre), frame);
    }

    public Table Sectors()
    {
        var sectors = All.Where(record => record.InStage1)
            .DistinctBy(record => record.SectorKey)
            .OrderBy(record => (record.Event.Id, record.Sector.Ring, record.Sector.Number))
            .ToList();
        Column[] columns =
        [
            new Column("event", sectors.Select(record => record.Event.Id)),
            new Column("ring", sectors.Select(record => record.Sector.Ring)),
            new Column("sector", sectors.Select(record => record.Sector.Number)),
            .. fits.SelectMany(fit => Effects(fit, fit.Sectors, [.. sectors.Select(record => record.SectorKey)])),
        ];
        return new Table(
            columns,
            sectors.Select(record =>
                record.Event.Epicentre is { } centre ? record.Sector.Outline(centre) : (Geometry?)null
            ),
            frame,
            Space.Geographic
        )
        {
            Legend = new Legend($"{fits[0].Measure.Title}: sector terms (filter by event)", Named(fits[0], "term")),
        };
    }

    /// <summary>Kriging with measurement error shrinks values itself, so it must be given terms that have not been shrunk already.</summary>
    public Table Stations(MixedFit?[] withStations)
    {
        var stations = All.Where(record => record.Avs30 > 0).DistinctBy(record => record.Station).ToList();
        var fitted = fits.Zip(withStations).Where(pair => pair.Second is not null).ToList();
        return new Table([
            new Column("station", stations.Select(record => record.Station)),
            new Column("avs30", stations.Select(record => record.Avs30))
            {
                Quantity = Seismology.SoilIndices.Avs30Quantity,
            },
            .. fitted.SelectMany(pair =>
            {
                var (effects, beta) = (pair.Second!.Terms[2].Effects, pair.Second.Coefficients[1]);
                Column Of(string name, Func<RandomEffect, double, double> value) =>
                    new(
                        Named(pair.First, name),
                        stations.Select(record =>
                            effects.TryGetValue(record.Station, out var effect)
                                ? value(effect, beta * record.LogAvs30)
                                : double.NaN
                        )
                    )
                    {
                        Quantity = Log,
                    };
                return new[]
                {
                    new Column(
                        Named(pair.First, "records"),
                        stations.Select(record => effects.GetValueOrDefault(record.Station).Count)
                    ),
                    Of("term", (effect, soil) => soil + effect.Unshrunk),
                    Of("term_sd", (effect, _) => effect.UnshrunkDeviation),
                    Of("shrunk_term", (effect, soil) => soil + effect.Value),
                    Of("shrunk_term_sd", (effect, _) => effect.Deviation),
                };
            }),
        ]).Placed(stations.Select(record => record.Place), frame).WithLegend(new Legend($"{fitted[0].First.Measure.Title}: station terms", Named(fitted[0].First, "term")));
    }

    private string Named(TwoStages fit, string column) => fits.Count > 1 ? $"{fit.Measure}_{column}" : column;

    private Column[] Effects(TwoStages fit, RandomTerm term, string[] keys) =>
        [
            new Column(Named(fit, "records"), keys.Select(key => term.Effects.GetValueOrDefault(key).Count)),
            new Column(Named(fit, "term"), keys.Select(key => term.Effects.GetValueOrDefault(key).Value))
            {
                Quantity = Log,
            },
            new Column(
                Named(fit, "term_sd"),
                keys.Select(key => term.Effects.TryGetValue(key, out var effect) ? effect.Deviation : term.Sigma)
            )
            {
                Quantity = Log,
            },
        ];
}
