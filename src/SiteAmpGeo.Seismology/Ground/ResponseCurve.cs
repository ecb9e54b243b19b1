namespace SiteAmpGeo.Seismology;

/// <summary>A column's transfer function, surface over outcrop, sampled finely enough for its sharpest peak. Thread-safe.</summary>
public sealed class ResponseCurve
{
    private const double CoarsestStep = 0.025,
        FinestStep = 2e-4;
    private readonly SoilColumn column;
    private readonly double shift;
    private readonly List<Peak> summits = [];

    /// <param name="column">The ground.</param>
    /// <param name="upTo">The highest frequency to sample, in Hz.</param>
    /// <param name="shift">Slides the curve along log frequency: what was at f comes to f times this.</param>
    public ResponseCurve(SoilColumn column, double upTo = 10, double shift = 1)
    {
        (this.column, this.shift) = (column, shift);

        // 1 / |T|² swings no faster than twice the travel time allows, so this step misses no peak.
        double needed = Math.Min(CoarsestStep, shift / (24 * column.TravelTime));
        do
        {
            Step = Math.Max(needed, FinestStep);
            Power = column.Power(Step / shift, (int)(upTo / Step) + 4);
            double narrowest = FindSummits();
            Fundamental = Highest(PeakBand);
            needed = Math.Max(Step / 4, 0.9 * Math.Min(narrowest, Fundamental.Frequency / 12));
        } while (needed < 0.9 * Step && Step > FinestStep);
    }

    /// <summary>Where fp is sought.</summary>
    public static FrequencyBand PeakBand { get; } = new(0.1, 10);

    /// <summary>The highest peak in <see cref="PeakBand"/>, whose frequency is fp. It need not be the first mode.</summary>
    public Peak Fundamental { get; }

    internal double Step { get; }

    /// <summary>|T|² at 0, Step, 2 Step, ...</summary>
    internal double[] Power { get; }

    /// <summary>The exact amplitude.</summary>
    public double At(double frequency) => column.Transfer(frequency / shift).Magnitude;

    /// <summary>A flat curve, as of bare rock, peaks at the band's upper end, as that of a very thin layer does.</summary>
    public Peak Highest(FrequencyBand band)
    {
        // Only what the samples put near the top is worth an exact value.
        double Sampled(double frequency) =>
            Math.Sqrt(Math.Max(Power[(int)(frequency / Step)], Power[(int)(frequency / Step) + 1]));
        List<Peak> rivals =
        [
            new(band.High, Sampled(band.High), true),
            new(band.Low, Sampled(band.Low), true),
            .. summits.FindAll(summit => band.Contains(summit.Frequency)),
        ];
        var best = default(Peak);
        rivals.Sort((a, b) => (b.Height, b.Frequency).CompareTo((a.Height, a.Frequency)));
        foreach (var rival in rivals)
        {
            if (rival.Height > 0.97 * best.Height && Exact(rival, band) is var exact && exact.Height > best.Height)
                best = exact;
        }

        return best.Frequency > 0 ? best : new Peak(band.Low, 0, true);
    }

    /// <summary>Fits the parabola again, to exact values close around a summit.</summary>
    private Peak Exact(Peak rough, FrequencyBand band)
    {
        double Inverse(double frequency) => 1 / Math.Pow(At(frequency), 2);
        double gap = Step / 64,
            middle = Inverse(rough.Frequency);
        var (offset, least) = rough.AtEdge
            ? (0, middle)
            : Peak.Vertex(Inverse(rough.Frequency - gap), middle, Inverse(rough.Frequency + gap));
        return Math.Abs(offset) < 64 && least < middle && band.Contains(rough.Frequency + offset * gap)
            ? new Peak(rough.Frequency + offset * gap, At(rough.Frequency + offset * gap))
            : rough with
            {
                Height = 1 / Math.Sqrt(middle),
            };
    }

    /// <summary>Near a resonance 1 / |T|² is a parabola, which gives its place, height and width.</summary>
    /// <returns>The least half-width, in Hz.</returns>
    private double FindSummits()
    {
        summits.Clear();
        double narrowest = double.PositiveInfinity;
        double[] power = Power;
        for (int i = 1; i + 1 < power.Length; i++)
        {
            if (!(power[i] > power[i - 1] && power[i] >= power[i + 1] && power[i] > 1e-12))
                continue;
            double before = 1 / power[i - 1],
                middle = 1 / power[i],
                after = 1 / power[i + 1];
            var (offset, least) = Peak.Vertex(before, middle, after);
            least = Math.Max(least, middle * 1e-4);
            summits.Add(new Peak((i + offset) * Step, 1 / Math.Sqrt(least)));
            narrowest = Math.Min(
                narrowest,
                Step * Math.Sqrt(2 * least / Math.Max(before - 2 * middle + after, 1e-300))
            );
        }

        return narrowest;
    }
}
