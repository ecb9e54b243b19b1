using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Seismology;

public enum PeakFrequencyPreset
{
    ChubuHokuriku,
    ChugokuShikoku,
}

/// <summary>Alf or Ra from the 1-D peak frequency, as <c>10^Intercept fp^Exponent</c>: Nagao, Fukuta and Ito, section 4.</summary>
public sealed record PeakFrequencyLaw(double Intercept, double Exponent)
{
    /// <summary>The paper does not say how many it used.</summary>
    public const int UsualBins = 10;

    /// <summary>The range of fp that it was fitted on, in Hz. The paper seeks fp between 0.1 and 10 Hz.</summary>
    public double LowestFp { get; init; } = 0.1;

    public double HighestFp { get; init; } = 10;

    /// <summary>The scatter of single stations about it, in log10. The paper gives none.</summary>
    public double? Deviation { get; init; }

    /// <summary>The means of the bins that it was regressed on.</summary>
    public IReadOnlyList<(double Fp, double Value)> BinMeans { get; init; } = [];

    /// <summary>Equations 5 and 7, or 6 and 8.</summary>
    public static (PeakFrequencyLaw Alf, PeakFrequencyLaw Ra) Published(PeakFrequencyPreset region) =>
        region == PeakFrequencyPreset.ChubuHokuriku
            ? (new(0.49, -0.11), new(0.26, -0.21) { LowestFp = 1 })
            : (new(0.44, -0.21), new(0.41, -0.15));

    public double At(double fp) => fp > 0 ? Math.Pow(10, Intercept + Exponent * Math.Log10(fp)) : double.NaN;

    /// <summary>
    /// Regresses the geometric means of bins that are equal in log fp, each bin with the same weight. Null if there are
    /// under three stations, or they do not fill two bins.
    /// </summary>
    /// <param name="stations">Positive values at positive frequencies.</param>
    /// <param name="bins">How many bins span the stations' fp.</param>
    /// <param name="trim">Drops values under the 5th and over the 95th percentile first, as the paper does for Ra. They still count in the scatter.</param>
    /// <param name="lowestFp">Leaves out stations under this frequency.</param>
    public static PeakFrequencyLaw? Fit(
        IReadOnlyCollection<(double Fp, double Value)> stations,
        int bins,
        bool trim,
        double lowestFp = 0
    )
    {
        double least = Descriptive.Quantile(stations.Select(s => s.Value), trim ? 0.05 : 0),
            most = Descriptive.Quantile(stations.Select(s => s.Value), trim ? 0.95 : 1);
        var inRange = stations.Where(s => s.Fp >= lowestFp).ToList();
        var used = inRange.Where(s => s.Value >= least && s.Value <= most).ToList();
        if (inRange.Count < 3 || used.DistinctBy(s => s.Fp).Count() < 2 || bins < 2)
            return null;

        double low = used.Min(s => s.Fp),
            high = used.Max(s => s.Fp);
        var means = used.GroupBy(s => Math.Min(bins - 1, (int)(bins * Math.Log(s.Fp / low) / Math.Log(high / low))))
            .Select(bin => (X: bin.Average(s => Math.Log10(s.Fp)), Y: bin.Average(s => Math.Log10(s.Value))))
            .Order()
            .ToList();
        var (intercept, exponent) = Descriptive.Line(means);
        var law = new PeakFrequencyLaw(intercept, exponent)
        {
            LowestFp = low,
            HighestFp = high,
            BinMeans = [.. means.Select(m => (Math.Pow(10, m.X), Math.Pow(10, m.Y)))],
        };
        return law with
        {
            Deviation = Math.Sqrt(
                inRange.Sum(s => Math.Pow(Math.Log10(s.Value / law.At(s.Fp)), 2)) / (inRange.Count - 2)
            ),
        };
    }
}
