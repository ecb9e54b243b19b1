using MathNet.Numerics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// A normal value that is seen only above a bound. Its likelihood is maximised by Newton's method, of which each step
/// is a weighted least-squares fit to the working value.
/// </summary>
/// <param name="Shift">How far the mean of the values that are seen lies above the true mean.</param>
/// <param name="Share">Their variance as a share of the true one, which is also the share of information left.</param>
internal readonly record struct Truncation(double Shift, double Share)
{
    /// <summary>
    /// In deviations. A bound farther below the mean has no effect, and one farther above has no more.
    /// </summary>
    private const double Reach = 8;

    /// <param name="bound">Null if every value is seen.</param>
    /// <param name="mean">Of all values, seen or not.</param>
    /// <param name="deviation">Likewise.</param>
    public static Truncation At(double? bound, double mean, double deviation)
    {
        if (bound is not { } level || level < mean - Reach * deviation)
            return new Truncation(Shift: 0, Share: 1);

        double alpha = (level - mean) / deviation;
        double near = Math.Min(alpha, Reach);
        double mills = InverseMillsRatio(near);
        return new Truncation(deviation * (mills + alpha - near), 1 - mills * (mills - near));
    }

    public double WorkingValue(double seen, double mean) => mean + (seen - mean - Shift) / Share;

    /// <summary>φ(α) / (1 - Φ(α)).</summary>
    private static double InverseMillsRatio(double alpha) =>
        Math.Sqrt(2 / Math.PI) * Math.Exp(-alpha * alpha / 2) / SpecialFunctions.Erfc(alpha / Math.Sqrt(2));
}
