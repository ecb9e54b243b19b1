using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Settles the classes: by the user's breaks, by a fixed scale, or from the values themselves.</summary>
internal static class BreakFinder
{
    private const int UsualClasses = 5;

    /// <summary>Values whose range is no more than this share of the least differ only by rounding.</summary>
    private const double FlatShare = 1e-9;

    private const int LeastDigits = 2;
    private const int MostDigits = 15;

    /// <param name="options">The user's.</param>
    /// <param name="sortValues">Gives the values in rising order. Called only if breaks must be found.</param>
    /// <param name="context">Takes a warning if there are fewer classes than were asked for.</param>
    public static Classification Classify(
        ZoningOptions options,
        Func<IReadOnlyList<double>> sortValues,
        RunContext context
    )
    {
        var band = options.Surface.Band;
        if (options.Breaks.Count > 0)
            return new Classification([.. options.Breaks], band);

        if (UsesJmaScale(options))
        {
            band.Quantity.Require(JmaScale.Quantity, $"{band.Name}, to be zoned on JMA's scale,");
            return new Classification(JmaScale.Breaks, band, JmaScale.Classes);
        }

        if (UsesHazardClasses(options))
            return new Classification(HazardProbability.Breaks, band);
        if (IsLeftToUs(options) && EaseOfShaking.For(band) is { } ease)
            return ease;

        int classes = options.Classes ?? UsualClasses;
        var found = new Classification(FindBreaks(sortValues(), classes, options.Method, band.Scale), band);
        if (found.Count < classes)
            context.Warn($"{band.Name} has too few different values for {classes} classes, and gets {found.Count}.");
        return found;
    }

    /// <summary>Whether the breaks depend on the values.</summary>
    public static bool FindsBreaks(ZoningOptions options) =>
        options.Breaks.Count == 0
        && !UsesJmaScale(options)
        && !UsesHazardClasses(options)
        && !UsesEaseOfShaking(options);

    public static bool UsesEaseOfShaking(ZoningOptions options) =>
        IsLeftToUs(options) && EaseOfShaking.For(options.Surface.Band) is not null;

    private static bool UsesJmaScale(ZoningOptions options)
    {
        bool isIntensity = options.Surface.Band.Quantity.Measure == JmaScale.Quantity.Measure;
        return options.Method == BreakMethod.Jma || (IsLeftToUs(options) && isIntensity);
    }

    private static bool UsesHazardClasses(ZoningOptions options) =>
        IsLeftToUs(options) && options.Surface.Band.Quantity.Measure == HazardProbability.Quantity.Measure;

    private static bool IsLeftToUs(ZoningOptions options) =>
        options is { Method: null, Classes: null, Breaks.Count: 0 };

    private static ImmutableArray<double> FindBreaks(
        IReadOnlyList<double> sorted,
        int classes,
        BreakMethod? method,
        Scale scale
    )
    {
        double least = sorted[0];
        bool isFlat = sorted[^1] - least <= FlatShare * Math.Abs(least);
        if (isFlat)
            return [];

        // Only positive values have a logarithm.
        var usableScale = least > 0 ? scale : Scale.Linear;
        var exact =
            method == BreakMethod.Quantiles
                ? Quantiles(sorted, classes)
                : NaturalBreaks.Find(sorted, classes, usableScale);
        var rounded = exact.Select(level => Readable(level, sorted, classes));
        return [.. rounded.Where(level => level > least).Distinct()];
    }

    private static IEnumerable<double> Quantiles(IReadOnlyList<double> sorted, int classes) =>
        Enumerable.Range(1, classes - 1).Select(i => Quantile(sorted, (double)i / classes));

    /// <summary>Only the two values on either side are read.</summary>
    private static double Quantile(IReadOnlyList<double> sorted, double share)
    {
        double position = share * (sorted.Count - 1);
        int below = (int)position;
        int above = Math.Min(below + 1, sorted.Count - 1);
        return Descriptive.QuantileOfSorted([sorted[below], sorted[above]], position - below);
    }

    /// <summary>
    /// The shortest decimal that moves at most 1 % of an average class, so that the legend shows the very break that
    /// was used.
    /// </summary>
    private static double Readable(double level, IReadOnlyList<double> sorted, int classes)
    {
        int mostMoved = sorted.Count / (100 * classes);
        for (int digits = LeastDigits; digits <= MostDigits; digits++)
        {
            double rounded = Numeral.Round(level, digits);
            int moved = Math.Abs(CountBelow(rounded, sorted) - CountBelow(level, sorted));
            if (moved <= mostMoved)
                return rounded;
        }

        return level;
    }

    private static int CountBelow(double level, IReadOnlyList<double> sorted)
    {
        int low = 0;
        int high = sorted.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (sorted[middle] < level)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
