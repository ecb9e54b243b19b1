using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

[Estimator(
    "estimate-vs",
    "Vs profiles from borings with N values.",
    Source = "Japan Road Association, Specifications for Highway Bridges, part V; Ohta and Goto (1978).",
    Title = "Estimate Vs from N",
    Task = EstimatorTask.Ground
)]
[Output("profiles", ValueKind.Profiles, "Each layer's Vs, marked as measured or estimated, down to a half-space.")]
[Output("relations", ValueKind.Table, "From logs with both N and Vs: the bias and scatter of each relation.")]
internal sealed class EstimateVsEstimator : IEstimator<EstimateVsOptions>
{
    public Result Run(EstimateVsOptions options, RunContext context)
    {
        BadInputException.ThrowIf(
            options.Profiles.IsModel,
            "profiles",
            $"{options.Profiles.Source} is a ground model, which has its Vs. Give borings."
        );

        var profiles = options.Borings.WithVs(options.Profiles, context);
        var logs = profiles.ByName().Values;
        var result = new Result { Profiles = { ["profiles"] = profiles }, Summary = { ["sites"] = logs.Count } };
        EstimatedLogs.Count(logs, result);

        if (options.Borings.CompareRelations(options.Profiles, context) is { } relations)
        {
            result.Tables["relations"] = relations;
            result.Notes.Add(Describe(relations));
        }

        return result;
    }

    private static string Describe(Table relations)
    {
        var errors = relations
            .Numbers("hole_rms")
            .Select((rms, row) => $"{rms:F2} by {relations["relation"].Text(row)}");
        return $"On {Words.Count((int)relations.Numbers("logs")[0], "log")} with both N and Vs, "
            + $"the RMS error of log10 of a hole's mean Vs is {string.Join(", ", errors)}.";
    }
}
