using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

[Estimator(
    "soil-indices",
    "AVS30 and Sn from borehole logs.",
    Source = "Fujikawa and Sugito (2011), section 2.",
    Title = "Soil indices",
    Task = EstimatorTask.Ground
)]
[Output("stations", ValueKind.Table, "From logs: avs10, avs20, avs30 and sn at each. With borings, avs30_sd.")]
[Output("avs30", ValueKind.Surface, "From a model: its AVS30.")]
internal sealed class SoilIndicesEstimator : IEstimator<SoilIndicesOptions>
{
    private static readonly Quantity Speed = new() { Unit = "m/s" };

    public Result Run(SoilIndicesOptions options, RunContext context)
    {
        var withVs = options with { Profiles = options.Borings.WithVs(options.Profiles, context) };
        return withVs.Profiles.IsModel ? MapModel(withVs, context) : TabulateLogs(withVs, context);
    }

    private static Result MapModel(SoilIndicesOptions options, RunContext context)
    {
        BadInputException.ThrowIf(
            options.Sites is not null,
            "sites",
            "Sites place logs. For a model's AVS30 at points, give them as 'at'."
        );

        var band = new Band("avs30")
        {
            Title = "AVS30",
            Scale = Scale.Log10,
            Quantity = SoilIndices.Avs30Quantity,
        };
        var surface = new Surface([band], at => [Avs30At(options.Profiles, at, context)]);
        return new Result { Surfaces = { surface } };
    }

    private static double[] Avs30At(Profiles model, Locations at, RunContext context)
    {
        var columns = model.At(at);
        if (columns.Any(column => column is { MissingSoil: > 0 }))
        {
            context.Warn(
                $"{model.Source} does not describe the soil above D0, so some places have no AVS30. "
                    + "Use J-SHIS's surface mesh."
            );
        }

        return [.. columns.Select(profile => profile is null ? double.NaN : SoilIndices.Avs30(profile))];
    }

    private static Result TabulateLogs(SoilIndicesOptions options, RunContext context)
    {
        Profile[] logs = [.. options.Profiles.ByName().Values];
        context.WarnOf(SitesOf(logs, EndsAbove10), "A log ends above 10 m, so its AVS30 is little more than a guess");
        context.WarnOf(SitesOf(logs, HasGapInN), "A log's N values have a gap, so it has no Sn");
        context.WarnOf(
            SitesOf(logs, SoilIndices.HasSnCutShort),
            "A log's N values end in soft ground, so its Sn may be too low. Extend the log, or use AVS30"
        );

        // Where borings have their places, a project's points are for its maps.
        bool hasEstimates = logs.Any(log => log.HasEstimatedVs);
        bool arePlacedBorings = hasEstimates && logs.All(log => log.Position is not null);
        var sites = options.Sites ?? (arePlacedBorings ? null : context.PointLayer);
        var places = SiteNames.Layer([.. logs.Select(log => (log.Site, log.Position))], sites, context);
        Column[] columns = [.. IndexColumns(logs), .. hasEstimates ? EstimatedLogs.Columns(logs) : []];
        var stations = places.With(columns).WithLegend(new Legend("AVS30 at the logs", "avs30"));

        int shortLogs = logs.Count(log => !SoilIndices.Reaches30(log));
        string ofShortLogs = $", of which {shortLogs:N0} end above 30 m and use 19.5 + 1.13 AVS20";
        var result = new Result { Tables = { ["stations"] = stations }, Summary = { ["sites"] = logs.Length } };
        result.AddCaveat(
            $"AVS30 of {Words.Count(logs.Length, "log")}{(hasEstimates && shortLogs == 0 ? "" : ofShortLogs)}.",
            applies: shortLogs > 0
        );
        if (hasEstimates)
            EstimatedLogs.Count(logs, result);
        return result;
    }

    private static Column[] IndexColumns(Profile[] logs) =>
        [
            new Column("avs10", logs.Select(log => SoilIndices.MeanVs(log, 10))) { Quantity = Speed },
            new Column("avs20", logs.Select(log => SoilIndices.MeanVs(log, 20))) { Quantity = Speed },
            new Column("avs30", logs.Select(SoilIndices.Avs30)) { Quantity = SoilIndices.Avs30Quantity },
            new Column("avs30_from", logs.Select(OriginOfAvs30)),
            new Column("log_depth_m", logs.Select(EstimatedLogs.DrilledDepth)),
            new Column("sn", logs.Select(SoilIndices.Sn)) { Quantity = SoilIndices.SnQuantity },
            new Column("sn_depth_m", logs.Select(SoilIndices.SoundedDepth)),
        ];

    private static string OriginOfAvs30(Profile log)
    {
        if (log.HasEstimatedVs)
            return "estimated";
        return SoilIndices.Reaches30(log) ? "log" : "avs20";
    }

    private static IEnumerable<string> SitesOf(Profile[] logs, Func<Profile, bool> test) =>
        logs.Where(test).Select(log => log.Site);

    private static bool EndsAbove10(Profile log) =>
        (!log.HasHalfSpace || EstimatedLogs.EndOf(log) == "soft") && EstimatedLogs.DrilledDepth(log) < 10;

    private static bool HasGapInN(Profile log) =>
        double.IsNaN(SoilIndices.Sn(log)) && log.Layers.Any(layer => layer.NValue is not null);
}
