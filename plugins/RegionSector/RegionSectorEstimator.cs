namespace SiteAmpGeo.Plugins.RegionSector;

[Estimator(
    "region-sector",
    "Split records' departures from a ground-motion model into event, sector and site terms.",
    Source = "Fujikawa and Sugito (2011), section 3; Kanno et al. (2006)."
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
        var measures = options.Measure.Count > 0 ? options.Measure : flatfile.Columns.Measures;
        BadInputException.ThrowIf(
            measures.Count == 0,
            "measure",
            $"{flatfile.Table.Source} has no column such as pga, pgv or sa_0.3. Name one, as in --columns pga=THAT_NAME."
        );
        var fits = measures.Select(measure => new TwoStages(flatfile, measure, options, context)).ToList();
        var withStations = context.Map(fits, fit => fit.WithStations());

        var tables = new TermTables(fits, context.Frame);
        var result = new Result
        {
            Tables =
            {
                ["records"] = tables.Records(),
                ["variances"] = tables.Variances(withStations),
                ["sectors"] = tables.Sectors(),
                ["events"] = tables.Events(),
            },
        };
        if (withStations.Any(fit => fit is not null))
            result.Tables["stations"] = tables.Stations(withStations);
        if (withStations.Any(fit => fit is null))
        {
            context.Warn(
                "Hardly any station has records of two events, so station terms cannot be told from residuals, and none are given."
            );
        }

        result.Notes.Add(
            $"Left out: {Words.Count(flatfile.TooFar, "record")} beyond {options.MaxEpicentralKm} km, and {flatfile.TooStiff:N0} on ground stiffer than the method covers."
        );
        foreach (var fit in fits)
        {
            foreach (var (key, value) in TermTables.Summary(fit))
                result.Summary[fits.Count > 1 ? $"{fit.Measure}_{key}" : key] = value;
            result.Notes.Add(
                $"{fit.Measure}: {fit.Samples.Count:N0} records, {fit.Stage1:N0} in stage 1. Deviations in log10: {fit.Events.Sigma:0.000} between events, {fit.Sectors.Sigma:0.000} between sectors, {fit.Sigma:0.000} residual. "
                    + $"{Words.Count(TermTables.WithoutSectorTerm(fit), "record")} in sectors with no term got 0 for it."
            );
            foreach (var (name, figure) in Figures(fit))
                result.Figures[$"{fit.Measure}_{name}"] = figure;
        }

        return result;
    }

    /// <summary>As the paper's figures 6 and 7.</summary>
    private static IEnumerable<(string Name, Figure Figure)> Figures(TwoStages fit)
    {
        Figure Against(string axis, Func<Sample, double> before, Func<Sample, double> after) =>
            new(
                $"{fit.Measure.Title}: amplification before and after event and sector terms",
                new FigureAxis(axis, Scale.Log10),
                new FigureAxis("Amplification", Scale.Log10),
                [
                    new Series(
                        "Apparent, F0",
                        [.. fit.Samples.Select(before)],
                        [.. fit.Samples.Select(sample => Math.Pow(10, sample.Apparent))],
                        Mark.Dots
                    ),
                    new Series(
                        "Corrected, F",
                        [.. fit.Samples.Select(after)],
                        [.. fit.Samples.Select(sample => Math.Pow(10, fit.Corrected(sample)))],
                        Mark.Dots
                    ),
                ]
            );

        yield return (
            "by_distance",
            Against("Distance (km)", sample => sample.Record.DistanceKm, sample => sample.Record.DistanceKm)
        );
        yield return (
            "by_motion",
            Against(
                $"Reference motion ({fit.Measure.Unit})",
                sample => sample.Reference,
                sample => sample.Observed / Math.Pow(10, fit.Corrected(sample))
            )
        );
        yield return ("by_avs30", Against("AVS30 (m/s)", sample => sample.Record.Avs30, sample => sample.Record.Avs30));
    }
}
