using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// Ohsaki's Parzen window on evenly spaced samples: weights (sin x / x)^4 with x = π u f / 2 and
/// u = 280 / (151 bandwidth), cut at the first zero and summing to 1. The spectrum is mirrored at both ends.
/// Thread-safe.
/// </summary>
public sealed class ParzenWindow
{
    private readonly double[] weights;

    /// <param name="bandwidth">In Hz.</param>
    /// <param name="step">Between samples, in Hz.</param>
    public ParzenWindow(double bandwidth, double step)
    {
        int half = (int)(Reach(bandwidth) / step);
        double xPerSample = Math.PI * step / Math.Max(step, Reach(bandwidth));

        weights = new double[2 * half + 1];
        weights[half] = 1;
        double total = 1;
        for (int i = 1; i <= half; i++)
        {
            double x = i * xPerSample;
            double sinc = Math.Sin(x) / x;
            double weight = sinc * sinc * sinc * sinc;
            weights[half - i] = weight;
            weights[half + i] = weight;
            total += 2 * weight;
        }

        foreach (ref double weight in weights.AsSpan())
            weight /= total;
    }

    /// <summary>How far the window reaches to each side, in Hz.</summary>
    public static double Reach(double bandwidth) => 2 * 151 * bandwidth / 280;

    /// <summary>The weighted mean around one sample.</summary>
    public double At(ReadOnlySpan<double> samples, int index)
    {
        // Weight k falls on sample first + k. Only some of the weights fall inside the spectrum.
        int first = index - weights.Length / 2;
        int insideFrom = Math.Clamp(-first, 0, weights.Length);
        int insideTo = Math.Min(weights.Length, samples.Length - first);

        // Those are taken eight at a time, for speed.
        var sums = Vector512<double>.Zero;
        int next = insideFrom;
        while (next + Vector512<double>.Count <= insideTo)
        {
            sums += Vector512.Create<double>(weights.AsSpan(next)) * Vector512.Create(samples[(first + next)..]);
            next += Vector512<double>.Count;
        }

        // The rest, at either end, are taken one by one.
        double sum = Vector512.Sum(sums);
        for (int k = 0; k < insideFrom; k++)
            sum += weights[k] * samples[Mirrored(first + k, samples.Length)];
        for (int k = next; k < weights.Length; k++)
            sum += weights[k] * samples[Mirrored(first + k, samples.Length)];
        return sum;
    }

    /// <summary>Reflects an index at the first and last sample, as often as it takes to bring it inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Mirrored(int index, int count)
    {
        int place = Math.Abs(index);
        if (place < count)
            return place;

        int period = Math.Max(1, 2 * count - 2);
        return Math.Min(place % period, period - place % period);
    }
}
