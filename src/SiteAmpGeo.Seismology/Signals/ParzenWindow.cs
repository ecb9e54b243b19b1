using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Seismology;

/// <summary>What a smoothing window averages.</summary>
public enum Smoothing
{
    /// <summary>The squared amplitude, whose root is then taken.</summary>
    Power,

    Amplitude,
}

/// <summary>
/// Ohsaki's Parzen window on evenly spaced samples: weights (sin x / x)^4 with x = π u f / 2 and u = 280 / (151 bandwidth), cut at
/// the first zero and summing to 1. The spectrum is mirrored at both ends. Thread-safe.
/// </summary>
public sealed class ParzenWindow
{
    private readonly double[] weights;

    /// <param name="bandwidth">In Hz.</param>
    /// <param name="step">Between samples, in Hz.</param>
    public ParzenWindow(double bandwidth, double step)
    {
        int half = (int)(Reach(bandwidth) / step);
        weights = new double[2 * half + 1];
        double total = weights[half] = 1,
            angle = Math.PI * step / Math.Max(step, Reach(bandwidth));
        for (int i = 1; i <= half; i++)
        {
            double sinc = Math.Sin(i * angle) / (i * angle);
            total += 2 * (weights[half - i] = weights[half + i] = sinc * sinc * sinc * sinc);
        }

        foreach (ref double weight in weights.AsSpan())
            weight /= total;
    }

    /// <summary>How far the window reaches to each side, in Hz.</summary>
    public static double Reach(double bandwidth) => 2 * 151 * bandwidth / 280;

    /// <summary>The weighted mean around one sample.</summary>
    public double At(ReadOnlySpan<double> samples, int index)
    {
        int first = index - weights.Length / 2,
            from = Math.Max(0, -first),
            to = Math.Min(weights.Length, samples.Length - first),
            period = Math.Max(1, 2 * samples.Length - 2),
            k = from;
        var sums = Vector512<double>.Zero;
        for (; k + Vector512<double>.Count <= to; k += Vector512<double>.Count)
            sums += Vector512.Create<double>(weights.AsSpan(k)) * Vector512.Create(samples[(first + k)..]);
        double sum = Vector512.Sum(sums);
        for (int i = from > 0 ? 0 : k; i < weights.Length; i = i + 1 == from ? k : i + 1)
        {
            int place = Math.Abs(first + i);
            sum +=
                weights[i]
                * samples[place < samples.Length ? place : Math.Min(place % period, period - place % period)];
        }

        return sum;
    }
}
