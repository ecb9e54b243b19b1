using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The terms of events, sectors and stations as layers, with a set of columns for each measure.</summary>
internal sealed class TermTables(IReadOnlyList<TwoStages> fits, Frame frame)
{
    private static readonly Quantity Log10 = new() { Unit = "log10" };

    private IEnumerable<Entry> Records => fits.SelectMany(fit => fit.Samples).Select(sample => sample.Record);

    /// <summary>With several measures, a name starts with its measure.</summary>
    public string Named(Measure measure, string name) => fits.Count > 1 ? $"{measure}_{name}" : name;

    public Table Events()
    {
        var events = Records.Select(record => record.Event).Distinct().ToList();
        string[] ids = [.. events.Select(quake => quake.Id)];
        var table = new Table([
            new Column("event", ids),
            new Column("mw", events.Select(quake => quake.Mw)),
            new Column("depth_km", events.Select(quake => quake.DepthKm)),
            .. fits.SelectMany(fit => TermColumns(fit.Measure, fit.Stage1.Events, ids)),
        ]);
        return table.Placed(events.Select(quake => quake.Epicentre), frame);
    }

    public Table Sectors()
    {
        var sectors = Records
            .Where(record => record.InStage1)
            .DistinctBy(record => record.SectorKey)
            .OrderBy(record => (record.Event.Id, record.Sector.Ring, record.Sector.Number))
            .ToList();
        string[] keys = [.. sectors.Select(record => record.SectorKey)];
        Column[] columns =
        [
            new Column("event", sectors.Select(record => record.Event.Id)),
            new Column("ring", sectors.Select(record => record.Sector.Ring)),
            new Column("sector", sectors.Select(record => record.Sector.NumberInTables)),
            .. fits.SelectMany(fit => TermColumns(fit.Measure, fit.Stage1.Sectors, keys)),
        ];

        var outlines = sectors.Select(record => record.Sector.Outline(record.Event.Epicentre));
        return new Table(columns, outlines, frame, Space.Geographic)
        {
            Legend = TermLegend(fits[0].Measure, "sector terms (filter by event)"),
        };
    }

    public Table Stations(IReadOnlyList<StationFit> stationFits)
    {
        var stations = Records.Where(record => record.HasAvs30).DistinctBy(record => record.Station).ToList();
        var table = new Table([
            new Column("station", stations.Select(record => record.Station)),
            new Column("avs30", stations.Select(record => record.Avs30)) { Quantity = SoilIndices.Avs30Quantity },
            .. stationFits.SelectMany(fit => StationColumns(fit, stations)),
        ]);

        var legend = TermLegend(stationFits[0].Measure, "station terms");
        return table.Placed(stations.Select(record => record.Place), frame).WithLegend(legend);
    }

    private static RandomEffect? EffectOf(RandomTerm term, string key) =>
        term.Effects.TryGetValue(key, out var effect) ? effect : null;

    /// <summary>An event or sector with no record has the term 0, as uncertain as the terms are scattered.</summary>
    private Column[] TermColumns(Measure measure, RandomTerm term, string[] keys)
    {
        var effects = Array.ConvertAll(keys, key => EffectOf(term, key));
        return
        [
            new Column(Named(measure, "records"), effects.Select(effect => effect?.Count ?? 0)),
            LogColumn(measure, "term", effects.Select(effect => effect?.Value ?? 0)),
            LogColumn(measure, "term_sd", effects.Select(effect => effect?.Deviation ?? term.Sigma)),
        ];
    }

    /// <summary>
    /// A station's term is the part that its AVS30 explains, and its own. Kriging with measurement error shrinks
    /// values itself, so it must be given terms that have not been shrunk already.
    /// </summary>
    private Column[] StationColumns(StationFit fit, List<Entry> stations)
    {
        var effects = stations.ConvertAll(record => EffectOf(fit.Stations, record.Station));
        var soilParts = stations.ConvertAll(record => fit.Beta * record.LogAvs30Ratio);
        var unshrunk = effects.Zip(soilParts, (effect, soil) => effect is { } own ? soil + own.Unshrunk : double.NaN);
        var shrunk = effects.Zip(soilParts, (effect, soil) => effect is { } own ? soil + own.Value : double.NaN);

        var measure = fit.Measure;
        return
        [
            new Column(Named(measure, "records"), effects.Select(effect => effect?.Count ?? 0)),
            LogColumn(measure, "term", unshrunk),
            LogColumn(measure, "term_sd", effects.Select(effect => effect?.UnshrunkDeviation ?? double.NaN)),
            LogColumn(measure, "shrunk_term", shrunk),
            LogColumn(measure, "shrunk_term_sd", effects.Select(effect => effect?.Deviation ?? double.NaN)),
        ];
    }

    private Column LogColumn(Measure measure, string name, IEnumerable<double> values) =>
        new(Named(measure, name), values) { Quantity = Log10 };

    private Legend TermLegend(Measure measure, string title) =>
        new($"{measure.Title}: {title}", Named(measure, "term"));
}
