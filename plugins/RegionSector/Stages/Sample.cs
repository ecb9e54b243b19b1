using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>A record's motion in one measure.</summary>
/// <param name="Record">The event, the station and the path.</param>
/// <param name="Observed">Sg, at the surface.</param>
/// <param name="Reference">Sr0: Kanno's motion on ground of AVS30 400 m/s.</param>
internal sealed record Sample(Entry Record, double Observed, double Reference)
{
    /// <summary>The apparent amplification of equation 2: F0 = Sg / Sr0.</summary>
    public double F0 => Observed / Reference;

    public double LogF0 => Math.Log10(F0);

    /// <summary>Of each record that has a value of the measure.</summary>
    public static List<Sample> AllOf(Flatfile flatfile, Measure measure, RunContext context)
    {
        double[] observed = flatfile.Columns.Observed(measure);
        var kanno = Kanno2006.For(measure);

        var byHasValue = flatfile.Records.ToLookup(record => observed[record.Row] is > 0 and < double.PositiveInfinity);
        WarnOfEmpty(byHasValue[false], flatfile.Table, measure, context);
        KannoRange.WarnOfExtrapolation([.. byHasValue[true]], flatfile.Table, context);

        List<Sample> samples = [];
        foreach (var record in byHasValue[true])
        {
            var quake = record.Event;
            double reference = kanno.MedianBy(quake.Equation, quake.Mw, record.DistanceKm, Entry.ReferenceAvs30);
            if (!double.IsFinite(reference))
                throw flatfile.Table.Fault(record.Row, "the distance is 0 for a deep event. Correct it.");
            samples.Add(new Sample(record, observed[record.Row], reference));
        }

        return samples;
    }

    private static void WarnOfEmpty(IEnumerable<Entry> empty, Table table, Measure measure, RunContext context)
    {
        string[] rows = [.. empty.Select(record => table.Describe(record.Row))];
        if (rows.Length > 0)
        {
            context.Warn(
                $"{table.Source}: {Words.Count(rows.Length, "row")} left out of {measure} "
                    + $"for having no value, or 0: {Words.Some(rows)}."
            );
        }
    }
}
