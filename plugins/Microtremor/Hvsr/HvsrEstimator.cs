using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

[Estimator(
    "hvsr",
    "Microtremor H/V, with its peak and the SESAME checks, for one site or a whole survey.",
    Source = "Nishikiori et al., equation 14 and appendix A; SESAME (2004).",
    Title = "Microtremor H/V",
    Task = EstimatorTask.Waveforms
)]
[Output("spectra", ValueKind.Spectra, "The geometric mean over the windows, with their scatter.")]
[Output(
    "sites",
    ValueKind.Table,
    "f0, peak and the checks at each site. clear_f0, for kriging, is empty where the peak is not clear."
)]
[Output("windows", ValueKind.Table, "The windows that were used.")]
internal sealed class HvsrEstimator : IEstimator<HvsrOptions>
{
    public Result Run(HvsrOptions options, RunContext context)
    {
        var settings = HvsrSettings.From(options);
        if (options.Azimuth is not null)
            context.PassOver("horizontal", "With an azimuth, H is the one horizontal in that direction.");

        var frequencies = options.Frequencies?.Values ?? settings.DefaultFrequencies(options.Preset);
        var smoother = new SpectralSmoother(settings.Smoothing, options.Bandwidth, frequencies);
        var siteTable = options.Sites ?? context.PointLayer;
        var recordingsBySite = RecordingsBySite(options, siteTable, context);

        context.BeginStage("computing H/V");
        var windowRatios = new WindowRatios(settings, smoother, context);
        var outcomes = context.Map(recordingsBySite, recordings =>
        {
            var windows = windowRatios.Of(recordings);
            var ratio = SiteRatio.MeanOf(windows, recordings[0], frequencies, settings);
            return new Outcome(recordings, windows.Count, ratio);
        });

        var sites = SitesWithRatios(outcomes, settings, context);
        WarnOfDoubtfulSites(sites, settings, context);
        return new HvsrReport(sites).ToResult(siteTable, context);
    }

    private static List<List<Recording>> RecordingsBySite(HvsrOptions options, Table? sites, RunContext context)
    {
        var tables = new SitesAndEvents { Sites = sites, Responses = options.Responses };
        var recordings = tables.GroupMicrotremor(options.Records, context).Whole(vertical: true, context);
        return [.. recordings.GroupBy(recording => recording.Site).Select(site => site.ToList())];
    }

    /// <summary>A site without H/V is left out with a warning, unless no other is left.</summary>
    private static List<SiteRatio> SitesWithRatios(Outcome[] outcomes, HvsrSettings settings, RunContext context)
    {
        var sites = outcomes.Select(outcome => outcome.Ratio).OfType<SiteRatio>().ToList();
        if (sites.Count == 0)
        {
            string fault = WhyNoRatio(outcomes[0], settings);
            throw new BadInputException($"{fault}. Give a shorter window-length, or another record.")
            {
                Option = "window-length",
            };
        }

        foreach (var failure in outcomes.Where(outcome => outcome.Ratio is null))
            context.Warn($"{WhyNoRatio(failure, settings)}. It is left out.");
        return sites;
    }

    private static string WhyNoRatio(Outcome failure, HvsrSettings settings)
    {
        string label = failure.Recordings[0].Label;
        if (failure.WindowCount > 0)
            return $"{label} is sampled too slowly for the frequencies asked for";

        double longestSeconds = failure.Recordings.Max(ShortestComponentSeconds);
        return $"{label} has no window of {settings.WindowSeconds} s that is free of gaps, clipping and dead channels: "
            + $"it is {Numeral.Format(longestSeconds)} s long";
    }

    private static double ShortestComponentSeconds(Recording recording) =>
        recording.Components.Min(wave => wave.Duration);

    private static void WarnOfDoubtfulSites(List<SiteRatio> sites, HvsrSettings settings, RunContext context)
    {
        void WarnWhere(Func<SiteRatio, bool> isDoubtful, string message) =>
            context.WarnOf(sites.Where(isDoubtful).Select(site => site.Name), message);

        if (settings.QuietestCount is { } wanted)
        {
            string message = $"A record is too short for {wanted} windows, so it has fewer";
            WarnWhere(site => site.Windows.Count < wanted, message);
        }

        WarnWhere(
            site => site.PeakIsOnFlank,
            "H/V is higher just outside the band, so f0 is no peak of its own. Widen peak-band"
        );
        WarnWhere(site => !site.HasClearPeak && !site.PeakIsOnFlank, "H/V has no clear peak");
        WarnWhere(
            site => site.HasClearPeak && site.Checks is { IsClear: false },
            "The mean H/V has a clear peak, but by SESAME's checks it is not steady from window to window. "
                + "Use more windows, or record again"
        );
        WarnWhere(site => site.Checks is { IsReliable: false }, "H/V is not reliable at its peak by SESAME's checks");
    }

    /// <summary>What came of one site's recordings.</summary>
    private sealed record Outcome(List<Recording> Recordings, int WindowCount, SiteRatio? Ratio);
}
