using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>Refuses records that stage 1 cannot be fitted to, and warns of a fit that is doubtful.</summary>
internal static class Stage1Checks
{
    private const int LeastEventsForSigma = 10;

    /// <summary>How many more records than sectors it takes to tell sector terms from residuals.</summary>
    private const int LeastSpareRecords = 2;

    // A mean offset from Kanno's motion of over 5 times suggests a wrong unit, and one of over 32 times is refused.
    private const double DoubtfulLogOffset = 0.7;
    private const double ImpossibleLogOffset = 1.5;

    public static void RequireFittable(Flatfile flatfile, Measure measure, List<Sample> all, List<Sample> inStage1)
    {
        string source = flatfile.Table.Source;
        if (all.Count == 0)
        {
            throw new BadInputException(
                $"{source} has no usable record of {measure}: {flatfile.TooFar:N0} are too far from the epicentre, "
                    + $"and {flatfile.TooStiff:N0} on ground that is too stiff. "
                    + "Check the coordinates and the soil index."
            );
        }

        if (inStage1.Count == 0)
        {
            throw new BadInputException(
                $"{source} has no record of {measure} with AVS30 from 300 to 550 m/s, which stage 1 is fitted on. "
                    + "Add records on such ground."
            );
        }

        RequireVariety(source, inStage1.ConvertAll(sample => sample.Record));
        RequirePlausibleUnit(source, measure, inStage1);
    }

    public static void WarnOfDoubts(Stage1 stage1, Measure measure, RunContext context)
    {
        int events = stage1.Events.Effects.Count;
        if (events < LeastEventsForSigma)
            context.Warn($"With {events} events in stage 1, the deviation between events is poorly known.");

        if (stage1.Events.Sigma == 0 || stage1.Sectors.Sigma == 0)
        {
            string groups = stage1.Events.Sigma == 0 ? "events" : "sectors";
            context.Warn($"{measure}: the deviation between {groups} comes out as 0, so all their terms are 0.");
        }

        if (Math.Abs(stage1.Mu) > DoubtfulLogOffset)
        {
            context.Warn(
                $"{measure}: the records are {Times(stage1.Mu)} times Kanno's motion on average. Check their unit, "
                    + $"which is taken as {measure.Unit} unless the header or an option says otherwise."
            );
        }
    }

    private static void RequireVariety(string source, List<Entry> records)
    {
        if (records.DistinctBy(record => record.Event.Id).Count() < 2)
        {
            throw new BadInputException(
                $"{source} has records in stage 1 (AVS30 300 to 550 m/s) of one event alone, {records[0].Event.Id}, "
                    + "so its term cannot be told from the mean. Add other events."
            );
        }

        if (records.DistinctBy(record => record.Avs30).Count() < 2)
        {
            throw new BadInputException(
                $"{source} has one AVS30 alone in stage 1, so beta cannot be fitted. Give each station's own."
            );
        }

        int sectors = records.DistinctBy(record => record.SectorKey).Count();
        if (records.Count - sectors < LeastSpareRecords)
        {
            throw new BadInputException(
                $"{source} has {Words.Count(records.Count, "record")} in stage 1, and hardly two in one sector, "
                    + "so sector terms cannot be told from residuals. Add records."
            );
        }
    }

    private static void RequirePlausibleUnit(string source, Measure measure, List<Sample> samples)
    {
        double logOffset = samples.Average(sample => sample.LogF0);
        if (Math.Abs(logOffset) > ImpossibleLogOffset)
        {
            throw new BadInputException(
                $"{source} has {measure} at {Times(logOffset)} times Kanno's motion on average, "
                    + $"so it cannot be in {measure.Unit}. Give acceleration-unit, velocity-unit or logarithms."
            );
        }
    }

    private static string Times(double logOffset) => Numeral.Format(Math.Pow(10, logOffset), 2);
}
