using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// Estimates the deviations by simulation. Lane 0 fits the data, and the others fit values drawn from the model. The
/// deviations are right when both give terms of the same size: these are the equations of restricted maximum
/// likelihood, with their traces found by Monte Carlo. The draws are fixed, so a run can be repeated.
/// </summary>
internal sealed class Simulations
{
    public const int DataLane = 0;

    private const int Seed = 1;

    private readonly Design design;
    private readonly Vector512<double>[] ofColumns;
    private readonly Vector512<double>[] ofEvents;
    private readonly Vector512<double>[] ofReports;

    public Simulations(Design design)
    {
        this.design = design;
        var random = new Random(Seed);
        Func<int, double> sign = _ => 2 * random.Next(2) - 1;
        Vector512<double>[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => Lanes.Each(sign))];

        ofColumns = Draw(design.EffectOfColumn.Count);
        ofEvents = Draw(design.Events.Count);
        ofReports = Draw(design.Network.Reports.Length);
    }

    /// <summary>The data in their lane, and simulations in the others.</summary>
    public Vector512<double>[] Responses(Working[] data, Deviations deviations)
    {
        double DeviationOf(int column) => design.EffectOfColumn[column] is { } effect ? deviations.Effects[effect] : 0;

        var responses = design.Times(
            [.. ofColumns.Select((draw, column) => draw * DeviationOf(column))],
            Array.ConvertAll(ofEvents, draw => draw * deviations.Event)
        );
        for (int report = 0; report < responses.Length; report++)
        {
            var simulated = responses[report] + ofReports[report] / Math.Sqrt(data[report].Precision);
            responses[report] = simulated.WithElement(DataLane, data[report].Value);
        }

        return responses;
    }

    /// <param name="old">Those that were simulated and fitted with.</param>
    /// <param name="coefficients">As fitted.</param>
    /// <param name="eventTerms">As fitted.</param>
    /// <param name="residualSquares">Their weighted sum.</param>
    public Deviations Update(
        Deviations old,
        Vector512<double>[] coefficients,
        Vector512<double>[] eventTerms,
        Vector512<double> residualSquares
    )
    {
        double residual = old.Residual * Math.Sqrt(residualSquares[DataLane] / SimulatedMean(residualSquares));
        var guess = Deviations.Guess(design, residual);
        double OfEffect(double deviation, int effect) =>
            Match(design.ColumnsOf(effect).Select(column => coefficients[column]), deviation, guess.Effects[effect]);

        return new Deviations(residual, Match(eventTerms, old.Event, guess.Event), [.. old.Effects.Select(OfEffect)]);
    }

    /// <summary>
    /// The data's sum of squares over the number of terms that they determine. The guess is one more.
    /// </summary>
    private static double Match(IEnumerable<Vector512<double>> terms, double simulatedDeviation, double guess)
    {
        var squares = Lanes.Sum(terms.Select(term => term * term));
        double determined = SimulatedMean(squares) / (simulatedDeviation * simulatedDeviation);
        return Math.Sqrt((squares[DataLane] + guess * guess) / (determined + 1));
    }

    private static double SimulatedMean(Vector512<double> lanes) =>
        Vector512.Sum(lanes.WithElement(DataLane, 0)) / (Lanes.Count - 1);
}
