namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>
/// The squared motion of some components within a band of frequencies. Times are in seconds from the start of the
/// record, and those outside it stand for its ends.
/// </summary>
internal sealed class BandEnergy
{
    /// <summary>Each side of an onset needs this many samples for its mean to tell anything.</summary>
    private const int Margin = 5;

    /// <summary>This share of the record's mean energy is added to every mean, so that silence has a ratio.</summary>
    private const double FloorShare = 1e-12;

    /// <summary>The sum over the samples before each index.</summary>
    private readonly double[] sums;
    private readonly double interval;
    private readonly double floor;

    public BandEnergy(IReadOnlyList<double[]> components, double interval, double lowHz, double highHz)
    {
        this.interval = interval;
        var filtered = components.Select(samples => BandPass(samples, lowHz, highHz)).ToList();
        sums = new double[components[0].Length + 1];
        for (int i = 1; i < sums.Length; i++)
        {
            sums[i] = sums[i - 1];
            foreach (double[] samples in filtered)
                sums[i] += samples[i - 1] * samples[i - 1];
        }

        floor = FloorShare * sums[^1] / sums.Length;
    }

    public double Mean(double from, double to) => MeanOfSamples(Index(from), Index(to));

    /// <summary>The start of the loudest stretch of some length, of those that start within a period.</summary>
    public double Loudest(Period starts, double seconds)
    {
        int length = Math.Max(1, Index(seconds));
        double SumFrom(int start) => sums[Math.Min(start + length, sums.Length - 1)] - sums[start];

        int loudest = Index(starts.From);
        int last = Index(starts.To);
        for (int start = loudest + 1; start <= last; start++)
        {
            if (SumFrom(start) > SumFrom(loudest))
                loudest = start;
        }

        return loudest * interval;
    }

    /// <summary>The mean over the loudest stretch of some length, of those that start within a period.</summary>
    public double Peak(Period starts, double seconds)
    {
        double start = Loudest(starts, seconds);
        return Mean(start, start + seconds);
    }

    /// <summary>
    /// The allowed time at which Akaike's criterion best splits a stretch into a quiet part and a loud one. Null if the
    /// energy rises at none.
    /// </summary>
    public double? Onset(Period stretch, Period allowed)
    {
        int start = Index(stretch.From);
        int end = Index(stretch.To);
        int lastSplit = Math.Min(Index(allowed.To), end - Margin - 1);

        double? onset = null;
        double best = double.PositiveInfinity;
        for (int k = Math.Max(Index(allowed.From), start + Margin); k <= lastSplit; k++)
        {
            double quiet = MeanOfSamples(start, k);
            double loud = MeanOfSamples(k, end);
            double criterion = (k - start) * Math.Log(quiet) + (end - k) * Math.Log(loud);
            if (loud > quiet && criterion < best)
            {
                best = criterion;
                onset = k * interval;
            }
        }

        return onset;
    }

    private int Index(double seconds) => (int)Math.Clamp(Math.Round(seconds / interval), 0, sums.Length - 1);

    private double MeanOfSamples(int start, int end) => (sums[end] - sums[start]) / Math.Max(1, end - start) + floor;

    /// <summary>Two poles at each corner. The filter is causal, so that nothing shows before its onset.</summary>
    private double[] BandPass(double[] samples, double lowHz, double highHz)
    {
        double[] filtered = Array.ConvertAll(samples, sample => sample - samples[0]);
        PassOnce(filtered, lowHz, highHz);
        PassOnce(filtered, lowHz, highHz);
        return filtered;
    }

    /// <summary>Takes off a slow running mean, and keeps a fast one.</summary>
    private void PassOnce(double[] samples, double lowHz, double highHz)
    {
        double slowGain = 1 - Math.Exp(-2 * Math.PI * lowHz * interval);
        double fastGain = 1 - Math.Exp(-2 * Math.PI * highHz * interval);
        double slow = 0;
        double fast = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            slow += slowGain * (samples[i] - slow);
            fast += fastGain * (samples[i] - slow - fast);
            samples[i] = fast;
        }
    }
}
