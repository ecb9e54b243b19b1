using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>A record's motion in one measure: observed, and Kanno's on ground of AVS30 400 m/s.</summary>
internal sealed record Sample(Entry Record, double Observed, double Reference)
{
    /// <summary>log F0 of equation 2.</summary>
    public double Apparent => Math.Log10(Observed / Reference);
}

/// <summary>The paper's section 3 for one measure: equation 2 on the records in stage 1, and equation 3 on all.</summary>
internal sealed class TwoStages
{
    private readonly Likelihood likelihood;

    public TwoStages(Flatfile flatfile, Measure measure, RegionSectorOptions options, RunContext context)
    {
        (Measure, likelihood) = (measure, options.Likelihood);
        Samples = Read(flatfile, measure, context);
        var first = Samples.Where(sample => sample.Record.InStage1).ToList();
        Refuse(flatfile, first);

        string[] events = [.. first.Select(sample => sample.Record.Event.Id)],
            sectors = [.. first.Select(sample => sample.Record.SectorKey)];
        Fixed = Fit(first, options.Fit == Fitting.Joint ? [events, sectors] : [events]);
        var last =
            options.Fit == Fitting.Joint ? Fixed : new MixedModel(Fixed.Residuals, [], [sectors]).Fit(likelihood);
        (Events, Sectors, Sigma, Stage1) = (Fixed.Terms[0], last.Terms[^1], last.Sigma, first.Count);
        Mu = first.Average(sample => Fixed.Coefficients[0] + Fixed.Coefficients[1] * sample.Record.LogAvs30);

        if (Events.Effects.Count < 10)
        {
            context.Warn(
                $"With {Events.Effects.Count} events in stage 1, the deviation between events is poorly known."
            );
        }

        if (Events.Sigma == 0 || Sectors.Sigma == 0)
        {
            context.Warn(
                $"{measure}: the deviation between {(Events.Sigma == 0 ? "events" : "sectors")} comes out as 0, so all their terms are 0."
            );
        }

        if (Math.Abs(Mu) > 0.7)
        {
            context.Warn(
                $"{measure}: the records are {Numeral.Format(Math.Pow(10, Mu), 2)} times Kanno's motion on average. Check their unit, which is taken as {measure.Unit} unless the header or an option says otherwise."
            );
        }
    }

    public Measure Measure { get; }

    public IReadOnlyList<Sample> Samples { get; }

    public int Stage1 { get; }

    /// <summary>Its coefficients are alpha and beta.</summary>
    public MixedFit Fixed { get; }

    public RandomTerm Events { get; }

    public RandomTerm Sectors { get; }

    /// <summary>The residual deviation.</summary>
    public double Sigma { get; }

    public double Mu { get; }

    /// <summary>0 for an event with no record in stage 1.</summary>
    public double EventTerm(Sample sample) => Events.Effects.GetValueOrDefault(sample.Record.Event.Id).Value;

    public double SectorTerm(Sample sample) => Sectors.Effects.GetValueOrDefault(sample.Record.SectorKey).Value;

    /// <summary>log F of equation 3.</summary>
    public double Corrected(Sample sample) => sample.Apparent - Mu - EventTerm(sample) - SectorTerm(sample);

    /// <summary>The paper's epsilon, taken on to all records.</summary>
    public double Residual(Sample sample) =>
        Corrected(sample) + Mu - Fixed.Coefficients[0] - Fixed.Coefficients[1] * sample.Record.LogAvs30;

    /// <summary>Not in the paper: events, sectors and stations together, on all records that have an AVS30. Null unless stations recur.</summary>
    public MixedFit? WithStations()
    {
        var all = Samples.Where(sample => sample.Record.Avs30 > 0).ToList();
        return all.DistinctBy(sample => sample.Record.Station).Count() > all.Count - 5
            ? null
            : Fit(
                all,
                [
                    all.Select(sample => sample.Record.Event.Id),
                    all.Select(sample => sample.Record.SectorKey),
                    all.Select(sample => sample.Record.Station),
                ]
            );
    }

