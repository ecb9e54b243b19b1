using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

[Estimator(
    "region-sector",
    "Split records' departures from a ground-motion model into event, sector and site terms.",
    Source = "Fujikawa and Sugito (2011), section 3; Kanno et al. (2006).",
    Title = "Region and sector terms",
    Task = EstimatorTask.SiteEffects
)]
[Output(
    "records",
    ValueKind.Table,
    "Each record's corrected reference motion sr and amplification f, for amplitude-fit."
)]
[Output("variances", ValueKind.Table, "The coefficients and deviations for each measure: the paper's table 2.")]
[Output("events", ValueKind.Table, "The event terms.")]
[Output("sectors", ValueKind.Table, "The sectors, as polygons, with their terms.")]
[Output(
    "stations",
    ValueKind.Table,
    "Each station's log10 amplification over AVS30 400 ground, term, with its error, term_sd, for kriging."
)]
internal sealed class RegionSectorEstimator : IEstimator<RegionSectorOptions>
{
    public Result Run(RegionSectorOptions options, RunContext context)
    {
        var flatfile = new Flatfile(options, context);
        var measures = ChooseMeasures(options, flatfile);
        flatfile.Columns.CheckGivenUnits(measures, context);
        var fits = measures.Select(measure => TwoStages.Fit(flatfile, measure, options, context)).ToList();
        var stationFits = StationFit.AllOf(fits, options.Likelihood, context);

        var terms = new TermTables(fits, context.Frame);
        var result = new Result
        {
            Tables =
            {
                ["records"] = RecordTable.Of(fits),
                ["variances"] = Variances.ToTable(fits, stationFits),
                ["sectors"] = terms.Sectors(),
                ["events"] = terms.Events(),
            },
        };
        result.AddCaveat(DescribeLeftOut(flatfile, options), applies: flatfile.TooFar + flatfile.TooStiff > 0);
        AddStations(result, terms, stationFits, context);
        foreach (var fit in fits)
            AddFindings(result, terms, fit);
        NameEquations(result, [.. flatfile.Events]);
        return result;
    }

    private static IReadOnlyList<Measure> ChooseMeasures(RegionSectorOptions options, Flatfile flatfile)
    {
        var measures = options.Measure.Count > 0 ? options.Measure : flatfile.Columns.Measures();
        BadInputException.ThrowIf(
            measures.Count == 0,
            "measure",
            $"{flatfile.Table.Source} has no column such as pga, pgv or sa_0.3. "
                + "Name one, as in --columns pga=THAT_NAME."
        );
        return measures;
    }

    private static string DescribeLeftOut(Flatfile flatfile, RegionSectorOptions options) =>
        $"Left out: {Words.Count(flatfile.TooFar, "record")} beyond {options.MaxEpicentralKm} km, "
        + $"and {flatfile.TooStiff:N0} on ground stiffer than the method covers.";

    private static void NameEquations(Result result, Quake[] events)
    {
        int deep = events.Count(quake => quake.Equation == KannoEquation.Deep);
        int shallow = events.Length - deep;
        result.Summary["shallow_events"] = shallow;
        result.Summary["deep_events"] = deep;

        int untyped = events.Count(quake => quake.Type is null);
        string chooser =
            untyped == 0
                ? "Their types chose."
                : $"With no event_type, the depth chose for {untyped:N0}: deep below {Kanno2006.DeepestShallowKm} km.";
        result.AddCaveat(
            $"Kanno's shallow equation serves {Words.Count(shallow, "event")}, and the deep one {deep:N0}. {chooser}",
            applies: untyped > 0
        );
    }

    private static void AddStations(Result result, TermTables terms, StationFit?[] stationFits, RunContext context)
    {
        var fitted = stationFits.OfType<StationFit>().ToList();
        if (fitted.Count > 0)
            result.Tables["stations"] = terms.Stations(fitted);

        if (fitted.Count < stationFits.Length)
        {
            context.Warn(
                "Hardly any station has records of two events, "
                    + "so station terms cannot be told from residuals, and none are given."
            );
        }
    }

    private static void AddFindings(Result result, TermTables terms, TwoStages fit)
    {
        foreach (var (key, value) in Variances.Summary(fit))
            result.Summary[terms.Named(fit.Measure, key)] = value;
        result.Notes.Add(Variances.Describe(fit));
        new CorrectionFigures(fit).AddTo(result);
    }
}
