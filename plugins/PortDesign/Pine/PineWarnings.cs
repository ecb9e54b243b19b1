using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Says where pine's result rests on less than section 3.2(1) asks for.</summary>
internal static class PineWarnings
{
    public static void Give(PineEstimate estimate, RunContext context)
    {
        OfUnscreenedRecords(estimate, context);
        OfLostFrequencies(estimate, context);
        OfFewEarthquakes(estimate, context);
    }

    private static void OfUnscreenedRecords(PineEstimate estimate, RunContext context)
    {
        var recordings = estimate.Pairs.SelectMany(pair => pair.Unscreened);
        var names = recordings.Select(recording => $"{recording.Site} {recording.EventId}").Distinct().ToList();
        if (names.Count > 0)
        {
            context.Warn(
                $"{Words.Count(names.Count, "record")} not screened by noise, "
                    + $"for having under {QuietParts.LeastSeconds} s of quiet before the shaking: {Words.Some(names)}. "
                    + "Give records that start earlier, or check their low frequencies yourself and set min-snr to 0."
            );
        }
    }

    private static void OfLostFrequencies(PineEstimate estimate, RunContext context)
    {
        var lost = Gaps.Where(estimate.Frequencies.Where(SpectrumShape.ValidBand.Contains), estimate.Lost.Contains);
        if (lost.Count > 0)
        {
            context.Warn(
                $"Pine leaves out {Gaps.Describe(lost)}, where no earthquake rises above the noise "
                    + $"at both {estimate.Spectrum.Site} and its reference. Add records of larger earthquakes."
            );
        }
    }

    private static void OfFewEarthquakes(PineEstimate estimate, RunContext context)
    {
        string site = estimate.Spectrum.Site;
        if (estimate.EventCount < Pine.EventsAskedFor)
        {
            context.Warn(
                $"{site} shares {Words.Count(estimate.EventCount, "earthquake")} with its reference, "
                    + "and the standard asks for three or more."
            );
            return;
        }

        var scatterAt = estimate.Frequencies.Zip(estimate.Scatters).ToDictionary();
        var thin = Gaps.Where(estimate.Frequencies.Where(Curves.QuayBand.Contains), f =>
            scatterAt[f].Count is > 0 and < Pine.EventsAskedFor
        );
        if (thin.Count > 0)
        {
            context.Warn(
                $"At {Gaps.Describe(thin)}, {site} has fewer earthquakes above the noise "
                    + "than the three that the standard asks for. Add records of larger earthquakes."
            );
        }
    }
}
