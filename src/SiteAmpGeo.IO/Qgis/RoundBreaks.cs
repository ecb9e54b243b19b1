namespace SiteAmpGeo.IO;

/// <summary>Chooses the round numbers that divide a legend's steps.</summary>
internal static class RoundBreaks
{
    /// <summary>The most significant digits that a break has.</summary>
    public const int Digits = 12;

    private const int MostBreaks = 10;

    /// <summary>Over a smaller ratio, even steps serve a log scale too.</summary>
    private const double LeastLogRatio = 4;

    /// <summary>A smaller range has no round step that a double can hold safely.</summary>
    private const double LeastRange = 1e-200;

    /// <summary>Ways to divide a decade, the finest first.</summary>
    private static readonly double[][] Ladders =
    [
        [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
        [1, 1.5, 2, 3, 5, 7],
        [1, 2, 5],
        [1, 3],
        [1],
    ];

    /// <summary>Rising, and strictly between the ends. There are none if the ends are alike.</summary>
    public static double[] Between(double low, double high, Scale scale)
    {
        if (AreAlike(low, high) || high - low < LeastRange)
            return [];
        bool isLogarithmic = scale == Scale.Log10 && low > 0 && high / low > LeastLogRatio;
        return isLogarithmic ? Logarithmic(low, high) : Even(low, high);
    }

    public static bool AreAlike(double low, double high) => high - low <= 1e-6 * Math.Abs(high);

    private static double[] Even(double low, double high)
    {
        const int MostSteps = MostBreaks + 1;
        double step = Numeral.NiceStep((high - low) / MostSteps);
        double first = Math.Floor(low / step);
        List<double> breaks = [];
        for (int i = 0; i <= MostSteps + 1; i++)
        {
            // Adding 0 turns -0 into 0.
            double value = Numeral.Round((first + i) * step, Digits) + 0.0;
            if (value > low && value < high)
                breaks.Add(value);
        }

        return [.. breaks];
    }

    /// <summary>From the finest ladder that gives few enough, or else the coarsest.</summary>
    private static double[] Logarithmic(double low, double high)
    {
        double[] breaks = [];
        foreach (double[] ladder in Ladders)
        {
            breaks = RungsBetween(low, high, ladder);
            if (breaks.Length <= MostBreaks)
                break;
        }

        return breaks;
    }

    private static double[] RungsBetween(double low, double high, double[] ladder)
    {
        int firstPower = (int)Math.Floor(Math.Log10(low));
        int decades = (int)Math.Log10(high / low) + 2;
        List<double> rungs = [];
        foreach (int power in Enumerable.Range(firstPower, decades))
            rungs.AddRange(ladder.Select(rung => Numeral.Round(rung * Math.Pow(10, power), digits: 2)));
        return [.. rungs.Where(value => value > low && value < high)];
    }
}
