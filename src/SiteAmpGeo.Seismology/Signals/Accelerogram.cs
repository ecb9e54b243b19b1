using System.Numerics;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// One component of acceleration after a 0.1 Hz high-pass, as in Fujikawa and Sugito, section 2. They name no filter: ours has
/// the gain of a fourth-order Butterworth and no phase. Every series runs on past the record, through the zeros that pad it.
/// </summary>
public sealed class Accelerogram
{
    private const double CornerHz = 0.1,
        Damping = 0.05;
    private readonly Fourier filtered;

    /// <param name="samples">In cm/s².</param>
    /// <param name="interval">Seconds between them.</param>
    /// <param name="longestPeriod">Of the oscillators that will be asked for, which need time to come to rest.</param>
    public Accelerogram(IReadOnlyList<double> samples, double interval, double longestPeriod = 0) =>
        filtered = Fourier
            .Padded(Fourier.Tapered([.. samples], 0), interval, Math.Max(60, 25 * longestPeriod))
            .Map((f, value) => f > 0 ? value / Math.Sqrt(1 + Math.Pow(CornerHz / f, 8)) : 0);

    public double[] Acceleration => filtered.Inverse();

    /// <summary>In cm/s.</summary>
    public double[] Velocity => Integrated.Inverse();

    /// <summary>The root of the integral of squared velocity, in cm/s^(1/2).</summary>
    public double Psi => Math.Sqrt(Velocity.Sum(value => value * value) * filtered.Interval);

    private Fourier Integrated => filtered.Map((f, value) => f > 0 ? value / new Complex(0, 2 * Math.PI * f) : 0);

    /// <summary>The greatest length of the vector that the components make.</summary>
    public static double PeakOf(params IReadOnlyList<double[]> components) => Lengths(components).Max();

    /// <summary>JMA's instrumental intensity before rounding, from three components in cm/s².</summary>
    public static double JmaIntensity(IReadOnlyList<double[]> components, double interval)
    {
        static double Gain(double f)
        {
            double y = f * f / 100;
            return Math.Sqrt(
                (1 - Math.Exp(-Math.Pow(f / 0.5, 3)))
                    / f
                    / (1 + y * (0.694 + y * (0.241 + y * (0.0557 + y * (0.009664 + y * (0.00134 + y * 0.000155))))))
            );
        }

        var lengths = Lengths([
            .. components.Select(samples =>
                Fourier
                    .Padded(Fourier.Tapered(samples, 0), interval, 10)
                    .Map((f, value) => f > 0 ? value * Gain(f) : 0)
                    .Inverse()
            ),
        ]);
        return 2 * Math.Log10(lengths.OrderDescending().ElementAt(Math.Max(0, (int)Math.Round(0.3 / interval) - 1)))
            + 0.94;
    }

    /// <summary>As JMA reports it: rounded to two decimals, and then cut to one.</summary>
    public static double Reported(double intensity) =>
        Math.Floor(Math.Round(intensity * 100, MidpointRounding.AwayFromZero) / 10) / 10;

    /// <summary>The absolute acceleration of a 5 % damped oscillator, with enough samples to a cycle to find its peak.</summary>
    public double[] Response(double period) =>
        filtered
            .Map(
                (f, value) =>
                    value
                    * new Complex(1, 2 * Damping * f * period)
                    / new Complex(1 - f * f * period * period, 2 * Damping * f * period)
            )
            .Inverse(
                filtered.Length
                    * (int)
                        BitOperations.RoundUpToPowerOf2(
                            (uint)Math.Clamp(Math.Ceiling(40 * filtered.Interval / period), 1, 16)
                        )
            );

    private static IEnumerable<double> Lengths(IReadOnlyList<double[]> components)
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
