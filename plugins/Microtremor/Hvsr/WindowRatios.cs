using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>Cuts windows from microtremor records, and computes the H/V of each.</summary>
internal sealed class WindowRatios(HvsrSettings settings, SpectralSmoother smoother, RunContext context)
{
    private const int LeastSamples = 16;

    /// <summary>The share of a window that is tapered, at each end.</summary>
    private const double TaperShare = 0.05;

    /// <summary>The windows to use of one site's recordings, in the order of those.</summary>
    public List<TimeWindow> Of(List<Recording> recordings)
    {
        var windows = recordings.SelectMany(Cut).ToList();
        if (settings.QuietestCount is not { } count)
            return windows;

        // Each recording has offered its own quietest.
        var quietest = windows.OrderBy(window => window.Noise).Take(count).ToHashSet();
        return windows.FindAll(quietest.Contains);
    }

    private List<TimeWindow> Cut(Recording recording)
    {
        Waveform[] waves = [.. recording.Horizontals, recording.Find("UD")!];
        if (settings.Azimuth is not null && waves[0].Component != "NS")
        {
            throw new BadInputException(
                $"{recording.Label} does not say which way its horizontals point, so no direction can be picked. "
                    + "Leave out horizontal and azimuth."
            );
        }

        var record = recording.Align(waves, null, context);
        int length = (int)Math.Round(settings.WindowSeconds / record.Interval);
        if (length > record.Length || length < LeastSamples)
            return [];

        var picker = new WindowPicker(record.Series, length);
        int[] starts = [.. Starts(picker, record, recording)];
        double[][] ratios = context.Map(starts, start => Ratio(record, start, length));

        List<TimeWindow> windows = [];
        foreach (var (start, ratio) in starts.Zip(ratios))
            windows.Add(new TimeWindow(recording.EventId, start * record.Interval, picker.Noise(start), ratio));

        return windows;
    }

    private IEnumerable<int> Starts(WindowPicker picker, Aligned record, Recording recording)
    {
        if (settings.WindowStarts.Count > 0)
            return settings.WindowStarts.Select(seconds => ChosenStart(seconds, picker, record, recording));

        return settings.QuietestCount is { } count ? picker.Quietest(count) : picker.Consecutive();
    }

    private static int ChosenStart(double seconds, WindowPicker picker, Aligned record, Recording recording)
    {
        int start = (int)Math.Round(seconds / record.Interval);
        if (picker.IsSound(start))
            return start;

        string end = Numeral.Format(record.Length * record.Interval);
        throw new BadInputException(
            $"{recording.Label}: the window from {seconds} s runs past the end, at {end} s, "
                + "or holds a gap or clipping. Choose another start."
        )
        {
            Option = "window-starts",
        };
    }

    /// <summary>Nishikiori et al., equation 14.</summary>
    private double[] Ratio(Aligned record, int start, int length)
    {
        var north = Transform(record.Series[0].AsSpan(start, length), record.Interval);
        var east = Transform(record.Series[1].AsSpan(start, length), record.Interval);
        var up = Transform(record.Series[2].AsSpan(start, length), record.Interval);

        double[] horizontal = SmoothedHorizontal(north, east);
        double[] vertical = Smoothed(up);
        return [.. horizontal.Zip(vertical, (h, v) => h / v)];
    }

    private static Fourier Transform(ReadOnlySpan<double> window, double interval)
    {
        double ramp = TaperShare * (window.Length - 1);
        return new Fourier(Fourier.Tapered(window, ramp), interval, window.Length);
    }

    private double[] SmoothedHorizontal(Fourier north, Fourier east)
    {
        if (settings.Azimuth is { } azimuth)
            return smoother.Smooth(AmplitudesAlong(azimuth, north, east), north.Step);
        if (settings.SmoothsEachComponent)
            return Combined(Smoothed(north), Smoothed(east));

        return smoother.Smooth(Combined(north.Amplitudes(), east.Amplitudes()), north.Step);
    }

    private double[] Smoothed(Fourier component) => smoother.Smooth(component.Amplitudes(), component.Step);

    /// <summary>The numerator of equation 14, or the vector sum.</summary>
    private double[] Combined(double[] north, double[] east)
    {
        double divisor = settings.Horizontal == Horizontal.Rms ? 2 : 1;
        return [.. north.Zip(east, (n, e) => Math.Sqrt((n * n + e * e) / divisor))];
    }

    private static double[] AmplitudesAlong(double azimuthDegrees, Fourier north, Fourier east)
    {
        double cos = double.CosPi(azimuthDegrees / 180);
        double sin = double.SinPi(azimuthDegrees / 180);
        return [.. north.Values.Zip(east.Values, (n, e) => Complex.Abs(n * cos + e * sin))];
    }
}
