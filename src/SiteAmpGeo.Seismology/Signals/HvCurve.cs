using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Seismology;

/// <summary>What can be told from a mean H/V curve alone.</summary>
public static class HvCurve
{
    /// <summary>
    /// Curves that differ by no more than this, in log10, count as alike. It is our own mark: about 40 %.
    /// </summary>
    public const double Alike = 0.15;

    private const int StepsPerSixthOctave = 12;

    /// <summary>The highest local maximum in a band; null if the curve only rises or falls there.</summary>
    public static Peak? Summit(Spectrum curve, FrequencyBand band)
    {
        var heights = curve.Amplitudes;
        Peak? summit = null;
        for (int i = 1; i < heights.Length - 1; i++)
        {
            bool isLocalMaximum = heights[i] > heights[i - 1] && heights[i] >= heights[i + 1];
            bool isHighestYet = summit is null || heights[i] > summit.Value.Height;
            if (isLocalMaximum && isHighestYet && band.Contains(curve.Frequencies[i]))
                summit = new Peak(curve.Frequencies[i], heights[i]);
        }

        return summit;
    }

    /// <summary>
    /// Whether the curve is higher within an octave of a summit, which is then only a ripple on the flank of a peak
    /// beyond the band.
    /// </summary>
    public static bool IsOnFlank(Spectrum curve, Peak summit)
    {
        var withinAnOctave = new FrequencyBand(summit.Frequency / 2, summit.Frequency * 2);
        return Peak.Of(curve, withinAnOctave)!.Value.Height > summit.Height;
    }

    /// <summary>
    /// SESAME's (2004) first two marks of a clear peak: within two octaves below it, and above it, the curve falls
    /// under half its height.
    /// </summary>
    public static (bool Below, bool Above) FallsToHalf(Spectrum curve, Peak peak)
    {
        double half = peak.Height / 2;
        bool below = FallsUnder(half, curve, peak.Frequency / 4, peak.Frequency);
        bool above = FallsUnder(half, curve, peak.Frequency, peak.Frequency * 4);
        return (below, above);
    }

    /// <summary>
    /// The mean of log10 amplitude in each sixth of an octave of a band: the curve without the spikes that no two
    /// records share. NaN where it does not reach.
    /// </summary>
    public static double[] Shape(Spectrum curve, FrequencyBand band)
    {
        var logs = band.Steps().Select(frequency => Math.Log10(curve.At(frequency)));
        return [.. logs.Chunk(StepsPerSixthOctave).Select(sixth => sixth.Average())];
    }

    /// <summary>The root mean square difference of two shapes, where both have values.</summary>
    public static double Difference(double[] shape, double[] other)
    {
        var differences = shape.Zip(other, (first, second) => first - second);
        return Descriptive.RootMeanSquare(differences.Where(double.IsFinite));
    }

    private static bool FallsUnder(double height, Spectrum curve, double fromHz, double toHz)
    {
        foreach (var (frequency, amplitude) in curve.Frequencies.Zip(curve.Amplitudes))
        {
            if (frequency >= fromHz && frequency <= toHz && amplitude < height)
                return true;
        }

        return false;
    }
}
