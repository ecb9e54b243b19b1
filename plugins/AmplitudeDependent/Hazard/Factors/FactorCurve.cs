namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// One place's factor against the bedrock level, all in natural logarithms. It is straight between its knots, and
/// held beyond them.
/// </summary>
/// <param name="LogLevels">Rising, of levels in the curves' unit.</param>
/// <param name="LogFactors">Of the median factor.</param>
/// <param name="Sigmas">The scatter that is to be added.</param>
internal sealed record FactorCurve(double[] LogLevels, double[] LogFactors, double[] Sigmas)
{
    /// <summary>The log levels beyond which the factor is not known, and holding it is a guess.</summary>
    public Interval Known { get; init; }

    /// <summary>The soil lies outside the fit's range.</summary>
    public bool IsSoilHeld { get; init; }

    /// <summary>Knots from one log level to another, at most a step apart.</summary>
    public static double[] Knots(double from, double to, double step)
    {
        int steps = Math.Max(1, (int)Math.Ceiling((to - from) / step));
        return [.. Enumerable.Range(0, steps + 1).Select(i => from + (to - from) * i / steps)];
    }

    /// <summary>Fills in the log of the median motion at the surface, and its scatter, for rising log levels.</summary>
    public void Amplify(ReadOnlySpan<double> logLevels, Span<double> medians, Span<double> sigmas)
    {
        int above = 0;
        for (int i = 0; i < logLevels.Length; i++)
        {
            double level = logLevels[i];
            while (above < LogLevels.Length - 1 && LogLevels[above] < level)
                above++;

            int below = Math.Max(0, above - 1);
            double width = LogLevels[above] - LogLevels[below];
            double share = width > 0 ? Math.Min(1, (level - LogLevels[below]) / width) : 0;
            medians[i] = level + double.Lerp(LogFactors[below], LogFactors[above], share);
            sigmas[i] = double.Lerp(Sigmas[below], Sigmas[above], share);
        }
    }
}
