using System.Collections.Concurrent;

namespace SiteAmpGeo.Seismology;

public enum SmoothingWindow
{
    /// <summary>Of one width in Hz. It averages power, as Ohsaki does.</summary>
    Parzen,

    /// <summary>Of one width in log frequency. It averages amplitude, as Geopsy does.</summary>
    KonnoOhmachi,
}

/// <summary>Smooths Fourier amplitudes, and gives them at chosen frequencies. Thread-safe.</summary>
/// <param name="window">Its shape.</param>
/// <param name="width">Parzen's bandwidth in Hz, or Konno and Ohmachi's b. By default 0.05 or 40.</param>
/// <param name="frequencies">Rising.</param>
public sealed class SpectralSmoother(SmoothingWindow window, double? width, ImmutableArray<double> frequencies)
{
    private readonly ConcurrentDictionary<(double Step, int Count), (int First, double[] Weights)[]> kernels = new();

    public ImmutableArray<double> Frequencies => frequencies;

    /// <summary>A width that suits one window is absurd for the other.</summary>
    public static void Check(SmoothingWindow window, double? width) =>
        BadInputException.ThrowIf(
            window == SmoothingWindow.Parzen ? width > 5 : width < 5,
            "bandwidth",
            window == SmoothingWindow.Parzen
                ? "Parzen's bandwidth is in Hz, up to 5, such as 0.05. For Konno and Ohmachi's b, set the smoothing to konno-ohmachi."
                : "Konno and Ohmachi's b is at least 5, such as 40. For a width in Hz, set the smoothing to parzen."
        );

    /// <summary>NaN at a frequency that the amplitudes do not reach.</summary>
    /// <param name="amplitudes">At 0, step, 2 step, ...</param>
    /// <param name="step">In Hz.</param>
    public double[] Smooth(double[] amplitudes, double step)
    {
        if (window == SmoothingWindow.KonnoOhmachi)
        {
            return Array.ConvertAll(kernels.GetOrAdd((step, amplitudes.Length), KonnoOhmachi), kernel =>
                Mean(amplitudes.AsSpan(kernel.First), kernel.Weights)
            );
        }

        var (parzen, power) = (
            new ParzenWindow(width ?? 0.05, step),
            Array.ConvertAll(amplitudes, value => value * value)
        );
        return
        [
            .. frequencies.Select(frequency =>
                frequency / step is var place && place <= power.Length - 1 + 1e-9
                    ? Math.Sqrt(
                        double.Lerp(
                            parzen.At(power, (int)place),
                            parzen.At(power, Math.Min(power.Length - 1, (int)place + 1)),
                            place % 1
                        )
                    )
                    : double.NaN
            ),
        ];
    }

    /// <summary>Of a whole record, in its unit times seconds. Its mean is taken off, and its first and last second are tapered.</summary>
    public double[] Of(Waveform wave) => Of(wave.Samples.AsSpan(), wave.Interval, Math.Min(1, wave.Duration / 20));

    /// <summary>Zeros pad the series to at least 160 s, so that even a narrow window has values to average.</summary>
    public double[] Of(ReadOnlySpan<double> samples, double interval, double taperSeconds)
    {
        var transform = Fourier.Padded(
            Fourier.Tapered(samples, taperSeconds / interval),
            interval,
            Math.Max(0, 160 - samples.Length * interval)
        );
        return Smooth(transform.Amplitudes(), transform.Step);
    }

    private static double Mean(ReadOnlySpan<double> values, double[] weights)
    {
        double sum = weights.Length == 0 ? double.NaN : 0;
        for (int i = 0; i < weights.Length; i++)
            sum += weights[i] * values[i];
        return sum;
    }

    /// <summary>Weights (sin x / x)^4 with x = b log10(f / fc), cut at the first zero, but never to less than the two nearest values.</summary>
    private (int First, double[] Weights)[] KonnoOhmachi((double Step, int Count) grid) =>
        [
            .. frequencies.Select(centre =>
            {
                double b = width ?? 40,
                    reach = Math.Pow(10, Math.PI / b),
                    place = centre / grid.Step;
                int first = Math.Max(1, (int)Math.Min(Math.Ceiling(place / reach), place)),
                    last = Math.Min(grid.Count - 1, (int)Math.Max(place * reach, place + 1));
                double[] weights =
                    place < 1 || place > grid.Count - 1 + 1e-9
                        ? []
                        :
                        [
                            .. Enumerable
                                .Range(first, last - first + 1)
                                .Select(k =>
                                    b * Math.Log10(k / place) is var x && x != 0 ? Math.Pow(Math.Sin(x) / x, 4) : 1
                                ),
                        ];
                double total = weights.Sum();
                return (weights.Length == 0 ? 0 : first, Array.ConvertAll(weights, weight => weight / total));
            }),
        ];
}
