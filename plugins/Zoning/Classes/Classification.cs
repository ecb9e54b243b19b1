using MathNet.Numerics.Distributions;
using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Classes 1, 2, ... between rising breaks. Class 0 is no data.</summary>
internal sealed class Classification(
    ImmutableArray<double> breaks,
    Band band,
    IReadOnlyList<Category>? categories = null
)
{
    public ImmutableArray<double> Breaks => breaks;

    public int Count => breaks.Length + 1;

    public IReadOnlyList<Category> Categories { get; } =
        categories
        ?? [.. Enumerable.Range(1, breaks.Length + 1).Select(zone => new Category(Label(zone, breaks, band)))];

    /// <summary>Takes the given breaks, or finds some in <paramref name="values"/>, which it sorts.</summary>
    public static Classification From(ZoningOptions options, Func<double[]> values, RunContext context)
    {
        var band = options.Surface.Band;
        if (options.Breaks.Count > 0)
            return new Classification([.. options.Breaks], band);

        if (IsJma(options))
        {
            band.Quantity.Require(JmaScale.Quantity, $"{band.Name}, to be zoned on JMA's scale,");
            return new Classification(JmaScale.Breaks, band, JmaScale.Classes);
        }

        int count = options.Classes ?? 5;
        double[] sorted = values();
        Array.Sort(sorted);
        var found =
            options.Method == BreakMethod.Quantiles
                ? Enumerable.Range(1, count - 1).Select(i => Descriptive.QuantileOfSorted(sorted, (double)i / count))
                : NaturalBreaks.Find(sorted, count, sorted[0] > 0 ? band.Scale : Scale.Linear);
        bool flat = sorted[^1] - sorted[0] <= 1e-9 * Math.Abs(sorted[0]);
        ImmutableArray<double> breaks = flat
            ? []
            : [.. found.Select(value => Readable(value, sorted, count)).Where(value => value > sorted[0]).Distinct()];
        if (breaks.Length + 1 < count)
        {
            context.Warn(
                $"{band.Name} has too few different values for {count} classes, and gets {breaks.Length + 1}."
            );
        }

        return new Classification(breaks, band);
    }

    public static bool IsJma(ZoningOptions options) =>
        options.Method == BreakMethod.Jma
        || (
            options is { Method: null, Classes: null, Breaks.Count: 0 }
            && options.Surface.Band.Quantity.Measure == JmaScale.Quantity.Measure
        );

    public byte ClassOf(double value) =>
        double.IsNaN(value) ? (byte)0 : (byte)(breaks.BinarySearch(value) is var i && i >= 0 ? i + 2 : ~i + 1);

    public double Lower(int zone) => zone > 1 ? breaks[zone - 2] : double.NegativeInfinity;

    public double Upper(int zone) => zone < Count ? breaks[zone - 1] : double.PositiveInfinity;

    /// <summary>The chance that the true value is at or above a level, for errors that are normal on the band's scale.</summary>
    public double Exceedance(double value, double deviation, double level)
    {
        if (double.IsNaN(value + deviation))
            return double.NaN;
        if (deviation <= 0 || double.IsInfinity(level) || (band.Scale == Scale.Log10 && level <= 0))
            return value >= level ? 1 : 0;
        return Normal.CDF(0, 1, (band.Scale.Apply(value) - band.Scale.Apply(level)) / deviation);
    }

    public double Probability(double value, double deviation, int zone) =>
        zone == 0 ? double.NaN : Exceedance(value, deviation, Lower(zone)) - Exceedance(value, deviation, Upper(zone));

    /// <summary>The shortest decimal that moves at most 1 % of an average class, so that the legend shows the very break that was used.</summary>
    private static double Readable(double value, double[] sorted, int classes)
    {
        int Below(double level)
        {
            int low = 0,
                high = sorted.Length;
            while (low < high)
                (low, high) = sorted[(low + high) / 2] < level ? ((low + high) / 2 + 1, high) : (low, (low + high) / 2);
            return low;
        }
        return Enumerable
            .Range(2, 14)
            .Select(digits => Numeral.Round(value, digits))
            .FirstOrDefault(
                rounded => Math.Abs(Below(rounded) - Below(value)) <= sorted.Length / (100 * classes),
                value
            );
    }

    private static string Label(int zone, ImmutableArray<double> breaks, Band band)
    {
        string unit = band.Quantity.Unit is null or "ratio" ? "" : $" {band.Quantity.Unit}";
        string At(int i) => Numeral.Format(breaks[i], 15);
        return breaks.IsEmpty ? "all values"
            : zone == 1 ? $"under {At(0)}{unit}"
            : zone > breaks.Length ? $"{At(zone - 2)}{unit} or more"
            : $"{At(zone - 2)} to {At(zone - 1)}{unit}";
    }
}
