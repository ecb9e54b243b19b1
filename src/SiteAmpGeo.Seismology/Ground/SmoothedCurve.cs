namespace SiteAmpGeo.Seismology;

/// <summary>S: a transfer function smoothed by a Parzen window.</summary>
/// <remarks>
/// The window can span hundreds of samples, and a map needs S at a few frequencies only. So the whole curve is never
/// smoothed: the window is laid on just those samples that a question needs.
/// </remarks>
internal readonly struct SmoothedCurve
{
    /// <summary>S has no detail finer than the window, so this many looks find every summit.</summary>
    private const int LooksPerBandwidth = 6;

    private readonly ParzenWindow window;
    private readonly double bandwidthHz;
    private readonly double stepHz;
    private readonly Smoothing smoothing;

    /// <summary>|T|² or |T|, whichever the window averages.</summary>
    private readonly double[] samples;

    public SmoothedCurve(ResponseCurve transfer, double bandwidthHz, Smoothing smoothing)
    {
        this.bandwidthHz = bandwidthHz;
        this.smoothing = smoothing;
        stepHz = transfer.Step;
        samples = smoothing == Smoothing.Power ? transfer.Power : Array.ConvertAll(transfer.Power, Math.Sqrt);
        window = new ParzenWindow(bandwidthHz, stepHz);
    }

    /// <summary>By the parabola through the window's means at the nearest three samples.</summary>
    public double At(double frequency)
    {
        int nearest = (int)Math.Round(frequency / stepHz);
        double offset = frequency / stepHz - nearest;
        double before = MeanAround(nearest - 1);
        double middle = MeanAround(nearest);
        double after = MeanAround(nearest + 1);

        double slopeTerm = offset * (after - before) / 2;
        double curvatureTerm = offset * offset * (before - 2 * middle + after) / 2;
        double mean = Math.Max(0, middle + slopeTerm + curvatureTerm);
        return smoothing == Smoothing.Power ? Math.Sqrt(mean) : mean;
    }

    /// <summary>
    /// Looks along the band in strides, from one before it to one past it. Where a look tops its neighbours, their
    /// parabola places a summit, and S is evaluated there. The band's ends compete too.
    /// </summary>
    public double MaxIn(FrequencyBand band)
    {
        int stride = Math.Max(1, (int)(bandwidthHz / LooksPerBandwidth / stepHz));
        int first = (int)(band.Low / stepHz) - stride;
        int stridesToEnd = (int)(band.High / stepHz - first) / stride;
        var looks = new double[stridesToEnd + 3];
        for (int i = 0; i < looks.Length; i++)
            looks[i] = MeanAround(first + i * stride);

        double highest = Math.Max(At(band.Low), At(band.High));
        for (int i = 1; i + 1 < looks.Length; i++)
        {
            bool topsNeighbours = looks[i] > looks[i - 1] && looks[i] >= looks[i + 1];
            if (!topsNeighbours)
                continue;

            double offset = Peak.Vertex(looks[i - 1], looks[i], looks[i + 1]).Offset;
            double summitHz = (first + (i + offset) * stride) * stepHz;
            if (band.Contains(summitHz))
                highest = Math.Max(highest, At(summitHz));
        }

        return highest;
    }

    /// <summary>The curve is mirrored at 0 Hz.</summary>
    private double MeanAround(int sample) => window.At(samples, Math.Abs(sample));
}
