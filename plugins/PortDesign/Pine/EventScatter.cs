using MathNet.Numerics.Statistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>How well the earthquakes agree at one frequency.</summary>
/// <param name="Count">Those that rise above the noise there.</param>
/// <param name="StandardError">Of the mean of their log10. NaN for fewer than two.</param>
internal sealed record EventScatter(int Count, double StandardError)
{
    /// <summary>The 95 % interval reaches so many standard errors to each side.</summary>
    public double T95 { get; } = Student.T95(freedom: Count - 1);

    /// <summary>
    /// Every table and figure draws a spectrum's interval at 1.96 deviations. With this one, that is Student's.
    /// </summary>
    public double Deviation => StandardError * T95 / Band.Z95;

    /// <param name="amplitudes">One for each earthquake. NaN where it is lost.</param>
    public static EventScatter Of(IEnumerable<double> amplitudes)
    {
        double[] logs = [.. amplitudes.Select(Math.Log10).Where(double.IsFinite)];
        return new EventScatter(logs.Length, logs.StandardDeviation() / Math.Sqrt(logs.Length));
    }
}