    private static List<Sample> Read(Flatfile flatfile, Measure measure, RunContext context)
    {
        var (observed, kanno) = (flatfile.Columns.Observed(measure), Kanno2006.For(measure));
        var usable = flatfile.Records.ToLookup(record =>
            observed[record.Row] > 0 && double.IsFinite(observed[record.Row])
        );
        if (usable[false].Select(record => flatfile.Table.Describe(record.Row)).ToList() is [_, ..] empty)
        {
            context.Warn(
                $"{flatfile.Table.Source}: {Words.Count(empty.Count, "row")} left out of {measure} for having no value, or 0: {Words.Some(empty)}."
            );
        }

        var outside = usable[true]
            .Select(record => record.Event)
            .Distinct()
            .Where(quake => quake.Mw < Kanno2006.Range.LeastMw || quake.Mw > Kanno2006.Range.MostMw)
            .Select(quake => $"{quake.Id} (Mw {quake.Mw})")
            .ToList();
        if (outside.Count > 0)
        {
            context.Warn(
                $"{Kanno2006.Range.Model} covers Mw {Kanno2006.Range.LeastMw} to {Kanno2006.Range.MostMw}, and is extrapolated for {Words.Some(outside, 4)}. The event terms take up some of the error."
            );
        }

        return
        [
            .. usable[true]
                .Select(record =>
                    kanno.Median(record.Event.Mw, record.Event.DepthKm, record.DistanceKm, 400) is var reference
                    && double.IsFinite(reference)
                        ? new Sample(record, observed[record.Row], reference)
                        : throw flatfile.Table.Fault(
                            record.Row,
                            "the distance is 0 for an event deeper than 30 km. Correct it."
                        )
                ),
        ];
    }

    private void Refuse(Flatfile flatfile, List<Sample> first)
    {
        string? cause =
            Samples.Count == 0
                ? $"has no usable record of {Measure}: {flatfile.TooFar:N0} are too far from the epicentre, and {flatfile.TooStiff:N0} on ground that is too stiff. Check the coordinates and the soil index"
            : first.Count == 0
                ? $"has no record of {Measure} with AVS30 from 300 to 550 m/s, which stage 1 is fitted on. Add records on such ground"
            : first.DistinctBy(sample => sample.Record.Event.Id).Count() < 2
                ? $"has records in stage 1 (AVS30 300 to 550 m/s) of one event alone, {first[0].Record.Event.Id}, so its term cannot be told from the mean. Add other events"
            : first.DistinctBy(sample => sample.Record.Avs30).Count() < 2
                ? "has one AVS30 alone in stage 1, so beta cannot be fitted. Give each station's own"
            : first.DistinctBy(sample => sample.Record.SectorKey).Count() > first.Count - 2
                ? $"has {Words.Count(first.Count, "record")} in stage 1, and hardly two in one sector, so sector terms cannot be told from residuals. Add records"
            : first.Average(sample => sample.Apparent) is var mean && Math.Abs(mean) > 1.5
                ? $"has {Measure} at {Numeral.Format(Math.Pow(10, mean), 2)} times Kanno's motion on average, so it cannot be in {Measure.Unit}. Give acceleration-unit, velocity-unit or logarithms"
            : null;
        if (cause is not null)
            throw new BadInputException($"{flatfile.Table.Source} {cause}.");
    }

    private MixedFit Fit(List<Sample> samples, IEnumerable<string>[] groupings)
    {
        try
        {
            return new MixedModel(
                samples.Select(sample => sample.Apparent),
                [samples.Select(_ => 1.0), samples.Select(sample => sample.Record.LogAvs30)],
                groupings
            ).Fit(likelihood);
        }
        catch (ArgumentException error)
        {
            throw new BadInputException(
                $"The records of {Measure} cannot be fitted. {error.Message} Check the flatfile, or cut it to a region.",
                error
            );
        }
    }
}
