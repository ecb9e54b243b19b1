using MathNet.Numerics.Distributions;

namespace SiteAmpGeo.Host;

/// <summary>The errors of a method and of its rival at one station.</summary>
internal readonly record struct PairedErrors(double Method, double Rival)
{
    /// <summary>Both are numbers, and not so large that their sum overflows.</summary>
    public bool AreUsable => double.IsFinite(Method + Rival);

    /// <summary>
    /// The lower end of the 95 % interval of 1 - RMSE / rival's RMSE, from paired squared errors by the delta method.
    /// It takes stations as independent, so it is a guide and no proof.
    /// </summary>
    public static double LeastGain(IReadOnlyCollection<PairedErrors> errors)
    {
        double meanSquare = errors.Average(pair => pair.Method * pair.Method);
        double rivalMeanSquare = errors.Average(pair => pair.Rival * pair.Rival);
        double ratio = meanSquare / rivalMeanSquare;

        int freedom = errors.Count - 1;
        var departures = errors.Select(pair => pair.Method * pair.Method - ratio * pair.Rival * pair.Rival);
        double variance = departures.Sum(departure => Math.Pow(departure, 2)) / freedom;

        double studentT = StudentT.InvCDF(location: 0, scale: 1, freedom, p: 0.975);
        double highestRatio = ratio + studentT * Math.Sqrt(variance / errors.Count) / rivalMeanSquare;
        return 1 - Math.Sqrt(highestRatio);
    }
}
