namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The coefficients and deviations of each measure: the paper's table 2.</summary>
internal static class Variances
{
    public static OrderedDictionary<string, double> Summary(TwoStages fit)
    {
        var stage1 = fit.Stage1;
        return new OrderedDictionary<string, double>
        {
            ["records"] = fit.Samples.Count,
            ["stage_1_records"] = stage1.RecordCount,
            ["events"] = stage1.Events.Effects.Count,
            ["sectors"] = stage1.Sectors.Effects.Count,
            ["alpha"] = stage1.Alpha,
            ["alpha_se"] = stage1.AlphaError,
            ["beta"] = stage1.Beta,
            ["beta_se"] = stage1.BetaError,
            ["mu"] = stage1.Mu,
            ["sigma_total"] = stage1.TotalSigma,
            ["sigma_event"] = stage1.Events.Sigma,
            ["sigma_sector"] = stage1.Sectors.Sigma,
            ["sigma_residual"] = stage1.ResidualSigma,
            ["records_without_event_term"] = fit.CountWithoutEventTerm(),
            ["records_without_sector_term"] = fit.CountWithoutSectorTerm(),
        };
    }

    /// <summary>A row for each measure.</summary>
    public static Table ToTable(IReadOnlyList<TwoStages> fits, StationFit?[] stationFits)
    {
        var summaries = fits.Select(Summary).ToList();
        List<Column> columns = [new Column("measure", fits.Select(fit => fit.Measure.ToString()))];
        foreach (string key in summaries[0].Keys)
            columns.Add(new Column(key, summaries.Select(summary => summary[key])));

        return new Table([
            .. columns,
            WithStations("sigma_event", fit => fit.Events.Sigma),
            WithStations("sigma_sector", fit => fit.Sectors.Sigma),
            WithStations("sigma_station", fit => fit.Stations.Sigma),
            WithStations("sigma_residual", fit => fit.ResidualSigma),
        ]);

        Column WithStations(string name, Func<StationFit, double> sigmaOf) =>
            new($"with_stations_{name}", stationFits.Select(fit => fit is null ? double.NaN : sigmaOf(fit)));
    }

    public static string Describe(TwoStages fit)
    {
        var stage1 = fit.Stage1;
        string withoutTerm = Words.Count(fit.CountWithoutSectorTerm(), "record");
        return $"{fit.Measure}: {fit.Samples.Count:N0} records, {stage1.RecordCount:N0} in stage 1. "
            + $"Deviations in log10: {stage1.Events.Sigma:0.000} between events, "
            + $"{stage1.Sectors.Sigma:0.000} between sectors, {stage1.ResidualSigma:0.000} residual. "
            + $"{withoutTerm} in sectors with no term got 0 for it.";
    }
}
