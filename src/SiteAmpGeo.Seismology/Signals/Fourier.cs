using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// The Fourier transform of a real series, X(f) = Σ x exp(-2πift) Δt, from 0 Hz to the Nyquist frequency.
/// </summary>
public sealed class Fourier
{
    private const int LeastFastLength = 4;
    private const int MostPaddingSamples = 1 << 22;

    /// <summary>The last plan of this thread. A plan has scratch space, so threads cannot share one.</summary>
    [ThreadStatic]
    private static FftFlat.FastFourierTransform? plan;

    /// <param name="samples">Cut, or padded with zeros, to <paramref name="length"/>.</param>
    /// <param name="interval">Seconds between them.</param>
    /// <param name="length">Any number. A power of two is fastest.</param>
    public Fourier(IReadOnlyList<double> samples, double interval, int length)
        : this(UpToNyquist(samples, interval, length), interval, length) { }

    private Fourier(Complex[] values, double interval, int length)
    {
        Values = values;
        Interval = interval;
        Length = length;
    }

    public IReadOnlyList<Complex> Values { get; }

    public double Interval { get; }

    public int Length { get; }

    /// <summary>Hertz between values.</summary>
    public double Step => 1 / (Length * Interval);

    /// <summary>With at least so many seconds of zeros, up to a power of two.</summary>
    public static Fourier Padded(IReadOnlyList<double> samples, double interval, double seconds)
    {
        double zeros = Math.Min(seconds / interval, MostPaddingSamples);
        uint leastLength = (uint)Math.Max(LeastFastLength, samples.Count + zeros);
        return new Fourier(samples, interval, (int)BitOperations.RoundUpToPowerOf2(leastLength));
    }

    /// <summary>Takes off the mean, and brings each end to zero along half a cosine.</summary>
    /// <param name="samples">The series.</param>
    /// <param name="ramp">How many samples each end takes.</param>
    public static double[] Tapered(ReadOnlySpan<double> samples, double ramp)
    {
        double[] tapered = [.. samples];
        double mean = tapered.Average();
        for (int i = 0; i < tapered.Length; i++)
        {
            int fromEnd = Math.Min(i, tapered.Length - 1 - i);
            double gain = fromEnd < ramp ? (1 - double.CosPi(fromEnd / ramp)) / 2 : 1;
            tapered[i] = (tapered[i] - mean) * gain;
        }

        return tapered;
    }

    public double[] Amplitudes() => [.. Values.Select(value => value.Magnitude)];

    /// <summary>Changes each value, given its frequency.</summary>
    public Fourier Map(Func<double, Complex, Complex> change)
    {
        var changed = new Complex[Values.Count];
        for (int k = 0; k < changed.Length; k++)
            changed[k] = change(k * Step, Values[k]);
        return new Fourier(changed, Interval, Length);
    }

    /// <summary>The series, as long in time as it was padded to.</summary>
    /// <param name="length">
    /// More samples interpolate it, and fewer cut its high frequencies. By default, as many as there were.
    /// </param>
    public double[] Inverse(int? length = null)
    {
        int count = length ?? Length;
        int shorter = Math.Min(count, Length);

        // The real part of the forward transform of the conjugate is the inverse. Each frequency but 0 and Nyquist's
        // counts twice, since it stands for its negative too.
        var values = new Complex[count];
        for (int k = 0; k <= shorter / 2; k++)
        {
            bool countsOnce = k == 0 || 2 * k == shorter;
            values[k] = Complex.Conjugate(Values[k]) * (countsOnce ? Step : 2 * Step);
        }

        Transform(values);
        return Array.ConvertAll(values, value => value.Real);
    }

    /// <summary>
    /// In seconds at each frequency, from the transforms of x(t) and t x(t), with no unwrapping of phase: Nishikiori
    /// et al., equation 21.
    /// </summary>
    public static double[] GroupDelay(IReadOnlyList<double> samples, double interval, int length)
    {
        double[] timesSamples = [.. samples.Select((value, i) => value * i * interval)];
        var timed = UpToNyquist(timesSamples, interval, length);
        var plain = UpToNyquist(samples, interval, length);
        return [.. timed.Zip(plain, (above, below) => (above / below).Real)];
    }

    private static Complex[] UpToNyquist(IReadOnlyList<double> samples, double interval, int length)
    {
        var values = new Complex[length];
        int count = Math.Min(length, samples.Count);
        for (int i = 0; i < count; i++)
            values[i] = samples[i] * interval;

        Transform(values);
        return values[..(length / 2 + 1)];
    }

    /// <summary>FftFlat is the faster, but takes only powers of two.</summary>
    private static void Transform(Complex[] values)
    {
        if (values.Length < LeastFastLength || !BitOperations.IsPow2(values.Length))
        {
            MathNet.Numerics.IntegralTransforms.Fourier.Forward(values, FourierOptions.NoScaling);
            return;
        }

        if (plan is null || plan.Length != values.Length)
            plan = new FftFlat.FastFourierTransform(values.Length);
        plan.Forward(values);
    }
}
