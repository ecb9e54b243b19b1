using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// Smoothed Fourier spectra of windows of one record, with NaN where they do not rise above the noise before the
/// P wave. Times are in seconds from the start of the record.
/// </summary>
internal sealed class ScreenedSpectra
{
    public const double LeastNoiseSeconds = 2;

    /// <summary>A window's two tapers lie outside it.</summary>
    private const double TaperSeconds = 0.5;

    private readonly Aligned motion;
    private readonly SpectralSmoother smoother;
    private readonly double minSnr;
    private readonly Noise? horizontalNoise;
    private readonly Noise? verticalNoise;

    public ScreenedSpectra(Aligned motion, double pArrival, SpectralSmoother smoother, double minSnr)
    {
        this.motion = motion;
        this.smoother = smoother;
        this.minSnr = minSnr;

        double quietSeconds = pArrival - 2 * TaperSeconds;
        if (quietSeconds >= LeastNoiseSeconds)
        {
            horizontalNoise = new Noise(UnscreenedHorizontal(TaperSeconds, quietSeconds), quietSeconds);
            verticalNoise = new Noise(UnscreenedVertical(TaperSeconds, quietSeconds), quietSeconds);
        }
    }

    /// <summary>Null if too little comes before the P wave to screen by.</summary>
    public double? NoiseSeconds => horizontalNoise?.Seconds;

    /// <summary>The root mean square of the two horizontals.</summary>
    public double[] Horizontal(double start, double seconds) =>
        Screen(UnscreenedHorizontal(start, seconds), seconds, horizontalNoise);

    /// <summary>All NaN if the record has no vertical.</summary>
    public double[] Vertical(double start, double seconds) =>
        Screen(UnscreenedVertical(start, seconds), seconds, verticalNoise);

    private double[] Screen(double[] signal, double seconds, Noise? noise)
    {
        var screened = new double[signal.Length];
        for (int i = 0; i < signal.Length; i++)
        {
            // The amplitude of steady noise grows as the root of a window's length.
            double least = noise is null ? 0 : minSnr * noise.Amplitudes[i] * Math.Sqrt(seconds / noise.Seconds);
            screened[i] = signal[i] > 0 && signal[i] >= least ? signal[i] : double.NaN;
        }

        return screened;
    }

    private double[] UnscreenedHorizontal(double start, double seconds)
    {
        double[] first = Smoothed(motion.Series[0], start, seconds);
        double[] second = Smoothed(motion.Series[1], start, seconds);
        return [.. first.Zip(second, (h1, h2) => Math.Sqrt((h1 * h1 + h2 * h2) / 2))];
    }

    private double[] UnscreenedVertical(double start, double seconds)
    {
        bool hasVertical = motion.Series.Count > 2;
        if (hasVertical)
            return Smoothed(motion.Series[2], start, seconds);
        return [.. Enumerable.Repeat(double.NaN, smoother.Frequencies.Length)];
    }

    private double[] Smoothed(double[] samples, double start, double seconds)
    {
        double end = start + seconds;
        int first = (int)Math.Max(0, (start - TaperSeconds) / motion.Interval);
        int last = (int)Math.Min(motion.Length, (end + TaperSeconds) / motion.Interval);
        return smoother.Of(samples.AsSpan(first..last), motion.Interval, TaperSeconds);
    }

    private sealed record Noise(double[] Amplitudes, double Seconds);
}
