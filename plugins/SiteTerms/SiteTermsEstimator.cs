namespace SiteAmpGeo.Plugins.SiteTerms;

[Estimator(
    "site-terms",
    "Fit attenuation, event, path and station terms to a flatfile, map the station terms, and test them on new events.",
    CellInArea = "1km",
    Title = "Site terms",
    Task = EstimatorTask.SiteEffects
)]
[Output("term", ValueKind.Surface, "How much more a site shakes than the mean station: in intensity, or else log10.")]
[Output("term_sd", ValueKind.Surface, "Its standard deviation, for a site that has no station.")]
[Output("stations", ValueKind.Table, "Each station's term and term_sd, and its terms from shallow and deep events.")]
[Output("events", ValueKind.Table, "The event terms.")]
[Output("coefficients", ValueKind.Table, "The attenuation curve.")]
[Output("test", ValueKind.Table, "With test: its rows, with the predictions without_site, with_map and with_own.")]
[Output("test_events", ValueKind.Table, "The scatter within each event that was tested on.")]
[Output("validation", ValueKind.Table, "Cross-validation of the map between stations.")]
internal sealed class SiteTermsEstimator : IEstimator<SiteTermsOptions>
{
    public Result Run(SiteTermsOptions options, RunContext context)
    {
        context.BeginStage("sorting the records");
        var flatfile = new Flatfile(options, context);
        var network = new Network(flatfile.Reports);
        if (network.Shortfall() is { } shortfall)
            throw new BadInputException($"{flatfile.Table.Source} {shortfall} {flatfile.LeftOut}".TrimEnd());

        StationDrifts.Read([.. flatfile.Stations.All], flatfile.Table, options.Drifts, context);
        var test = options.Test is { } table ? new TestFile(table, flatfile, options, context) : null;

        var result = new Result();
        if (test is null)
            HoldOut.AddTo(result, flatfile, network, options, context);
        var model = new SiteModel(network, options, flatfile.Floor, "all events", context);
        test?.AddTo(result, model, context);

        Findings.AddTo(result, model, flatfile, options, context);
        DepthAgreement.AddTo(result, model.Terms.All, options.Measure);
        ModelReport.AddTo(result, model, options.Measure);
        AddMap(result, model, StationTable.Of(model, flatfile, options, context.Frame), options, context);
        return result;
    }

    /// <summary>The host writes the table of stations, with the columns of its cross-validation.</summary>
    private static void AddMap(
        Result result,
        SiteModel model,
        Table stations,
        SiteTermsOptions options,
        RunContext context
    )
    {
        var map = new TermSurface(model, stations, options, context);
        result.Fits.Add(map.ToFit());

        string? column = options
            .Drifts.Drift.Select(drift => drift.ColumnName)
            .FirstOrDefault(name => name is not null);
        if (column is not null && context.Points is null && !context.IsMapAskedFor)
        {
            result.AddCaveat(
                $"No map is drawn, since {column} is known only at stations. For one, give it as a raster."
            );
            return;
        }

        result.Surfaces.Add(map.ToSurface());
        if (context.Points is null && context.Region is null)
        {
            result.AddCaveat(
                "The map does not stop at the coast, so the areas of its zones count any sea near the stations. "
                    + "Give the land's outline as --region."
            );
        }
    }
}
