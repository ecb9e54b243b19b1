using System.Numerics;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// One component of acceleration after a 0.1 Hz high-pass, as in Fujikawa and Sugito, section 2. They name no filter:
/// ours has the gain of a fourth-order Butterworth and no phase. Every series runs on past the record, through the
/// zeros that pad it.
/// </summary>
public sealed class Accelerogram
{
    private const double CornerHz = 0.1;
    private const int FilterOrder = 4;
    private const double Damping = 0.05;

    private const double LeastPaddingSeconds = 60;
    private const double CyclesToRest = 25;
    private const double SamplesPerCycle = 40;
    private const double MostOversampling = 16;

    private const double JmaPaddingSeconds = 10;

    /// <summary>JMA's intensity rests on the level that the motion exceeds for this long in all.</summary>
    private const double JmaExceededSeconds = 0.3;

    private readonly Fourier filtered;

    /// <param name="samples">In cm/s².</param>
    /// <param name="interval">Seconds between them.</param>
    /// <param name="longestPeriod">Of the oscillators that will be asked for, which need time to come to rest.</param>
    public Accelerogram(IReadOnlyList<double> samples, double interval, double longestPeriod = 0)
    {
        double[] centred = Fourier.Tapered([.. samples], ramp: 0);
        double paddingSeconds = Math.Max(LeastPaddingSeconds, CyclesToRest * longestPeriod);
        filtered = Fourier.Padded(centred, interval, paddingSeconds).Map(HighPass);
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
        int exceedingSamples = (int)Math.Round(JmaExceededSeconds / interval);
        double level = lengths.OrderDescending().ElementAt(Math.Max(0, exceedingSamples - 1));
        return 2 * Math.Log10(level) + 0.94;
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
        double wanted = Math.Ceiling(SamplesPerCycle * filtered.Interval / period);
        int oversampling = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(wanted, 1, MostOversampling));
        return filtered.Map((f, value) => Oscillate(f, value, period)).Inverse(filtered.Length * oversampling);
    }

    private static Complex HighPass(double f, Complex value) =>
        f > 0 ? value / Math.Sqrt(1 + Math.Pow(CornerHz / f, 2 * FilterOrder)) : 0;

    private static Complex Integrate(double f, Complex value) => f > 0 ? value / new Complex(0, 2 * Math.PI * f) : 0;

    /// <summary>Multiplies by (1 + 2ihfT) / (1 - f²T² + 2ihfT), for damping h and period T.</summary>
    private static Complex Oscillate(double f, Complex value, double period)
    {
        double dampingTerm = 2 * Damping * f * period;
        return value * new Complex(1, dampingTerm) / new Complex(1 - f * f * period * period, dampingTerm);
    }

    private static double[] JmaFiltered(double[] samples, double interval)
    {
        var transform = Fourier.Padded(Fourier.Tapered(samples, ramp: 0), interval, JmaPaddingSeconds);
        return transform.Map((f, value) => f > 0 ? value * JmaGain(f) : 0).Inverse();
    }

    /// <summary>The product of JMA's three filters: the low cut, the effect of period, and the high cut.</summary>
    private static double JmaGain(double f)
    {
        double lowCut = 1 - Math.Exp(-Math.Pow(f / 0.5, 3));
        double y = f * f / 100;
        double highCut = 1 + y * (0.694 + y * (0.241 + y * (0.0557 + y * (0.009664 + y * (0.00134 + y * 0.000155)))));
        return Math.Sqrt(lowCut / f / highCut);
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
