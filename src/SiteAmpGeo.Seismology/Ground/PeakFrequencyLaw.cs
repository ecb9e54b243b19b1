using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Seismology;

public enum PeakFrequencyPreset
{
    ChubuHokuriku,
    ChugokuShikoku,
}

/// <summary>
/// Alf or Ra from the 1-D peak frequency, as <c>10^Intercept fp^Exponent</c>: Nagao, Fukuta and Ito, section 4.
/// </summary>
public sealed record PeakFrequencyLaw(double Intercept, double Exponent)
{
    /// <summary>The paper does not say how many it used.</summary>
    public const int UsualBins = 10;

    private const int FewestStations = 3;
    private const double LowerTrim = 0.05;
    private const double UpperTrim = 0.95;

    /// <summary>The range of fp that it was fitted on, in Hz. The paper seeks fp between 0.1 and 10 Hz.</summary>
    public double LowestFp { get; init; } = 0.1;

    public double HighestFp { get; init; } = 10;

    /// <summary>The scatter of single stations about it, in log10. The paper gives none.</summary>
    public double? Deviation { get; init; }

    /// <summary>The means of the bins that it was regressed on.</summary>
    public IReadOnlyList<(double Fp, double Value)> BinMeans { get; init; } = [];

    /// <summary>Equations 5 and 7, or 6 and 8.</summary>
    public static (PeakFrequencyLaw Alf, PeakFrequencyLaw Ra) Published(PeakFrequencyPreset region)
    {
        if (region == PeakFrequencyPreset.ChubuHokuriku)
        {
            return (
                Alf: new(Intercept: 0.49, Exponent: -0.11), // Equation 5
                Ra: new(Intercept: 0.26, Exponent: -0.21) { LowestFp = 1 } // Equation 7
            );
        }

        return (
            Alf: new(Intercept: 0.44, Exponent: -0.21), // Equation 6
            Ra: new(Intercept: 0.41, Exponent: -0.15) // Equation 8
        );
    }

    public double At(double fp) => fp > 0 ? Math.Pow(10, Intercept + Exponent * Math.Log10(fp)) : double.NaN;

    /// <summary>
    /// Regresses the geometric means of bins that are equal in log fp, each bin with the same weight. Null if there are
    /// under three stations, or they do not fill two bins.
    /// </summary>
    /// <param name="stations">Positive values at positive frequencies.</param>
    /// <param name="bins">How many bins span the stations' fp.</param>
    /// <param name="trim">
    /// Drops values under the 5th and over the 95th percentile first, as the paper does for Ra. They still count in the
    /// scatter.
    /// </param>
    /// <param name="lowestFp">Leaves out stations under this frequency.</param>
    public static PeakFrequencyLaw? Fit(
        IReadOnlyCollection<(double Fp, double Value)> stations,
        int bins,
        bool trim,
        double lowestFp = 0
    )
    {
        var values = stations.Select(station => station.Value).ToList();
        double least = Descriptive.Quantile(values, trim ? LowerTrim : 0);
        double most = Descriptive.Quantile(values, trim ? UpperTrim : 1);

        var inRange = stations.Where(station => station.Fp >= lowestFp).ToList();
        var used = inRange.Where(station => station.Value >= least && station.Value <= most).ToList();
        if (inRange.Count < FewestStations || used.DistinctBy(station => station.Fp).Count() < 2 || bins < 2)
            return null;

        var law = RegressBinMeans(used, bins);
        return law with { Deviation = law.ScatterOf(inRange) };
    }

    private static PeakFrequencyLaw RegressBinMeans(List<(double Fp, double Value)> stations, int bins)
    {
        double lowestFp = stations.Min(station => station.Fp);
        double highestFp = stations.Max(station => station.Fp);
        int BinOf(double fp) =>
            Math.Min(bins - 1, (int)(bins * Math.Log(fp / lowestFp) / Math.Log(highestFp / lowestFp)));

        var means = stations.GroupBy(station => BinOf(station.Fp)).Select(LogMeans).Order().ToList();
        var (intercept, exponent) = Descriptive.Line(means);
        return new PeakFrequencyLaw(intercept, exponent)
        {
            LowestFp = lowestFp,
            HighestFp = highestFp,
            BinMeans = [.. means.Select(mean => (Math.Pow(10, mean.LogFp), Math.Pow(10, mean.LogValue)))],
        };
    }

    private static (double LogFp, double LogValue) LogMeans(IEnumerable<(double Fp, double Value)> bin) =>
        (bin.Average(station => Math.Log10(station.Fp)), bin.Average(station => Math.Log10(station.Value)));

    private double ScatterOf(List<(double Fp, double Value)> stations)
    {
        double sumOfSquares = stations.Sum(station => Math.Pow(Math.Log10(station.Value / At(station.Fp)), 2));
        int degreesOfFreedom = stations.Count - 2;
        return Math.Sqrt(sumOfSquares / degreesOfFreedom);
    }
}
