namespace SiteAmpGeo.Seismology;

/// <summary>The highest point of a curve within a band.</summary>
/// <param name="Frequency">In Hz.</param>
/// <param name="Height">The curve's value there.</param>
/// <param name="AtEdge">It is an end of the band, so the curve may be higher beyond.</param>
public readonly record struct Peak(double Frequency, double Height, bool AtEdge = false)
{
    private const int CoarseStepsPerLogUnit = 1000;
    private const int FineSteps = 100;

    /// <summary>
    /// Of the samples, and of the band's ends where the spectrum reaches them. Null if it lies outside the band.
    /// </summary>
    public static Peak? Of(Spectrum spectrum, FrequencyBand band)
    {
        double[] frequencies = [band.Low, .. spectrum.Frequencies.Where(band.Contains), band.High];
        var points = frequencies
            .Distinct()
            .Select(f => new Peak(f, spectrum.At(f)))
            .Where(point => !double.IsNaN(point.Height))
            .ToList();
        if (points.Count == 0)
            return null;

        var best = points.MaxBy(point => point.Height);
        return best with { AtEdge = best == points[0] || best == points[^1] };
    }

    /// <summary>Searches in steps of 0.1 %, and then between the two steps around the best.</summary>
    public static Peak Of(Func<double, double> curve, FrequencyBand band)
    {
        int coarseSteps = (int)(CoarseStepsPerLogUnit * Math.Log(band.High / band.Low)) + 2;
        var rough = HighestOfSteps(curve, band, coarseSteps);

        double ratio = StepRatio(band, coarseSteps);
        double below = Math.Max(band.Low, rough.Frequency / ratio);
        double above = Math.Min(band.High, rough.Frequency * ratio);
        var best = HighestOfSteps(curve, new FrequencyBand(below, above), FineSteps);

        return best with
        {
            AtEdge = best.Frequency == band.Low || best.Frequency == band.High,
        };
    }

    /// <summary>
    /// Where the parabola through three evenly spaced values turns, in steps from the middle one, and its value there.
    /// </summary>
    internal static (double Offset, double Value) Vertex(double before, double middle, double after)
    {
        double offset = (before - after) / (2 * (before - 2 * middle + after));
        return double.IsFinite(offset) ? (offset, middle - (before - after) * offset / 4) : (0, middle);
    }

    /// <summary>Steps are equal in log frequency. They are taken downwards, so a tie goes to the highest.</summary>
    private static Peak HighestOfSteps(Func<double, double> curve, FrequencyBand band, int steps)
    {
        double ratio = StepRatio(band, steps);
        var best = new Peak(band.High, curve(band.High));
        for (int i = steps - 1; i >= 0; i--)
        {
            double frequency = band.Low * Math.Pow(ratio, i);
            double height = curve(frequency);

            // Unlike >, CompareTo lets any number beat NaN.
            if (height.CompareTo(best.Height) > 0)
                best = new Peak(frequency, height);
        }

        return best;
    }

    private static double StepRatio(FrequencyBand band, int steps) => Math.Pow(band.High / band.Low, 1.0 / steps);
}
