using MathNet.Numerics.Distributions;

namespace SiteAmpGeo.Host;

/// <summary>The errors of a method and of its rival at one station, and that station's cluster.</summary>
internal readonly record struct PairedErrors(double Method, double Rival, int Cluster)
{
    /// <summary>Both are numbers, and not so large that their sum overflows.</summary>
    public bool AreUsable => double.IsFinite(Method + Rival);

    /// <summary>
    /// The lower end of the 95 % interval of 1 - RMSE / rival's RMSE, from paired squared errors by the delta method.
    /// It takes clusters as independent, so it is a guide and no proof. NaN for fewer than two.
    /// </summary>
    public static double LeastGain(IReadOnlyCollection<PairedErrors> errors)
    {
        var clusters = errors.GroupBy(pair => pair.Cluster).ToList();
        int freedom = clusters.Count - 1;
        if (freedom < 1)
            return double.NaN;

        double meanSquare = errors.Average(pair => pair.Method * pair.Method);
        double rivalMeanSquare = errors.Average(pair => pair.Rival * pair.Rival);
        double ratio = meanSquare / rivalMeanSquare;

        double Departure(PairedErrors pair) => pair.Method * pair.Method - ratio * pair.Rival * pair.Rival;
        double variance = clusters.Sum(cluster => Math.Pow(cluster.Sum(Departure), 2)) / freedom;
        double standardError = Math.Sqrt(variance * clusters.Count) / errors.Count / rivalMeanSquare;

        double highestRatio = ratio + StudentT.InvCDF(location: 0, scale: 1, freedom, p: 0.975) * standardError;
        return 1 - Math.Sqrt(highestRatio);
    }
}
