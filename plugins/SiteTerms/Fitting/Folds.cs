using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// The regression fitted again in each lane, without the records of one fold of places. The path cells round a station
/// take up some of its term, so whatever is said of a place comes from the lane that never saw it.
/// </summary>
internal sealed class Folds
{
    /// <summary>The second takes the floor's weights from the lane's own fit.</summary>
    private const int Rounds = 2;

    public Folds(Regression whole, MagnitudeWeights bySize, RunContext context)
    {
        var design = whole.Design;
        Coefficients = [.. whole.Coefficients];
        var fitted = Array.ConvertAll(whole.Fitted, Lanes.All);
        for (int round = 1; round <= Rounds; round++)
        {
            var (responses, weights) = WorkingValues(whole, bySize, fitted);
            var ridge = whole.Deviations.ToRidge(design, weights, bySize.Of);
            ConjugateGradient.Improve(ridge, responses, Coefficients, context.Cancellation);
            (EventTerms, fitted) = ridge.Complete(Coefficients, responses);
            context.Progress?.Report((double)round / Rounds);
        }

        bool IsSite(int column) => design.EffectOfColumn[column] is { } i && design.Effects[i].Role == Role.Site;
        Coefficients = [.. Coefficients.Select((lanes, column) => IsSite(column) ? Vector512<double>.Zero : lanes)];
    }

    /// <summary>
    /// With 0 for the site effects, which have done their work of keeping the ground out of the rest.
    /// </summary>
    public Vector512<double>[] Coefficients { get; }

    public Vector512<double>[] EventTerms { get; } = [];

    private static (Vector512<double>[] Responses, Vector512<double>[] Weights) WorkingValues(
        Regression whole,
        MagnitudeWeights bySize,
        Vector512<double>[] fitted
    )
    {
        var responses = new Vector512<double>[fitted.Length];
        var weights = new Vector512<double>[fitted.Length];
        foreach (var (index, report) in whole.Design.Network.Reports.Index())
        {
            double weight = bySize.Of(report.Event);
            for (int lane = 0; lane < Lanes.Count; lane++)
            {
                if (lane == report.Station.Place!.Fold)
                    continue;

                var working = whole.Response.Near(index, fitted[index][lane], whole.Deviations.Residual);
                responses[index] = responses[index].WithElement(lane, working.Value);
                weights[index] = weights[index].WithElement(lane, weight * working.Precision);
            }
        }

        return (responses, weights);
    }
}
