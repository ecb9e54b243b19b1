using System.Collections.Concurrent;

namespace SiteAmpGeo.Seismology;

/// <summary>Smooths Fourier amplitudes, and gives them at chosen frequencies. Thread-safe.</summary>
/// <param name="window">Its shape.</param>
/// <param name="width">Parzen's bandwidth in Hz, or Konno and Ohmachi's b. By default 0.05 or 40.</param>
/// <param name="frequencies">Rising.</param>
public sealed class SpectralSmoother(SmoothingWindow window, double? width, ImmutableArray<double> frequencies)
{
    private const double UsualParzenHz = 0.05;
    private const double WidestParzenHz = 5;
    private const double UsualKonnoOhmachiB = 40;
    private const double LeastKonnoOhmachiB = 5;
    private const double LeastPaddedSeconds = 160;

    /// <summary>Records of one rate and padded length share their windows, which are slow to make.</summary>
    private readonly ConcurrentDictionary<FrequencyAxis, KonnoOhmachiWindow[]> konnoOhmachiWindows = new();

    public ImmutableArray<double> Frequencies => frequencies;

    /// <summary>A width that suits one window is absurd for the other.</summary>
    public static void Check(SmoothingWindow window, double? width)
    {
        if (window == SmoothingWindow.Parzen)
        {
            BadInputException.ThrowIf(
                width > WidestParzenHz,
                "bandwidth",
                "Parzen's bandwidth is in Hz, up to 5, such as 0.05. "
                    + "For Konno and Ohmachi's b, set the smoothing to konno-ohmachi."
            );
        }
        else
        {
            BadInputException.ThrowIf(
                width < LeastKonnoOhmachiB,
                "bandwidth",
                "Konno and Ohmachi's b is at least 5, such as 40. For a width in Hz, set the smoothing to parzen."
            );
        }
    }

    /// <summary>NaN at a frequency that the amplitudes do not reach.</summary>
    /// <param name="amplitudes">At 0, step, 2 step, ...</param>
    /// <param name="step">In Hz.</param>
    public double[] Smooth(double[] amplitudes, double step)
    {
        var axis = new FrequencyAxis(step, amplitudes.Length);
        return window == SmoothingWindow.KonnoOhmachi ? ByKonnoOhmachi(amplitudes, axis) : ByParzen(amplitudes, axis);
    }

    /// <summary>
    /// Of a whole record, in its unit times seconds. Its mean is taken off, and its first and last second are tapered.
    /// </summary>
    public double[] Of(Waveform wave)
    {
        double taperSeconds = Math.Min(1, wave.Duration / 20);
        return Of(wave.Samples.AsSpan(), wave.Interval, taperSeconds);
    }

    /// <summary>Zeros pad the series to at least 160 s, so that even a narrow window has values to average.</summary>
    public double[] Of(ReadOnlySpan<double> samples, double interval, double taperSeconds)
    {
        double[] tapered = Fourier.Tapered(samples, taperSeconds / interval);
        double paddingSeconds = Math.Max(0, LeastPaddedSeconds - samples.Length * interval);
        var transform = Fourier.Padded(tapered, interval, paddingSeconds);
        return Smooth(transform.Amplitudes(), transform.Step);
    }

    private double[] ByKonnoOhmachi(double[] amplitudes, FrequencyAxis axis)
    {
        var windows = konnoOhmachiWindows.GetOrAdd(axis, MakeKonnoOhmachiWindows);
        return Array.ConvertAll(windows, centred => centred.Mean(amplitudes));
    }

    private KonnoOhmachiWindow[] MakeKonnoOhmachiWindows(FrequencyAxis axis) =>
        [.. frequencies.Select(centreHz => new KonnoOhmachiWindow(width ?? UsualKonnoOhmachiB, centreHz, axis))];

    private double[] ByParzen(double[] amplitudes, FrequencyAxis axis)
    {
        var parzen = new ParzenWindow(width ?? UsualParzenHz, axis.Step);
        double[] power = Array.ConvertAll(amplitudes, amplitude => amplitude * amplitude);

        var smoothed = new double[frequencies.Length];
        for (int i = 0; i < smoothed.Length; i++)
        {
            double place = axis.PlaceOf(frequencies[i]);
            smoothed[i] = axis.Reaches(place) ? Math.Sqrt(Interpolate(parzen, power, place)) : double.NaN;
        }

        return smoothed;
    }

    /// <summary>The smoothed power at a place between two samples.</summary>
    private static double Interpolate(ParzenWindow parzen, double[] power, double place)
    {
        int below = (int)place;
        int above = Math.Min(power.Length - 1, below + 1);
        return double.Lerp(parzen.At(power, below), parzen.At(power, above), place % 1);
    }
}
