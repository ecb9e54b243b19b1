using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace SiteAmpGeo.Seismology;

/// <summary>The Fourier transform of a real series, X(f) = Σ x exp(-2πift) Δt, from 0 Hz to the Nyquist frequency.</summary>
public sealed class Fourier
{
    /// <summary>The last plan of this thread. A plan has scratch space, so threads cannot share one.</summary>
    [ThreadStatic]
    private static FftFlat.FastFourierTransform? plan;

    /// <param name="samples">Cut, or padded with zeros, to <paramref name="length"/>.</param>
    /// <param name="interval">Seconds between them.</param>
    /// <param name="length">Any number. A power of two is fastest.</param>
    public Fourier(IReadOnlyList<double> samples, double interval, int length)
    {
        var values = new Complex[length];
        for (int i = 0; i < Math.Min(length, samples.Count); i++)
            values[i] = samples[i] * interval;
        Transform(values);
        (Values, Interval, Length) = (values[..(length / 2 + 1)], interval, length);
    }

    private Fourier(Complex[] values, double interval, int length) =>
        (Values, Interval, Length) = (values, interval, length);

    public IReadOnlyList<Complex> Values { get; }

    public double Interval { get; }

    public int Length { get; }

    /// <summary>Hertz between values.</summary>
    public double Step => 1 / (Length * Interval);

    /// <summary>With at least so many seconds of zeros, up to a power of two.</summary>
    public static Fourier Padded(IReadOnlyList<double> samples, double interval, double seconds) =>
        new(
            samples,
            interval,
            (int)
                BitOperations.RoundUpToPowerOf2(
                    (uint)Math.Max(4, samples.Count + Math.Min(seconds / interval, 1 << 22))
                )
        );

    /// <summary>Takes off the mean, and brings each end to zero along half a cosine.</summary>
    /// <param name="samples">The series.</param>
    /// <param name="ramp">How many samples each end takes.</param>
    public static double[] Tapered(ReadOnlySpan<double> samples, double ramp)
    {
        double[] tapered = [.. samples];
        double mean = tapered.Average();
        for (int i = 0; i < tapered.Length; i++)
        {
            tapered[i] =
                (tapered[i] - mean)
                * (
                    Math.Min(i, tapered.Length - 1 - i) is var edge && edge < ramp
                        ? (1 - double.CosPi(edge / ramp)) / 2
                        : 1
                );
        }

        return tapered;
    }

    public double[] Amplitudes() => [.. Values.Select(value => value.Magnitude)];

    /// <summary>Changes each value, given its frequency.</summary>
    public Fourier Map(Func<double, Complex, Complex> change) =>
        new([.. Values.Select((value, k) => change(k * Step, value))], Interval, Length);

    /// <summary>The series, as long in time as it was padded to.</summary>
    /// <param name="length">More samples interpolate it, and fewer cut its high frequencies. By default, as many as there were.</param>
    public double[] Inverse(int? length = null)
    {
        int count = length ?? Length;
        var values = new Complex[count];
        for (int k = 0; k <= Math.Min(count, Length) / 2; k++)
            values[k] = Complex.Conjugate(Values[k]) * (k == 0 || 2 * k == Math.Min(count, Length) ? Step : 2 * Step);
        Transform(values);
        return Array.ConvertAll(values, value => value.Real);
    }

    /// <summary>In seconds at each frequency, from the transforms of x(t) and t x(t), with no unwrapping of phase: Nishikiori et al., equation 21.</summary>
    public static double[] GroupDelay(IReadOnlyList<double> samples, double interval, int length) =>
        [
            .. new Fourier([.. samples.Select((value, i) => value * i * interval)], interval, length).Values.Zip(
                new Fourier(samples, interval, length).Values,
                (timed, plain) => (timed / plain).Real
            ),
        ];

    private static void Transform(Complex[] values)
    {
        if (values.Length >= 4 && BitOperations.IsPow2(values.Length))
        {
            (plan = plan?.Length == values.Length ? plan : new FftFlat.FastFourierTransform(values.Length)).Forward(
                values
            );
        }
        else
            MathNet.Numerics.IntegralTransforms.Fourier.Forward(values, FourierOptions.NoScaling);
    }
}
