using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>The checks of the SESAME guidelines (2004). One that needs the scatter between windows fails where there is one window.</summary>
/// <param name="Reliability">Enough cycles in a window; enough in all; little scatter around the peak.</param>
/// <param name="Clarity">It falls to half below, and above; it is over 2; it keeps its place within the scatter; its frequency is steady; so is its height.</param>
/// <param name="FrequencyDeviation">Of the windows' peaks, in Hz.</param>
internal sealed record Sesame(bool[] Reliability, bool[] Clarity, double FrequencyDeviation)
{
    /// <summary>Under each frequency: the most that the windows' peak frequencies may scatter, as a share, and that the height may, as a factor.</summary>
    private static readonly (double Under, double Epsilon, double Theta)[] Limits =
    [
        (0.2, 0.25, 3),
        (0.5, 0.2, 2.5),
        (1, 0.15, 2),
        (2, 0.1, 1.78),
        (double.PositiveInfinity, 0.05, 1.58),
    ];

    public bool IsReliable => !Reliability.Contains(false);

    public bool IsClear => Clarity.Count(passed => passed) >= 5 && !IsOnFlank;

    /// <summary>Our own check: the curve goes higher just outside the band that was searched.</summary>
    public bool IsOnFlank { get; init; }

    public static Sesame Check(Spectrum mean, Peak peak, double[] windowPeaks, double seconds, FrequencyBand band)
    {
        double f0 = peak.Frequency,
            centre = windowPeaks.Average(),
            deviation = Math.Sqrt(windowPeaks.Sum(f => (f - centre) * (f - centre)) / (windowPeaks.Length - 1));
        var points = mean
            .Frequencies.Select(
                (f, i) =>
                    (Frequency: f, Height: mean.Amplitudes[i], Factor: Math.Pow(10, mean.Deviations?[i] ?? double.NaN))
            )
            .ToList();
        var (_, epsilon, theta) = Limits.First(limit => f0 < limit.Under);
        var (below, above) = HvCurve.FallsToHalf(mean, peak);
        bool Stays(double sign) =>
            mean.Deviations is not null
            && HvCurve.Summit(
                new Spectrum(
                    mean.Site,
                    mean.Frequencies,
                    points.Select(point => point.Height * Math.Pow(point.Factor, sign))
                ),
                band
            )
                is { } moved
            && Math.Abs(moved.Frequency / f0 - 1) <= 0.05;
        return new Sesame(
            [
                f0 > 10 / seconds,
                seconds * windowPeaks.Length * f0 > 200,
                points
                    .Where(point => point.Frequency > f0 / 2 && point.Frequency < 2 * f0)
                    .All(point => point.Factor < (f0 > 0.5 ? 2 : 3)),
            ],
            [
                below,
                above,
                peak.Height > 2,
                Stays(1) && Stays(-1),
                deviation < epsilon * f0,
                points.Find(point => point.Frequency == f0).Factor < theta,
            ],
            deviation
        )
        {
            IsOnFlank = HvCurve.IsOnFlank(mean, peak),
        };
    }

    /// <summary>The checks that failed, by their numbers in the guidelines.</summary>
    public static string Failed(bool[] checks) =>
        string.Join(' ', new[] { "i", "ii", "iii", "iv", "v", "vi" }.Take(checks.Length).Where((_, i) => !checks[i]));
}
