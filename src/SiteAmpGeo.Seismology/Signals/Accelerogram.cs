using static SiteAmpGeo.Seismology.MotionFilters;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// One component of acceleration after a 0.1 Hz high-pass, as in Fujikawa and Sugito, section 2. They name no filter:
/// ours has the gain of a fourth-order Butterworth and no phase. Every series runs on past the record, through the
/// zeros that pad it.
/// </summary>
public sealed class Accelerogram
{
    private const double JmaPaddingSeconds = 10;

    private readonly Fourier filtered;

    /// <param name="samples">In cm/s².</param>
    /// <param name="interval">Seconds between them.</param>
    /// <param name="longestPeriod">Of the oscillators that will be asked for, which need time to come to rest.</param>
    public Accelerogram(IReadOnlyList<double> samples, double interval, double longestPeriod = 0)
    {
        double[] centred = Fourier.Tapered([.. samples], ramp: 0);
        filtered = Fourier.Padded(centred, interval, PaddingSeconds(longestPeriod)).Map(HighPass);
    }

    public double[] Acceleration => filtered.Inverse();

    /// <summary>In cm/s.</summary>
    public double[] Velocity => filtered.Map(Integrate).Inverse();

    /// <summary>The root of the integral of squared velocity, in cm/s^(1/2).</summary>
    public double Psi => Math.Sqrt(Velocity.Sum(value => value * value) * filtered.Interval);

    /// <summary>The greatest length of the vector that the components make.</summary>
    public static double PeakOf(params IReadOnlyList<double[]> components) => VectorLengths(components).Max();

    /// <summary>JMA's instrumental intensity before rounding, from three components in cm/s².</summary>
    public static double JmaIntensity(IReadOnlyList<double[]> components, double interval)
    {
        var lengths = VectorLengths([.. components.Select(samples => JmaFiltered(samples, interval))]);
        return IntensityOf(lengths.OrderDescending().ElementAt(JmaRank(interval) - 1));
    }

    /// <summary>As JMA reports it: rounded to two decimals, and then cut to one.</summary>
    public static double Reported(double intensity)
    {
        double hundredths = Math.Round(intensity * 100, MidpointRounding.AwayFromZero);
        return Math.Floor(hundredths / 10) / 10;
    }

    /// <summary>
    /// The absolute acceleration of a 5 % damped oscillator, with enough samples to a cycle to find its peak.
    /// </summary>
    public double[] Response(double period)
    {
        int oversampling = Oversampling(period, filtered.Interval);
        return filtered.Map((f, value) => Oscillate(f, value, period)).Inverse(filtered.Length * oversampling);
    }

    private static double[] JmaFiltered(double[] samples, double interval)
    {
        var transform = Fourier.Padded(Fourier.Tapered(samples, ramp: 0), interval, JmaPaddingSeconds);
        return transform.Map(Jma).Inverse();
    }

    private static IEnumerable<double> VectorLengths(IReadOnlyList<double[]> components)
    {
        var squares = new double[components[0].Length];
        foreach (double[] component in components)
        {
            for (int i = 0; i < squares.Length; i++)
                squares[i] += component[i] * component[i];
        }

        return squares.Select(Math.Sqrt);
    }
}
