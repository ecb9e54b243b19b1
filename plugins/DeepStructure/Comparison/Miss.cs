namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>
/// How a station's spectra miss the observed one in a band, in log10. NaN where that does not cover the band.
/// </summary>
/// <param name="Corrected">The corrected spectrum's mean squared residual.</param>
/// <param name="Uncorrected">The transfer function's.</param>
/// <param name="Bias">The mean of observed less corrected.</param>
/// <param name="Covered">The share of frequencies at which the 95 % interval holds the observed value.</param>
internal readonly record struct Miss(double Corrected, double Uncorrected, double Bias, double Covered)
{
    /// <summary>A spectrum that starts within 3 % of the band is taken to cover it.</summary>
    private const double StartTolerance = 1.03;

    /// <summary>Section 5. Under 1, the correction has brought the spectrum closer to the observed one.</summary>
    public double Rres => Corrected / Uncorrected;

    public static Miss Of(Stations stations, Variant variant, int row, FrequencyBand band)
    {
        var spectrum = stations.Observed[row];
        double startHz = Math.Min(spectrum.Frequencies[0], StartTolerance * band.Low);

        List<Residual> residuals = [];
        foreach (double frequency in band.Steps())
        {
            double observed = spectrum.At(Math.Max(frequency, startHz));
            double corrected = Math.Log10(observed / variant.Amplitude(row, frequency));
            double uncorrected = Math.Log10(observed / stations.Shapes[row].Transfer.At(frequency));
            residuals.Add(new Residual(corrected, uncorrected, variant.Deviation(row, frequency)));
        }

        return new Miss(
            Corrected: residuals.Average(residual => residual.Corrected * residual.Corrected),
            Uncorrected: residuals.Average(residual => residual.Uncorrected * residual.Uncorrected),
            Bias: residuals.Average(residual => residual.Corrected),
            Covered: ShareCovered(residuals)
        );
    }

    /// <summary>NaN for a variant that gives no interval.</summary>
    private static double ShareCovered(List<Residual> residuals)
    {
        if (residuals.Any(residual => double.IsNaN(residual.Deviation)))
            return double.NaN;

        int covered = residuals.Count(residual => Math.Abs(residual.Corrected) <= Band.Z95 * residual.Deviation);
        return (double)covered / residuals.Count;
    }

    private sealed record Residual(double Corrected, double Uncorrected, double Deviation);
}
