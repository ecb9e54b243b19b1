using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>How well one variant does in one band. Its scores are over the stations that have an Rres.</summary>
internal sealed record Trial(Variant Variant, FrequencyBand Band, Miss[] Misses)
{
    // The two bands of section 5.
    public static FrequencyBand NarrowBand { get; } = new(0.2, 2);

    public static FrequencyBand WideBand { get; } = new(0.2, 5);

    /// <summary>As in column names.</summary>
    public string Key => $"{Variant.Name}_to_{Band.High}hz";

    /// <summary>As in notes and figures.</summary>
    public string Label => $"{Variant.Title}, {Band.Low} to {Band.High} Hz";

    public double[] SortedRres { get; } = [.. Misses.Select(miss => miss.Rres).Where(double.IsFinite).Order()];

    public int StationCount => SortedRres.Length;

    /// <summary>The share of stations up to each of <see cref="SortedRres"/>.</summary>
    public double[] CumulativeShares =>
        [.. Enumerable.Range(1, StationCount).Select(rank => (double)rank / StationCount)];

    public double MedianRres => Descriptive.QuantileOfSorted(SortedRres, 0.5);

    public double ShareUnderOne => Mean(miss => miss.Rres < 1 ? 1 : 0);

    public double CorrectedRms => Math.Sqrt(Mean(miss => miss.Corrected));

    public double UncorrectedRms => Math.Sqrt(Mean(miss => miss.Uncorrected));

    public double Bias => Mean(miss => miss.Bias);

    /// <summary>Null for a variant that gives no interval.</summary>
    public double? Coverage
    {
        get
        {
            double coverage = Mean(miss => miss.Covered);
            return double.IsNaN(coverage) ? null : coverage;
        }
    }

    public static Trial Of(Variant variant, FrequencyBand band, Stations stations, RunContext context) =>
        new(variant, band, stations.Ground.Each(context, row => Miss.Of(stations, variant, row, band)));

    private double Mean(Func<Miss, double> valueOf)
    {
        var scored = Misses.Where(miss => double.IsFinite(miss.Rres));
        return StationCount == 0 ? double.NaN : scored.Average(valueOf);
    }
}
