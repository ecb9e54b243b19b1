using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>One site's H/V: that of each window, and their geometric mean with its peak.</summary>
internal sealed record SiteRatio(Spectrum Mean, IReadOnlyList<TimeWindow> Windows)
{
    /// <summary>A window's peak is sought within this factor of the mean's, so that far noise is no scatter.</summary>
    private const double PeakSearchFactor = 1.5;

    public string Name => Mean.Site;

    /// <summary>Null if the mean has no summit in the band, and so are the two that follow.</summary>
    public Peak? Peak { get; private init; }

    /// <summary>Each window's peak frequency, in Hz.</summary>
    public double[]? WindowPeaks { get; private init; }

    public Sesame? Checks { get; private init; }

    /// <summary>Why the mean has no clear peak, by the test that every port step applies. Null if it has one.</summary>
    public string? PeakFault { get; private init; }

    public bool HasClearPeak => PeakFault is null;

    public bool PeakIsOnFlank => Checks is { IsOnFlank: true };

    /// <summary>Null if no window has a value at any of the frequencies.</summary>
    public static SiteRatio? MeanOf(
        List<TimeWindow> windows,
        Recording recording,
        ImmutableArray<double> frequencies,
        HvsrSettings settings
    )
    {
        var mean = Spans.GeometricMean(recording.Site, frequencies, windows.ConvertAll(window => window.Ratio));
        if (mean is null)
            return null;

        mean = mean with
        {
            Span = SpectrumSpan.Other,
            Kind = CurveKind.Hv,
            Position = recording.Position,
            IsLabelled = !recording.Components[0].IsNamedByFile,
            CoverageFactors = CoverageFactors(mean, windows.Count),
        };
        var site = new SiteRatio(mean, windows) { PeakFault = PeakClarity.Fault(mean, settings.PeakBand) };
        if (HvCurve.Summit(mean, settings.PeakBand) is not { } peak)
            return site;

        double[] windowPeaks = [.. windows.Select(window => PeakNear(peak.Frequency, frequencies, window.Ratio))];
        return site with
        {
            Peak = peak,
            WindowPeaks = windowPeaks,
            Checks = new Sesame(mean, peak, windowPeaks, settings),
        };
    }

    /// <summary>
    /// The scatter is estimated from the windows, which may be only three, so its band takes Student's t.
    /// </summary>
    private static ImmutableArray<double>? CoverageFactors(Spectrum mean, int windowCount) =>
        windowCount < 2 ? null : [.. mean.Frequencies.Select(_ => Student.T95(freedom: windowCount - 1))];

    private static double PeakNear(double f0, ImmutableArray<double> frequencies, double[] ratio)
    {
        var near = new FrequencyBand(f0 / PeakSearchFactor, f0 * PeakSearchFactor);
        int highest = Enumerable.Range(0, ratio.Length).Where(i => near.Contains(frequencies[i])).MaxBy(i => ratio[i]);
        return frequencies[highest];
    }
}
