namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Finds the level that has a probability: secants on log axes, and bisection where they stray.</summary>
internal static class LevelSearch
{
    /// <summary>In ln of the level.</summary>
    private const double Precision = 1e-5;

    /// <summary>Where a curve is flat at the very probability, its highest level is taken despite rounding.</summary>
    private const double Rounding = 1e-12;

    public const double LongestStep = 1;

    private const int MostSecants = 12;
    private const int MostSteps = 100;

    /// <param name="sumAt">Of a log level. It never rises.</param>
    /// <param name="probability">The one that is sought.</param>
    /// <param name="logLevel">A first guess.</param>
    /// <param name="slope">A guess at how fast ln of the probability falls. Any number will do.</param>
    public static (double LogLevel, Exceedance Sum) Find(
        Func<double, Exceedance> sumAt,
        double probability,
        double logLevel,
        double slope
    )
    {
        double low = double.NegativeInfinity;
        double high = double.PositiveInfinity;
        var sum = sumAt(logLevel);
        double excess = Math.Log(sum.All / probability);
        for (int count = 0; count < MostSteps && high - low > Precision; count++)
        {
            bool isSloped = slope > 0 && double.IsFinite(slope);
            if (isSloped && Math.Abs(excess) < Precision * Math.Min(slope, 1))
                break;

            bool isReached = excess >= -Rounding;
            if (isReached)
                low = logLevel;
            else
                high = logLevel;

            double step = isSloped ? excess / slope : double.CopySign(LongestStep, excess + Rounding);
            double next = logLevel + Math.Clamp(step, -LongestStep, LongestStep);
            if (double.IsFinite(high - low) && (next <= low || next >= high || count > MostSecants))
                next = (low + high) / 2;

            sum = sumAt(next);
            double nextExcess = Math.Log(sum.All / probability);
            slope = (excess - nextExcess) / (next - logLevel);
            (logLevel, excess) = (next, nextExcess);
        }

        return (logLevel, sum);
    }
}
