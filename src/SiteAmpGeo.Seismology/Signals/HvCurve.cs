namespace SiteAmpGeo.Seismology;

/// <summary>What can be told from a mean H/V curve alone.</summary>
public static class HvCurve
{
    /// <summary>Curves that differ by no more than this, in log10, count as alike. It is our own mark: about 40 %.</summary>
    public const double Alike = 0.15;

    /// <summary>The highest local maximum in a band; null if the curve only rises or falls there.</summary>
    public static Peak? Summit(Spectrum curve, FrequencyBand band)
    {
        var (f, a) = (curve.Frequencies, curve.Amplitudes);
        return Enumerable
            .Range(1, Math.Max(0, f.Length - 2))
            .Where(i => band.Contains(f[i]) && a[i] > a[i - 1] && a[i] >= a[i + 1])
            .Select(i => (Peak?)new Peak(f[i], a[i]))
            .MaxBy(peak => peak!.Value.Height);
    }

    /// <summary>Whether the curve is higher within an octave of a summit, which is then only a ripple on the flank of a peak beyond the band.</summary>
    public static bool IsOnFlank(Spectrum curve, Peak summit) =>
        Peak.Of(curve, new FrequencyBand(summit.Frequency / 2, summit.Frequency * 2))!.Value.Height > summit.Height;

    /// <summary>SESAME's (2004) first two marks of a clear peak: within two octaves below it, and above it, the curve falls under half its height.</summary>
    public static (bool Below, bool Above) FallsToHalf(Spectrum curve, Peak peak)
    {
        bool Falls(double from, double to) =>
            curve
                .Frequencies.Zip(curve.Amplitudes)
                .Any(point => point.First >= from && point.First <= to && point.Second < peak.Height / 2);
        return (Falls(peak.Frequency / 4, peak.Frequency), Falls(peak.Frequency, peak.Frequency * 4));
    }

    /// <summary>The mean of log10 amplitude in each sixth of an octave of a band: the curve without the spikes that no two records share. NaN where it does not reach.</summary>
    public static double[] Shape(Spectrum curve, FrequencyBand band) =>
        [
            .. band.Steps()
                .Select(frequency => Math.Log10(curve.At(frequency)))
                .Chunk(12)
                .Select(sixth => sixth.Average()),
        ];

    /// <summary>The root mean square difference of two shapes, where both have values.</summary>
    public static double Difference(double[] shape, double[] other) =>
        Geostatistics.Descriptive.RootMeanSquare(shape.Zip(other, (a, b) => a - b).Where(double.IsFinite));
}
