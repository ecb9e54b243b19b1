namespace SiteAmpGeo.Seismology;

/// <summary>
/// The corrected spectrum of Nagao, Fukuta and Ito, section 2(3), for one column of ground and any Alf and Ra. At each
/// frequency it is a factor of the ground times Alf^w Ra^(1 - w), where w falls from 1 at 0.25 Hz to 0 at X.
/// </summary>
/// <remarks>
/// The transfer function T is smoothed to S, and the spectrum is C S. Up to 0.25 Hz, C is C1 = Alf / S(0.25). From X,
/// it is C2 = Ra max T / max S. Between them, log C is linear in log f.
/// </remarks>
public sealed class SpectrumShape
{
    private const double AlfAnchorHz = 0.25;
    private const double WidestBandwidthHz = 4;
    private const double LeastXHz = 0.3;
    private const double MostXHz = 1.25;

    /// <summary>A spectrum that starts within 3 % of Alf's band is taken to cover it.</summary>
    private const double StartTolerance = 1.03;

    private static readonly FrequencyBand AlfBand = new(0.2, 0.3);

    private readonly SmoothedCurve smoothed;

    // The natural logarithms of C1 and C2 when Alf and Ra are 1.
    private readonly double logC1;
    private readonly double logC2;

    /// <param name="column">The ground.</param>
    /// <param name="upTo">The highest frequency that will be asked for.</param>
    /// <param name="smoothing">What the Parzen window averages.</param>
    /// <param name="microtremorFp">
    /// Where given, the transfer function is slid until its peak is here (section 6).
    /// </param>
    public SpectrumShape(
        SoilColumn column,
        double upTo = 10,
        Smoothing smoothing = Smoothing.Power,
        double? microtremorFp = null
    )
    {
        double sampledUpTo = Math.Max(upTo, ValidBand.High) + ParzenWindow.Reach(WidestBandwidthHz);
        Transfer = new ResponseCurve(column, sampledUpTo);
        Unshifted = Transfer.Fundamental;
        if (microtremorFp is { } measured)
            Transfer = new ResponseCurve(column, sampledUpTo, shift: measured / Unshifted.Frequency);

        Fp = microtremorFp ?? Unshifted.Frequency;
        X = Math.Clamp(Fp, LeastXHz, MostXHz);
        MaxTransfer = Transfer.Highest(ValidBand).Height;

        smoothed = new SmoothedCurve(Transfer, Math.Min(Fp, WidestBandwidthHz), smoothing);
        logC1 = -Math.Log(smoothed.At(AlfAnchorHz));
        logC2 = Math.Log(MaxTransfer / smoothed.MaxIn(ValidBand));
    }

    /// <summary>Where the method holds, and where the maxima that define Ra are taken.</summary>
    public static FrequencyBand ValidBand { get; } = new(0.2, 10);

    /// <summary>T, after any sliding.</summary>
    public ResponseCurve Transfer { get; }

    /// <summary>The ground's own peak, before any sliding.</summary>
    public Peak Unshifted { get; }

    public double Fp { get; }

    /// <summary>The frequency from which Ra alone sets the level.</summary>
    public double X { get; }

    /// <summary>fp is so low that X had to be held above it.</summary>
    public bool IsXHeld => Fp < LeastXHz;

    /// <summary>The highest T in <see cref="ValidBand"/>.</summary>
    public double MaxTransfer { get; }

    /// <summary>
    /// Alf, an amplification: the geometric mean over 0.2 to 0.3 Hz. NaN unless the spectrum covers that band, to
    /// within 3 %.
    /// </summary>
    public static double AlfOf(Spectrum observed)
    {
        double firstHz = observed.Frequencies[0];
        double lastHz = observed.Frequencies[^1];
        if (firstHz > AlfBand.Low * StartTolerance || lastHz < AlfBand.High)
            return double.NaN;

        double meanLog = AlfBand.Steps().Average(f => Math.Log(observed.At(Math.Max(f, firstHz))));
        return Math.Exp(meanLog);
    }

    /// <summary>Ra: the highest observed amplification over the highest unsmoothed T.</summary>
    public double RaOf(Spectrum observed) => (Peak.Of(observed, ValidBand)?.Height ?? double.NaN) / MaxTransfer;

    /// <summary>S, between samples by a parabola.</summary>
    public double Smoothed(double frequency) => smoothed.At(frequency);

    public Correction At(double frequency)
    {
        double alfWeight = Math.Clamp(Math.Log(X / frequency) / Math.Log(X / AlfAnchorHz), 0, 1);
        double logC = alfWeight * logC1 + (1 - alfWeight) * logC2;
        return new Correction(Smoothed(frequency) * Math.Exp(logC), alfWeight);
    }

    /// <summary>The geometric mean over some frequencies.</summary>
    public Correction Mean(IEnumerable<double> frequencies)
    {
        var corrections = frequencies.Select(At).ToList();
        double meanLogFactor = corrections.Average(correction => Math.Log(correction.Factor));
        double meanAlfWeight = corrections.Average(correction => correction.AlfWeight);
        return new Correction(Math.Exp(meanLogFactor), meanAlfWeight);
    }
}
