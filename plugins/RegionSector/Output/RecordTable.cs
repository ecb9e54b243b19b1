using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The table that amplitude-fit reads: a row for each record and measure.</summary>
internal static class RecordTable
{
    public static Table Of(IReadOnlyList<TwoStages> fits)
    {
        var rows = fits.SelectMany(fit => fit.Samples.Select(sample => new Row(fit, sample))).ToList();
        string ground = ReferenceGround.OfVs(Entry.ReferenceAvs30).ToString();
        return new Table([
            new Column("event", rows.Select(row => row.Record.Event.Id)),
            new Column("station", rows.Select(row => row.Record.Station)),
            new Column("measure", rows.Select(row => row.Fit.Measure.ToString())),
            new Column("reference_ground", rows.Select(_ => ground)),
            new Column("avs30", rows.Select(row => row.Record.Avs30)),
            new Column("sn", rows.Select(row => row.Record.Sn)),
            new Column("distance_km", rows.Select(row => row.Record.DistanceKm)),
            new Column("ring", rows.Select(row => row.Record.Sector.Ring)),
            new Column("sector", rows.Select(row => row.Record.Sector.NumberInTables)),
            new Column("stage_1", rows.Select(row => row.Record.InStage1 ? "yes" : "no")),
            new Column("observed", rows.Select(row => row.Sample.Observed)),
            new Column("sr0", rows.Select(row => row.Sample.Reference)),
            new Column("f0", rows.Select(row => row.Sample.F0)),
            new Column("event_term", rows.Select(row => row.Fit.Stage1.EventTerm(row.Record))),
            new Column("sector_term", rows.Select(row => row.Fit.Stage1.SectorTerm(row.Record))),
            new Column("sr", rows.Select(row => row.Fit.Sr(row.Sample))),
            new Column("f", rows.Select(row => row.Fit.F(row.Sample))),
            new Column("residual", rows.Select(row => row.Fit.Residual(row.Sample))),
            new Column("equation", rows.Select(row => row.Record.Event.Equation.ToString().ToLowerInvariant())),
        ]);
    }

    private readonly record struct Row(TwoStages Fit, Sample Sample)
    {
        public Entry Record => Sample.Record;
    }
}
