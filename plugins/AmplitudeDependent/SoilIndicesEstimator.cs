using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal sealed record SoilIndicesOptions
{
    [Option("Logs of single sites, or a ground model.")]
    public required Profiles Profiles { get; init; }

    [Option("A table with the places of the logs, matched by name.")]
    public Table? Sites { get; init; }
}

[Estimator("soil-indices", "AVS30 and Sn from borehole logs.", Source = "Fujikawa and Sugito (2011), section 2.")]
[Output("stations", ValueKind.Table, "From logs: avs10, avs20, avs30 and sn at each.")]
[Output("avs30", ValueKind.Surface, "From a model: its AVS30.")]
internal sealed class SoilIndicesEstimator : IEstimator<SoilIndicesOptions>
{
    public Result Run(SoilIndicesOptions options, RunContext context)
    {
        if (options.Profiles.IsModel)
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
            return new Result { Surfaces = { new Surface([band], at => [
                            [
                                .. options
                                    .Profiles.At(at)
                                    .Select(profile => profile is null ? double.NaN : SoilIndices.Avs30(profile)),
                            ],
                        ]) } };
        }

        Profile[] logs = [.. options.Profiles.ByName().Values];
        IEnumerable<string> Where(Func<Profile, bool> test) => logs.Where(test).Select(log => log.Site);
        context.WarnOf(
            Where(log => !log.HasHalfSpace && log.Depth < 10),
            "A log ends above 10 m, so its AVS30 is little more than a guess"
        );
        context.WarnOf(
            Where(log => double.IsNaN(SoilIndices.Sn(log)) && log.Layers.Any(layer => layer.NValue is not null)),
            "A log's N values have a gap, so it has no Sn"
        );
        var speed = new Quantity { Unit = "m/s" };
        var table = SiteNames
            .Layer([.. logs.Select(log => (log.Site, log.Position))], options.Sites ?? context.PointLayer, context)
            .With([
                new Column("avs10", logs.Select(log => SoilIndices.MeanVs(log, 10))) { Quantity = speed },
                new Column("avs20", logs.Select(log => SoilIndices.MeanVs(log, 20))) { Quantity = speed },
                new Column("avs30", logs.Select(SoilIndices.Avs30)) { Quantity = SoilIndices.Avs30Quantity },
                new Column("avs30_from", logs.Select(log => SoilIndices.Reaches30(log) ? "log" : "avs20")),
                new Column("log_depth_m", logs.Select(log => log.Depth)),
                new Column("sn", logs.Select(SoilIndices.Sn)) { Quantity = SoilIndices.SnQuantity },
                new Column("sn_depth_m", logs.Select(SoilIndices.SoundedDepth)),
            ]);
        return new Result
        {
            Tables = { ["stations"] = table.WithLegend(new Legend("AVS30 at the logs", "avs30")) },
            Summary = { ["sites"] = logs.Length },
            Notes =
            {
                $"AVS30 of {Words.Count(logs.Length, "log")}, of which {Where(log => !SoilIndices.Reaches30(log)).Count():N0} end above 30 m and use 19.5 + 1.13 AVS20.",
            },
        };
    }
}
