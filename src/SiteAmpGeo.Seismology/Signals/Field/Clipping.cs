namespace SiteAmpGeo.Seismology;

/// <summary>Finds where a sensor or digitizer ran out of range. All the marks are ours.</summary>
internal sealed class Clipping
{
    private const int LeastSamples = 6;

    /// <summary>A record with no more levels than this is so coarse that its peaks repeat by chance.</summary>
    private const int MostCoarseLevels = 100;

    /// <summary>
    /// A rail is held against a band so many times as deep. A smooth peak spends a quarter as long on it.
    /// </summary>
    private const double WiderBand = 16;
    private const int LeastRunOnRail = 3;

    /// <summary>An extreme within this share of the range from the median is the level of rest, and no peak.</summary>
    private const double RestShare = 0.1;

    /// <summary>
    /// A count that overflows jumps across this share of the range, in a record whose usual step is small.
    /// </summary>
    private const double OverflowShare = 0.9;
    private const double UsualStepShare = 0.01;
    private const int LeastOverflows = 2;

    private const double FullScaleOf24Bits = 1 << 23;
    private const double NearFullScale = 0.02;

    /// <summary>How much a rail may jitter, as shares of its height. The finest that fits is taken.</summary>
    private static readonly double[] Jitters = [0.001, 0.005, NearFullScale];

    private readonly double[] samples;
    private readonly double median;
    private readonly double range;

    private Clipping(double[] samples)
    {
        this.samples = samples;
        median = RoughMedian(samples.Length, i => samples[i]);
        range = samples.Max() - samples.Min();
    }

    /// <summary>None for a sound record.</summary>
    public static List<Rail> RailsOf(Waveform wave)
    {
        double[] known = [.. wave.Samples.Where(double.IsFinite)];
        bool isFine = known.Distinct().Skip(MostCoarseLevels).Any();
        if (!isFine)
            return [];

        var clipping = new Clipping(known);
        double[] extremes = [known.Min(), known.Max()];
        return [.. extremes.Select(clipping.RailAt).OfType<Rail>()];
    }

    private Rail? RailAt(double extreme)
    {
        double height = Math.Abs(extreme - median);
        if (height < RestShare * range && Math.Abs(extreme - samples[0]) < RestShare * range)
            return null;

        var exact = new Rail(extreme, Depth: 0);
        if (IsMetTooOften(exact))
            return exact;
        if (height < RestShare * range)
            return null;

        // A wave at the Nyquist frequency also jumps between its extremes, but never stays near one.
        var nearLimit = new Rail(extreme, (1 - OverflowShare) * height);
        if (IsFullScale(extreme) || (LongestRun(nearLimit) >= 2 && Overflows()))
            return nearLimit;

        return Jitters.Select(jitter => new Rail(extreme, jitter * height)).FirstOrDefault(IsFlat);
    }

    /// <summary>A smooth peak, however coarsely rounded, meets its top less often than the next four levels.</summary>
    private bool IsMetTooOften(Rail exact)
    {
        const int NextLevels = 4;

        int hits = samples.Count(exact.Holds);
        if (hits < LeastSamples || LongestRun(exact) < 2)
            return false;

        var levels = samples.CountBy(sample => Math.Abs(sample - exact.Extreme)).OrderBy(level => level.Key);
        return hits > levels.Skip(1).Take(NextLevels).Sum(level => level.Value);
    }

    private bool IsFlat(Rail rail)
    {
        int onRail = samples.Count(rail.Holds);
        if (onRail < LeastSamples || LongestRun(rail) < LeastRunOnRail)
            return false;

        // In a coarse record, the top level alone is as deep as the step to the next.
        double step = samples.Where(sample => sample != rail.Extreme).Min(sample => Math.Abs(sample - rail.Extreme));
        var wider = rail with { Depth = WiderBand * Math.Max(rail.Depth, step) };
        return 2 * onRail > samples.Count(wider.Holds);
    }

    private bool IsFullScale(double extreme) =>
        Math.Abs(Math.Abs(extreme) / FullScaleOf24Bits - 1) < NearFullScale && samples.All(double.IsInteger);

    private bool Overflows()
    {
        double Step(int i) => Math.Abs(samples[i + 1] - samples[i]);

        int steps = samples.Length - 1;
        return RoughMedian(steps, Step) < UsualStepShare * range
            && Enumerable.Range(0, steps).Count(i => Step(i) > OverflowShare * range) >= LeastOverflows
            && Math.Abs(samples.Max() + samples.Min()) < NearFullScale * range;
    }

    private int LongestRun(Rail rail)
    {
        int longest = 0;
        int run = 0;
        foreach (double sample in samples)
        {
            run = rail.Holds(sample) ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest;
    }

    /// <summary>Of about a thousand evenly spaced values.</summary>
    private static double RoughMedian(int count, Func<int, double> valueAt)
    {
        const int Enough = 1000;
        int stride = count / Enough + 1;
        double[] some = [.. Enumerable.Range(0, count / stride).Select(i => valueAt(i * stride)).Order()];
        return some[some.Length / 2];
    }

    /// <summary>The samples within a depth of an extreme are clipped.</summary>
    internal sealed record Rail(double Extreme, double Depth)
    {
        public bool Holds(double sample) => Math.Abs(sample - Extreme) <= Depth;
    }
}
