using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

internal record StationOptions : GroundOptions
{
    [Option("The stations' observed amplification, from seismic bedrock to the surface.")]
    public required Spectra Spectra { get; init; }
}

[Estimator(
    "station-indices",
    "fp, Alf and Ra at stations, from their observed spectra and their ground.",
    Source = $"{Indices.Source}, sections 2 and 4."
)]
[Output("stations", ValueKind.Table, "The stations with fp, alf and ra, for kriging and peak-frequency.")]
[Output("profiles", ValueKind.Profiles, "The ground as it was used.")]
internal sealed class StationIndicesEstimator : IEstimator<StationOptions>
{
    public Result Run(StationOptions options, RunContext context)
    {
        var stations = new Stations(options, Smoothing.Power, context);
        var result = new Result { Tables = { ["stations"] = stations.Table() } };
        stations.Ground.Report(result);
        return result;
    }
}
