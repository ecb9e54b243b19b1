using SiteAmpGeo.Host;
using SiteAmpGeo.Plugins.Kriging;

namespace SiteAmpGeo.Tests;

/// <summary>What the tool said of a survey's default map, and how the map really did.</summary>
/// <param name="IsGraded">The verdict was "some" or "clear".</param>
/// <param name="WarnsOfIntervals">A warning said that the deviations may be too small.</param>
/// <param name="NamesAnOutlier">There is none to name.</param>
/// <param name="TrueGain">The share by which the true RMSE is under that of the stations' mean.</param>
/// <param name="Coverage">The share of the true values within the 95 % intervals.</param>
internal sealed record SurveyOutcome(
    bool IsGraded,
    bool WarnsOfIntervals,
    bool NamesAnOutlier,
    double TrueGain,
    double Coverage
)
{
    private static readonly string[] IntervalWarnings =
    [
        "the true uncertainty",
        "the deviations do not allow for that",
        "may be far too small",
    ];

    public static SurveyOutcome Of(Survey survey)
    {
        var context = new RunContext { Points = survey.Places };
        var options = new KrigingOptions
        {
            Stations = survey.Stations,
            Value = ["v"],
            Error = ["error"],
        };
        var result = new KrigingEstimator().Run(options, context);

        var fit = result.Fits.Single();
        double[]? cellDistances = CellDistances.Of(
            fit.Samples.Locations,
            new RunSettings { MaxDistance = new Length(1e6) },
            context
        );
        ValidationReport.AddTo(result, [CrossValidation.Run(fit, blockSize: null, context, cellDistances)], context);

        var map = result.Surfaces.Single();
        double[] misses = [.. survey.TrueValues.Zip(map.Evaluate(survey.Places), (truth, mapped) => truth - mapped)];
        var held = misses.Zip(map.Deviation(survey.Places)!.Value, (miss, sd) => Math.Abs(miss) <= 1.96 * sd);
        double mean = survey.Measured.Average();
        double squaresOfMean = survey.TrueValues.Sum(truth => Math.Pow(truth - mean, 2));
        return new SurveyOutcome(
            IsGraded: result.Summary["skill"] is "some" or "clear",
            WarnsOfIntervals: context.Warnings.Any(warning => IntervalWarnings.Any(warning.Contains)),
            NamesAnOutlier: result.Summary["outliers"] is not 0,
            TrueGain: 1 - Math.Sqrt(misses.Sum(miss => miss * miss) / squaresOfMean),
            Coverage: held.Average(isHeld => isHeld ? 1.0 : 0)
        );
    }
}
