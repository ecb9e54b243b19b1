namespace SiteAmpGeo.Seismology;

/// <summary>
/// The one test of a clear H/V peak. It asks for all three of SESAME's (2004) marks that need no windows, so that a
/// curve is judged alike wherever it comes from. That they are read off a smoothed curve is ours: a spike of noise
/// meets them too.
/// </summary>
public static class PeakClarity
{
    /// <summary>A clear peak is higher than this.</summary>
    private const double LeastHeight = 2;

    /// <summary>The curve must fall to half within this factor of the peak's frequency: two octaves.</summary>
    private const double FallFactor = 4;

    /// <summary>The curve is averaged over so many steps to each side: a sixth of an octave in all.</summary>
    private const int StepsToEachSide = 6;
    private const double StepsPerOctave = 72;

    /// <summary>Where peaks are sought unless the user says otherwise, in Hz.</summary>
    public static FrequencyBand UsualBand { get; } = new(0.2, 10);

    /// <summary>Why the highest summit in a band is no clear peak, as a clause. Null if it is one.</summary>
    public static string? Fault(Spectrum hv, FrequencyBand band)
    {
        if (HvCurve.Summit(hv, band) is not { } summit)
            return $"it has no summit from {band.Low} to {band.High} Hz";

        string hertz = $"{Numeral.Format(summit.Frequency)} Hz";
        if (HvCurve.IsOnFlank(hv, summit))
            return $"it is higher just outside {band.Low} to {band.High} Hz than at {hertz}";

        double height = Smoothed(hv, summit.Frequency);
        if (height <= LeastHeight)
            return $"it averages {Numeral.Format(height)} around {hertz}, and a clear peak is over {LeastHeight}";

        var below = new FrequencyBand(summit.Frequency / FallFactor, summit.Frequency);
        if (!FallsUnder(height / 2, hv, below))
            return $"it does not fall to half within two octaves below {hertz}";

        var above = new FrequencyBand(summit.Frequency, summit.Frequency * FallFactor);
        if (!FallsUnder(height / 2, hv, above))
            return $"it does not fall to half within two octaves above {hertz}";

        return null;
    }

    public static bool IsClear(Spectrum hv, FrequencyBand band) => Fault(hv, band) is null;

    private static bool FallsUnder(double height, Spectrum hv, FrequencyBand side) =>
        side.Steps().Any(frequency => Smoothed(hv, frequency) < height);

    /// <summary>The geometric mean around a frequency, as far as the curve reaches. NaN beyond the curve.</summary>
    private static double Smoothed(Spectrum hv, double frequency)
    {
        if (double.IsNaN(hv.At(frequency)))
            return double.NaN;

        var steps = Enumerable.Range(-StepsToEachSide, 2 * StepsToEachSide + 1);
        var heights = steps.Select(step => hv.At(frequency * Math.Pow(2, step / StepsPerOctave)));
        return Math.Exp(heights.Where(height => !double.IsNaN(height)).Average(Math.Log));
    }
}
