using System.Runtime.Intrinsics;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// Value = curve + event + path + site + residual, fitted to all of a network's reports. Each round takes a Newton step
/// for the floor, solves for the terms, and estimates their deviations again.
/// </summary>
internal sealed class Regression
{
    private const int MostRounds = 12;

    /// <summary>The fit is done when no deviation changes by more than this share.</summary>
    private const double Settled = 0.05;

    /// <summary>
    /// Of the values' own deviation. It keeps the weights finite for values that the model fits exactly.
    /// </summary>
    private const double LeastResidualShare = 1e-3;

    private readonly double leastResidual;
    private Vector512<double>[] coefficients;

    private Regression(Design design, Response response)
    {
        Design = design;
        Response = response;
        coefficients = new Vector512<double>[design.EffectOfColumn.Count];
        Fitted = response.Values;

        double mean = response.Values.Average();
        double spread = Descriptive.RootMeanSquare(response.Values.Select(value => value - mean));
        leastResidual = LeastResidualShare * spread;
        Deviations = Deviations.Guess(design, spread / 2);
    }

    public Design Design { get; }

    public Response Response { get; }

    public Deviations Deviations { get; private set; }

    /// <summary>Each report's mean, before any floor.</summary>
    public double[] Fitted { get; private set; }

    /// <summary>The same in every lane.</summary>
    public Vector512<double>[] Coefficients => coefficients;

    public static Regression Fit(Design design, Response response, RunContext context)
    {
        var fit = new Regression(design, response);
        var simulations = new Simulations(design);
        for (int round = 1; round <= MostRounds; round++)
        {
            var old = fit.Deviations;
            fit.Improve(simulations, context.Cancellation);
            context.Progress?.Report((double)round / MostRounds);
            if (fit.Deviations.ChangeFrom(old, design) < Settled)
                break;
        }

        fit.coefficients = Array.ConvertAll(fit.coefficients, lanes => Lanes.All(lanes[Simulations.DataLane]));
        return fit;
    }

    public Working WorkingAt(int report) => Response.Near(report, Fitted[report], Deviations.Residual);

    private void Improve(Simulations simulations, CancellationToken cancellation)
    {
        Working[] data = [.. Enumerable.Range(0, Fitted.Length).Select(WorkingAt)];
        var responses = simulations.Responses(data, Deviations);
        var weights = Array.ConvertAll(data, working => Lanes.All(working.Precision));
        var ridge = Deviations.ToRidge(Design, weights, weightOf: _ => 1);
        ConjugateGradient.Improve(ridge, responses, coefficients, cancellation);

        var (eventTerms, fitted) = ridge.Complete(coefficients, responses);
        Fitted = Array.ConvertAll(fitted, lanes => lanes[Simulations.DataLane]);

        // A working value far under the floor has a long tail, so it counts only by its share.
        var squares = Vector512<double>.Zero;
        for (int report = 0; report < data.Length; report++)
        {
            var residual = responses[report] - fitted[report];
            squares += residual * residual * (data[report].Precision * data[report].Share);
        }

        var updated = simulations.Update(Deviations, coefficients, eventTerms, squares);
        Deviations = updated with { Residual = Math.Max(updated.Residual, leastResidual) };
    }
}
