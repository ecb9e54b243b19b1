using MathNet.Numerics.Distributions;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Classes 1, 2, ... between rising breaks. A value equal to a break is in the class above.</summary>
internal sealed class Classification(
    ImmutableArray<double> breaks,
    Band band,
    IReadOnlyList<Category>? categories = null
)
{
    /// <summary>What a raster of classes holds where there is no data.</summary>
    public const byte NoClass = 0;

    /// <summary>Enough for a label to show the very break that was used.</summary>
    private const int LabelDigits = 15;

    public ImmutableArray<double> Breaks => breaks;

    public int Count => breaks.Length + 1;

    public IEnumerable<int> Zones => Enumerable.Range(1, Count);

    public IReadOnlyList<Category> Categories { get; } =
        categories ?? [.. Labels(breaks, band).Select(label => new Category(label))];

    public byte ClassOf(double value)
    {
        if (double.IsNaN(value))
            return NoClass;

        // The search gives the index of an equal break, or else the complement of the index of the next higher.
        int found = breaks.BinarySearch(value);
        int breaksReached = found >= 0 ? found + 1 : ~found;
        return (byte)(breaksReached + 1);
    }

    public double Lower(int zone) => zone > 1 ? breaks[zone - 2] : double.NegativeInfinity;

    public double Upper(int zone) => zone < Count ? breaks[zone - 1] : double.PositiveInfinity;

    /// <summary>
    /// The chance that the true value is at or above a level, for errors that are normal on the band's scale.
    /// </summary>
    public double Exceedance(double value, double deviation, double level)
    {
        if (double.IsNaN(value) || double.IsNaN(deviation))
            return double.NaN;

        bool isOffScale = double.IsInfinity(level) || (band.Scale == Scale.Log10 && level <= 0);
        if (deviation <= 0 || isOffScale)
            return value >= level ? 1 : 0;

        double deviationsAbove = (band.Scale.Apply(value) - band.Scale.Apply(level)) / deviation;
        return Normal.CDF(0, 1, deviationsAbove);
    }

    /// <summary>The chance that the true value is in a class.</summary>
    public double Probability(double value, double deviation, int zone)
    {
        if (zone == NoClass)
            return double.NaN;
        return Exceedance(value, deviation, Lower(zone)) - Exceedance(value, deviation, Upper(zone));
    }

    private static List<string> Labels(ImmutableArray<double> breaks, Band band)
    {
        if (breaks.IsEmpty)
            return ["all values"];

        string unit = band.Quantity.Unit is null or "ratio" ? "" : $" {band.Quantity.Unit}";
        string[] bounds = [.. breaks.Select(level => Numeral.Format(level, LabelDigits))];
        List<string> labels = [$"under {bounds[0]}{unit}"];
        for (int i = 1; i < bounds.Length; i++)
            labels.Add($"{bounds[i - 1]} to {bounds[i]}{unit}");
        labels.Add($"{bounds[^1]}{unit} or more");
        return labels;
    }
}
