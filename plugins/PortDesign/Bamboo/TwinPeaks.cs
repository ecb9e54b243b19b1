using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>
/// Section 3.3(2.2), step 2: of two like peaks of the reference's amplification, the one at the higher frequency counts
/// if its H/V peaks below them, at 0.2 to 2 Hz. That slides more of the spectrum into the band that harms quays. The
/// report does not say how alike they must be: those marks are ours.
/// </summary>
internal static class TwinPeaks
{
    /// <summary>A twin lies within this factor of the highest peak's frequency.</summary>
    private const double FrequencyFactor = 1.2;

    /// <summary>It has at least this share of its height.</summary>
    private const double LeastHeightShare = 0.8;

    /// <summary>Between them the curve dips under this share of the twin's height, or that is only a ripple.</summary>
    private const double DipShare = 0.9;

    /// <summary>The twin that counts in place of the highest peak. Null where the rule does not apply.</summary>
    public static Peak? UpperTwin(Spectrum amplification, Peak highest, double hvFrequency)
    {
        if (!Curves.QuayBand.Contains(hvFrequency) || hvFrequency >= highest.Frequency)
            return null;

        var justAbove = new FrequencyBand(highest.Frequency, highest.Frequency * FrequencyFactor);
        var twins = Summits(amplification)
            .Where(summit => justAbove.Contains(summit.Frequency))
            .Where(summit => summit.Height >= LeastHeightShare * highest.Height)
            .Where(summit => DipsBetween(amplification, highest, summit))
            .ToList();
        return twins.Count > 0 ? twins.MaxBy(twin => twin.Height) : null;
    }

    private static IEnumerable<Peak> Summits(Spectrum curve)
    {
        var heights = curve.Amplitudes;
        for (int i = 1; i < heights.Length - 1; i++)
        {
            if (heights[i] > heights[i - 1] && heights[i] >= heights[i + 1])
                yield return new Peak(curve.Frequencies[i], heights[i]);
        }
    }

    private static bool DipsBetween(Spectrum curve, Peak lower, Peak upper)
    {
        var between = new FrequencyBand(lower.Frequency, upper.Frequency);
        return curve.Frequencies.Where(between.Contains).Min(curve.At) < DipShare * upper.Height;
    }
}
