namespace SiteAmpGeo.Seismology;

/// <summary>
/// A column's transfer function, surface over outcrop, sampled finely enough for its sharpest peak. Thread-safe.
/// </summary>
/// <remarks>
/// Even samples of |T|² are cheap, and an exact T is dear. Near a resonance 1 / |T|² is a parabola, so three samples
/// give a summit's place, height and width. The curve is sampled again, more finely, until the step resolves the
/// narrowest summit. Only the summits that may be the highest are then evaluated exactly.
/// </remarks>
public sealed class ResponseCurve
{
    private const double CoarsestStepHz = 0.025;
    private const double FinestStepHz = 2e-4;

    /// <summary>1 / |T|² swings once in 1 / (2 travel time) Hz at the fastest, so this many miss no peak.</summary>
    private const int SamplesPerSwing = 12;

    private const int FewestSamplesBelowFp = 12;

    /// <summary>The most that one pass divides the step by, as a width from coarse samples is rough.</summary>
    private const int MostRefinement = 4;

    /// <summary>A step is set a tenth finer than is needed, and is not refined for less than a tenth.</summary>
    private const double Margin = 0.9;

    /// <summary>Samples past the highest frequency, for the neighbours that interpolation reads.</summary>
    private const int SpareSamples = 4;

    /// <summary>A summit whose rough height is over this share of the best exact one may yet beat it.</summary>
    private const double RivalShare = 0.97;

    /// <summary>The exact values around a summit are this many times closer than the samples.</summary>
    private const int Zoom = 64;

    /// <summary>Where |T|² is less, damping has left nothing to call a summit.</summary>
    private const double FaintestPower = 1e-12;

    /// <summary>Holds the vertex of 1 / |T|² above zero: no summit is put over 100 times as high as a sample.</summary>
    private const double LeastVertexShare = 1e-4;

    /// <summary>Gives a flat summit a huge width, and not a division by zero.</summary>
    private const double LeastCurvature = 1e-300;

    private readonly SoilColumn column;
    private readonly double shift;
    private readonly List<Peak> summits = [];

    /// <param name="column">The ground.</param>
    /// <param name="upTo">The highest frequency to sample, in Hz.</param>
    /// <param name="shift">Slides the curve along log frequency: what was at f comes to f times this.</param>
    public ResponseCurve(SoilColumn column, double upTo = 10, double shift = 1)
    {
        this.column = column;
        this.shift = shift;

        double neededStep = Math.Min(CoarsestStepHz, shift / (2 * SamplesPerSwing * column.TravelTime));
        do
        {
            Step = Math.Max(neededStep, FinestStepHz);
            Power = column.Power(Step / shift, (int)(upTo / Step) + SpareSamples);
            double narrowestHalfWidth = FindSummits();
            Fundamental = Highest(PeakBand);

            double finestDetail = Math.Min(narrowestHalfWidth, Fundamental.Frequency / FewestSamplesBelowFp);
            neededStep = Math.Max(Step / MostRefinement, Margin * finestDetail);
        } while (neededStep < Margin * Step && Step > FinestStepHz);
    }

    /// <summary>Where fp is sought.</summary>
    public static FrequencyBand PeakBand { get; } = new(0.1, 10);

    /// <summary>
    /// The highest peak in <see cref="PeakBand"/>, whose frequency is fp. It need not be the first mode.
    /// </summary>
    public Peak Fundamental { get; }

    /// <summary>Between samples, in Hz.</summary>
    internal double Step { get; }

    /// <summary>|T|² at 0, Step, 2 Step, ...</summary>
    internal double[] Power { get; }

    /// <summary>The exact amplitude.</summary>
    public double At(double frequency) => column.Transfer(frequency / shift).Magnitude;

    /// <summary>
    /// A flat curve, as of bare rock, peaks at the band's upper end, as that of a very thin layer does.
    /// </summary>
    public Peak Highest(FrequencyBand band)
    {
        List<Peak> rivals =
        [
            RoughEdge(band.High),
            RoughEdge(band.Low),
            .. summits.FindAll(summit => band.Contains(summit.Frequency)),
        ];
        rivals.Sort((a, b) => (b.Height, b.Frequency).CompareTo((a.Height, a.Frequency)));

        Peak? best = null;
        foreach (var rival in rivals)
        {
            double heightToBeat = best?.Height ?? 0;
            if (rival.Height > RivalShare * heightToBeat)
            {
                var exact = Exact(rival, band);
                if (exact.Height > heightToBeat)
                    best = exact;
            }
        }

        return best is { Frequency: > 0 } found ? found : new Peak(band.Low, Height: 0, AtEdge: true);
    }

    /// <summary>An end of a band, as high as the higher of the samples beside it.</summary>
    private Peak RoughEdge(double frequency)
    {
        int below = (int)(frequency / Step);
        return new Peak(frequency, Math.Sqrt(Math.Max(Power[below], Power[below + 1])), AtEdge: true);
    }

    /// <summary>Fits the parabola again, to exact values close around a summit.</summary>
    private Peak Exact(Peak rough, FrequencyBand band)
    {
        double middle = InversePower(rough.Frequency);
        var inPlace = rough with { Height = 1 / Math.Sqrt(middle) };
        if (rough.AtEdge)
            return inPlace;

        double gap = Step / Zoom;
        double before = InversePower(rough.Frequency - gap);
        double after = InversePower(rough.Frequency + gap);
        var (offset, least) = Peak.Vertex(before, middle, after);

        double frequency = rough.Frequency + offset * gap;
        bool isWithinOneStep = Math.Abs(offset) < Zoom;
        bool isBetter = isWithinOneStep && least < middle && band.Contains(frequency);
        return isBetter ? new Peak(frequency, At(frequency)) : inPlace;
    }

    private double InversePower(double frequency) => 1 / Math.Pow(At(frequency), 2);

    /// <summary>Lists a summit for each sample that tops its neighbours, by the parabola of 1 / |T|².</summary>
    /// <returns>The least half-width, in Hz: how far from a summit |T|² falls to half.</returns>
    private double FindSummits()
    {
        summits.Clear();
        double narrowest = double.PositiveInfinity;
        double[] power = Power;
        for (int i = 1; i + 1 < power.Length; i++)
        {
            if (!(power[i] > power[i - 1] && power[i] >= power[i + 1] && power[i] > FaintestPower))
                continue;

            double before = 1 / power[i - 1];
            double middle = 1 / power[i];
            double after = 1 / power[i + 1];
            var (offset, vertex) = Peak.Vertex(before, middle, after);
            double least = Math.Max(vertex, middle * LeastVertexShare);
            summits.Add(new Peak((i + offset) * Step, 1 / Math.Sqrt(least)));

            double curvature = Math.Max(before - 2 * middle + after, LeastCurvature);
            double halfWidth = Step * Math.Sqrt(2 * least / curvature);
            narrowest = Math.Min(narrowest, halfWidth);
        }

        return narrowest;
    }
}
