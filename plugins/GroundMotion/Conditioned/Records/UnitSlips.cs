using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>Tells a slip of unit from an event's bias by its size, and names it. The marks are ours.</summary>
internal static class UnitSlips
{
    /// <summary>Over three usual deviations between events, and half of the smallest slip, that of %g.</summary>
    private const double LargestBiasFactor = 5;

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
        if (prior.Conversion.AreBothStated || isLevel)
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
        if (!hasSize || !double.IsNormal(ratio) || IsPlausible(ratio))
            return null;

        string size = ratio > 1 ? $"{Numeral.Format(ratio)} times" : $"1/{Numeral.Format(1 / ratio)} of";
        string cause =
            ratio > 1
                ? Cause("the prior is", expected, observed, ratio, motion)
                : Cause("the records are", observed, expected, 1 / ratio, motion);
        return $"{size} the prior, which is too much for an event's bias. They seem to differ in unit: {cause}.";
    }

    private static string Cause(string subject, double[] smaller, double[] larger, double factor, Measure? motion)
    {
        string units = UnitsApart(factor, motion);
        return AreLogarithms(smaller, larger) ? $"{subject} in logarithms, or else {units}" : $"{subject} {units}";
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

    /// <summary>Whether undoing a logarithm, to base 10 or e, brings the two together.</summary>
    private static bool AreLogarithms(double[] logs, double[] motions)
    {
        bool Fits(double radix) => IsPlausible(Median(logs.Zip(motions, (log, value) => Math.Pow(radix, log) / value)));
        return Fits(10) || Fits(Math.E);
    }

    private static bool IsPlausible(double ratio) => ratio is >= 1 / LargestBiasFactor and <= LargestBiasFactor;

    private static double Median(IEnumerable<double> values) => Descriptive.Quantile(values, 0.5);
}
