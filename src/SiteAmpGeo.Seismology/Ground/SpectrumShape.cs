namespace SiteAmpGeo.Seismology;

/// <summary>
/// The corrected spectrum of Nagao, Fukuta and Ito, section 2(3), for one column of ground and any Alf and Ra. At each frequency
/// it is a factor of the ground times Alf^w Ra^(1 - w), where w falls from 1 at 0.25 Hz to 0 at X.
/// </summary>
public sealed class SpectrumShape
{
    private const double LowAnchor = 0.25,
        WidestBand = 4,
        LeastX = 0.3,
        MostX = 1.25;
    private readonly ParzenWindow window;
    private readonly double[] samples;
    private readonly bool isPower;
    private readonly double logLow,
        logHigh;

    /// <param name="column">The ground.</param>
    /// <param name="upTo">The highest frequency that will be asked for.</param>
    /// <param name="smoothing">What the Parzen window averages.</param>
    /// <param name="microtremorFp">Where given, the transfer function is slid until its peak is here (section 6).</param>
    public SpectrumShape(
        SoilColumn column,
        double upTo = 10,
        Smoothing smoothing = Smoothing.Power,
        double? microtremorFp = null
    )
    {
        double reach = Math.Max(upTo, ValidBand.High) + ParzenWindow.Reach(WidestBand);
        Transfer = new ResponseCurve(column, reach);
        Unshifted = Transfer.Fundamental;
        if (microtremorFp is { } measured)
            Transfer = new ResponseCurve(column, reach, measured / Unshifted.Frequency);
        Fp = microtremorFp ?? Unshifted.Frequency;
        X = Math.Clamp(Fp, LeastX, MostX);
        MaxTransfer = Transfer.Highest(ValidBand).Height;

        isPower = smoothing == Smoothing.Power;
        samples = isPower ? Transfer.Power : Array.ConvertAll(Transfer.Power, Math.Sqrt);
        window = new ParzenWindow(Math.Min(Fp, WidestBand), Transfer.Step);
        (logLow, logHigh) = (-Math.Log(Smoothed(LowAnchor)), Math.Log(MaxTransfer / MaxSmoothed()));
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
    public bool IsXHeld => Fp < LeastX;

    /// <summary>The highest T in <see cref="ValidBand"/>.</summary>
    public double MaxTransfer { get; }

    /// <summary>Alf, an amplification: the geometric mean over 0.2 to 0.3 Hz. NaN unless the spectrum covers that band, to within 3 %.</summary>
    public static double AlfOf(Spectrum observed) =>
        observed.Frequencies[0] > 0.2 * 1.03 || observed.Frequencies[^1] < 0.3
            ? double.NaN
            : Math.Exp(
                new FrequencyBand(0.2, 0.3)
                    .Steps()
                    .Average(f => Math.Log(observed.At(Math.Max(f, observed.Frequencies[0]))))
            );

    /// <summary>Ra: the highest observed amplification over the highest unsmoothed T.</summary>
    public double RaOf(Spectrum observed) => (Peak.Of(observed, ValidBand)?.Height ?? double.NaN) / MaxTransfer;

    /// <summary>S, between samples by a parabola.</summary>
    public double Smoothed(double frequency)
    {
        int node = (int)Math.Round(frequency / Transfer.Step);
        double t = frequency / Transfer.Step - node,
            before = window.At(samples, Math.Abs(node - 1)),
            middle = window.At(samples, node),
            after = window.At(samples, node + 1);
        double value = Math.Max(0, middle + t * (after - before) / 2 + t * t * (before - 2 * middle + after) / 2);
        return isPower ? Math.Sqrt(value) : value;
    }

    public Correction At(double frequency)
    {
        double weight = Math.Clamp(Math.Log(X / frequency) / Math.Log(X / LowAnchor), 0, 1);
        return new Correction(Smoothed(frequency) * Math.Exp(weight * logLow + (1 - weight) * logHigh), weight);
    }

    /// <summary>The geometric mean over some frequencies.</summary>
    public Correction Mean(IEnumerable<double> frequencies)
    {
        var all = frequencies.Select(At).ToList();
        return new Correction(Math.Exp(all.Average(one => Math.Log(one.Factor))), all.Average(one => one.AlfWeight));
    }

    /// <summary>S has no detail finer than the window, so six looks to a bandwidth find every summit.</summary>
    private double MaxSmoothed()
    {
        int stride = Math.Max(1, (int)(Math.Min(Fp, WidestBand) / 6 / Transfer.Step)),
            first = (int)(ValidBand.Low / Transfer.Step) - stride;
        var looks = new double[(int)(ValidBand.High / Transfer.Step - first) / stride + 3];
        for (int i = 0; i < looks.Length; i++)
            looks[i] = window.At(samples, Math.Abs(first + i * stride));

        double best = Math.Max(Smoothed(ValidBand.Low), Smoothed(ValidBand.High));
        for (int i = 1; i + 1 < looks.Length; i++)
        {
            if (
                looks[i] > looks[i - 1]
                && looks[i] >= looks[i + 1]
                && (first + (i + Peak.Vertex(looks[i - 1], looks[i], looks[i + 1]).Offset) * stride) * Transfer.Step
                    is var summit
                && ValidBand.Contains(summit)
            )
            {
                best = Math.Max(best, Smoothed(summit));
            }
        }

        return best;
    }
}

/// <summary>The corrected spectrum at a frequency, or its mean over a band, before Alf and Ra are known.</summary>
/// <param name="Factor">What it is when both are 1.</param>
/// <param name="AlfWeight">Alf's exponent. Ra's is 1 less this.</param>
public readonly record struct Correction(double Factor, double AlfWeight)
{
    public double Amplitude(double alf, double ra) =>
        alf > 0 && ra > 0 ? Factor * ra * Math.Pow(alf / ra, AlfWeight) : double.NaN;

    /// <summary>From the deviations of log10 Alf and log10 Ra. Their correlation is unknown, so it is taken as 1, which gives the widest interval.</summary>
    public double Deviation(double alf, double ra) => AlfWeight * alf + (1 - AlfWeight) * ra;
}
