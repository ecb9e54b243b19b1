using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The tables, note and figure of observed against computed factors: section 3.3.</summary>
internal sealed class CheckReport(List<ComparedRecord> records, CheckStations stations, int screenedOut)
{
    private readonly List<(double Depth, double Vs)> bedrocks = records.ConvertAll(record =>
        stations.BedrockOf(record.Recording.Site)
    );

    public Result ToResult()
    {
        double pgaRms = Rms(records, Measure.Pga);
        double pgvRms = Rms(records, Measure.Pgv);

        var result = new Result();
        result.Summary["records"] = records.Count;
        result.Summary["rms_pga"] = pgaRms;
        result.Summary["rms_pgv"] = pgvRms;
        result.Tables["records"] = RecordTable();
        result.Tables["events"] = EventTable();
        result.Figures["factors"] = FactorFigure();

        string counted = Words.Count(records.Count, "record");
        result.Notes.Add(
            $"On {counted}, the log10 RMS of observed over computed is {pgaRms:0.000} for PGA "
                + $"and {pgvRms:0.000} for PGV. {screenedOut:N0} more were too weak or too strong."
        );
        result.Headline = result.Notes[^1];
        result.Notes.Add(DescribeBedrock());
        return result;
    }

    private string DescribeBedrock()
    {
        var each = records.Zip(bedrocks, (record, bedrock) =>
            $"Vs {bedrock.Vs} m/s at {Numeral.Format(bedrock.Depth)} m ({record.Recording.Site})"
        );
        return $"The records were taken down to {Words.Some([.. each.Distinct()])}.";
    }

    private static double Rms(IEnumerable<ComparedRecord> some, Measure measure) =>
        Descriptive.RootMeanSquare(some.Select(record => record.Of(measure).LogRatio));

    private Table RecordTable() =>
        new([
            new Column("event", records.Select(record => record.Recording.EventId)),
            new Column("station", records.Select(record => record.Recording.Site)),
            new Column("distance_km", records.Select(record => record.Recording.DistanceKm)),
            new Column("surface_pga", records.Select(record => record.SurfacePga)),
            new Column("observed_pga", records.Select(record => record.Pga.Observed)),
            new Column("computed_pga", records.Select(record => record.Pga.Computed)),
            new Column("observed_pgv", records.Select(record => record.Pgv.Observed)),
            new Column("computed_pgv", records.Select(record => record.Pgv.Computed)),
            new Column("bedrock_depth_m", bedrocks.Select(bedrock => bedrock.Depth)),
            new Column("bedrock_vs", bedrocks.Select(bedrock => bedrock.Vs)),
        ]);

    private Table EventTable()
    {
        var events = records.GroupBy(record => record.Recording.EventId).ToList();
        return new Table([
            new Column("event", events.Select(quake => quake.Key)),
            new Column("records", events.Select(quake => quake.Count())),
            new Column("rms_pga", events.Select(quake => Rms(quake, Measure.Pga))),
            new Column("rms_pgv", events.Select(quake => Rms(quake, Measure.Pgv))),
        ]);
    }

    private Figure FactorFigure()
    {
        var pairs = records.SelectMany(record => SiteFactors.Measures.Select(record.Of)).ToList();
        double least = pairs.Min(pair => Math.Min(pair.Observed, pair.Computed));
        double most = pairs.Max(pair => Math.Max(pair.Observed, pair.Computed));
        var diagonal = new Series("Perfect agreement", [least, most], [least, most], Mark.Dashed);

        return new Figure(
            "Observed and computed factors",
            new FigureAxis("Computed", Scale.Log10),
            new FigureAxis("Observed", Scale.Log10),
            [Dots(Measure.Pga), Dots(Measure.Pgv), diagonal]
        );
    }

    private Series Dots(Measure measure)
    {
        double[] computed = [.. records.Select(record => record.Of(measure).Computed)];
        double[] observed = [.. records.Select(record => record.Of(measure).Observed)];
        return new Series(measure.Title, computed, observed, Mark.Dots);
    }
}
