using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>Tells a slip of unit from an event's bias by its size, and names it. The marks are ours.</summary>
internal static class UnitSlips
{
    /// <summary>Over three usual deviations between events, and half of the smallest slip, that of %g.</summary>
    private const double LargestBiasFactor = 5;

    /// <summary>A number is always over twice its logarithm.</summary>
    private const double LeastFactorOfLogarithms = 2;

    /// <summary>A bias within so many of the total deviations that the user gives is one that they expect.</summary>
    private const double ExpectedDeviations = 1.5;

    /// <summary>JMA intensity rises by 2 for a factor of 10 in motion.</summary>
    private const double IntensityPerDecade = 2;

    public static void Check(Samples records, PriorMotion prior, ConditionedOptions options, RunContext context)
    {
        double[] observed = [.. records.Items.Select(record => record.Value)];
        double[] expected = [.. prior.At(records.Locations).Select(value => prior.Scale.Undo(value))];
        double bias = Median(observed.Zip(expected, (y, mean) => prior.Scale.Apply(y) - prior.Scale.Apply(mean)));
        if (Math.Abs(bias) <= ExpectedDeviations * double.Hypot(options.Tau ?? 0, options.Phi ?? 0))
            return;

        string? slip = prior.Conversion.Map.IsIntensity
            ? OfIntensity(bias, expected)
            : OfMotion(observed, expected, prior.Conversion.Map.Motion);
        if (slip is null)
            return;

        string finding = $"{records.Table.Source}: {options.Value} is typically {slip}";
        bool isLevel = expected.Length > 1 && expected.Distinct().Count() == 1;
        if (prior.Conversion.IsSettled || isLevel)
        {
            context.Warn($"{finding} Check the units, and that the prior is of this earthquake.");
            return;
        }

        throw new BadInputException($"{finding} State the units with --unit and --prior-unit, and they are converted.");
    }

    private static string? OfIntensity(double bias, double[] expected)
    {
        if (Math.Abs(bias) <= IntensityPerDecade * Math.Log10(LargestBiasFactor) || expected.All(value => value == 0))
            return null;
        return $"{Numeral.Format(Math.Abs(bias))} {(bias > 0 ? "above" : "below")} the prior, which is too much for an "
            + "event's bias. One may be on another scale, such as Mercalli's or tenths, or be a motion.";
    }

    private static string? OfMotion(double[] observed, double[] expected, Measure? motion)
    {
        // Values of either sign, such as residuals, have no size to compare.
        bool hasSize = observed.All(value => value > 0) || expected.All(value => value > 0);
        double ratio = Median(observed.Zip(expected, (y, mean) => Math.Abs(y / mean)));
        if (!hasSize || !double.IsNormal(ratio))
            return null;

        double factor = Math.Max(ratio, 1 / ratio);
        var (smaller, larger) = ratio > 1 ? (expected, observed) : (observed, expected);
        bool areLogarithms = factor > LeastFactorOfLogarithms && AreLogarithms(smaller, larger);
        if (factor <= LargestBiasFactor && !areLogarithms)
            return null;

        string size = ratio > 1 ? $"{Numeral.Format(factor)} times" : $"1/{Numeral.Format(factor)} of";
        string subject = ratio > 1 ? "the prior is" : "the records are";
        string cause = areLogarithms ? "in logarithms, and should be the motion itself" : UnitsApart(factor, motion);
        if (!areLogarithms && Undone(smaller, larger, LargestBiasFactor).Any())
            cause += ", or in logarithms";
        return $"{size} the prior, which seems no event's bias but another unit: perhaps {subject} {cause}.";
    }

    /// <summary>By the nearest power of ten: 9.8 and 980 are gravity's.</summary>
    private static string UnitsApart(double factor, Measure? motion)
    {
        string[] likely = Math.Round(Math.Log10(factor)) switch
        {
            <= 1 when motion == Measure.Pgv => ["PGV against a PGA", "in cm/s against mm/s"],
            <= 1 => ["in %g against cm/s2", "PGV against a PGA"],
            2 when motion == Measure.Pgv => ["in m/s against cm/s"],
            2 when motion is not null => ["in m/s2 against cm/s2", "in g against %g"],
            2 => ["in m/s against cm/s", "in m/s2 against cm/s2"],
            _ when motion == Measure.Pgv => ["in m/s against cm/s or mm/s", "in g, of a PGA"],
            _ => ["in g against cm/s2"],
        };
        return string.Join(", or ", likely);
    }

    /// <summary>Logarithms undone, to base 10 or e, if that brings them within a factor of the motions.</summary>
    private static IEnumerable<double[]> Undone(double[] logs, double[] motions, double factor)
    {
        foreach (double radix in (double[])[10, Math.E])
        {
            double[] undone = Array.ConvertAll(logs, log => Math.Pow(radix, log));
            double ratio = Median(undone.Zip(motions, (value, motion) => value / motion));
            if (Math.Max(ratio, 1 / ratio) < factor)
                yield return undone;
        }
    }

    /// <summary>Whether undoing a logarithm makes the two alike both in size and in spread.</summary>
    private static bool AreLogarithms(double[] logs, double[] motions)
    {
        double Unlikeness(double[] values) => Math.Abs(Math.Log(Spread(values) / Spread(motions)));
        return Undone(logs, motions, LeastFactorOfLogarithms).Any(undone => Unlikeness(undone) < Unlikeness(logs));
    }

    /// <summary>Of the sizes' logarithms, without the tenth at each end.</summary>
    private static double Spread(IEnumerable<double> values)
    {
        double[] logs = [.. values.Select(value => Math.Log(Math.Abs(value)))];
        return Descriptive.Quantile(logs, 0.9) - Descriptive.Quantile(logs, 0.1);
    }

    private static double Median(IEnumerable<double> values) => Descriptive.Quantile(values, 0.5);
}
