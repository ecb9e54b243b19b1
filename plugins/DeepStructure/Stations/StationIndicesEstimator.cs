using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

[Estimator(
    "station-indices",
    "fp, Alf and Ra at stations, from their observed spectra and their ground.",
    Source = $"{Paper.Authors}, sections 2 and 4.",
    Title = "Station indices",
    Task = EstimatorTask.Ground
)]
[Output("stations", ValueKind.Table, "The stations with fp, alf and ra, for kriging and peak-frequency.")]
[Output("profiles", ValueKind.Profiles, "The ground as it was used.")]
internal sealed class StationIndicesEstimator : IEstimator<StationOptions>
{
    public Result Run(StationOptions options, RunContext context)
    {
        var stations = new Stations(options, Smoothing.Power, context);

        var result = new Result { Tables = { ["stations"] = stations.ToTable() } };
        stations.Ground.AddTo(result);
        return result;
    }
}
