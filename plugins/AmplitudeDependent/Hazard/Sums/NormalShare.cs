using MathNet.Numerics.Distributions;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The standard normal distribution Φ, from tables, since a map asks for it a billion times.</summary>
internal static class NormalShare
{
    /// <summary>Beyond so many deviations, Φ is taken as 0 or 1. It is 6e-16 there.</summary>
    public const double Reach = 8;

    private const int StepsInUnit = 256;

    /// <summary>Over a shorter stretch, the value at the middle is the mean to about 1e-4.</summary>
    private const double Short = 0.02;

    private static readonly double[] Shares = Tabulate(t => Normal.CDF(0, 1, t));

    /// <summary>The integral of Φ is t Φ(t) + φ(t).</summary>
    private static readonly double[] Integrals = Tabulate(t => t * Normal.CDF(0, 1, t) + Normal.PDF(0, 1, t));

    public static double At(double t) => t >= Reach ? 1 : Read(Shares, t);

    /// <summary>The mean of Φ between two values.</summary>
    public static double MeanBetween(double from, double to)
    {
        if (from <= -Reach && to <= -Reach)
            return 0;
        if (from >= Reach && to >= Reach)
            return 1;
        return Math.Abs(to - from) < Short ? At((from + to) / 2) : (Integral(to) - Integral(from)) / (to - from);
    }

    private static double Integral(double t) => t >= Reach ? t : Read(Integrals, t);

    private static double Read(double[] table, double t)
    {
        if (t <= -Reach)
            return 0;

        double position = (t + Reach) * StepsInUnit;
        int step = (int)position;
        return table[step] + (position - step) * (table[step + 1] - table[step]);
    }

    /// <summary>With one step to spare, for a position that is rounded up to the end.</summary>
    private static double[] Tabulate(Func<double, double> function)
    {
        var steps = Enumerable.Range(0, (int)(2 * Reach * StepsInUnit) + 2);
        return [.. steps.Select(step => function((double)step / StepsInUnit - Reach))];
    }
}
