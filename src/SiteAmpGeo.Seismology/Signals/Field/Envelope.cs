namespace SiteAmpGeo.Seismology;

/// <summary>
/// How strongly a take shakes in each few seconds, which shows where one earthquake ends. The marks are ours.
/// </summary>
internal sealed class Envelope
{
    private const double BlockSeconds = 5;

    /// <summary>
    /// Shaking stands out, or starts anew, at so many times the power before it: three times the amplitude.
    /// </summary>
    private const double Louder = 9;

    /// <summary>It is back in the noise under twice the noise's amplitude.</summary>
    private const double InNoise = 4;

    /// <summary>An earthquake has died down at a tenth of its greatest amplitude.</summary>
    private const double DiedDown = 0.01;

    /// <summary>The noise is the power that this share of the blocks stay under.</summary>
    private const double QuietShare = 0.1;

    private const int MostBlocksBefore = 12;
    private const int MostBlocksAfter = 60;

    private readonly DateTimeOffset start;

    /// <summary>The variance in each block, summed over the components.</summary>
    private readonly double[] powers;
    private readonly double noise;

    public Envelope(Take take)
    {
        start = take.Period!.Start;
        powers = new double[(int)Math.Ceiling(take.Period.Seconds / BlockSeconds)];
        for (int block = 0; block < powers.Length; block++)
            powers[block] = take.Traces.Sum(trace => Variance(trace.Wave, block));

        double[] rising = [.. powers.Where(power => power > 0).DefaultIfEmpty().Order()];
        noise = rising[(int)(QuietShare * rising.Length)];
    }

    public bool ShakesDuring(Period period) => PowersIn(period).Any(power => power > Louder * noise);

    public double ShareOutside(Period period) => 1 - PowersIn(period).Sum() / powers.Sum();

    /// <summary>Whether shaking dies down, and then comes back with half its amplitude or more.</summary>
    public bool HasSecondShaking()
    {
        const double HalfAmplitude = 0.25;

        double peak = 0;
        bool hasDiedDown = false;
        foreach (double power in powers)
        {
            if (hasDiedDown && power > HalfAmplitude * peak)
                return true;

            peak = Math.Max(peak, power);
            hasDiedDown |= power > 0 && Math.Max(power, noise) < DiedDown * peak;
        }

        return false;
    }

    /// <summary>
    /// A period, lengthened each way until the shaking is lost in noise or another starts. Soft ground rings for longer
    /// than a station on rock records.
    /// </summary>
    public Period Lengthened(Period period)
    {
        double peak = PowersIn(period).DefaultIfEmpty().Max();
        int before = BlocksOfShaking(powers.Take(BlockAt(period.Start)).Reverse().Take(MostBlocksBefore), peak);
        int after = BlocksOfShaking(powers.Skip(BlockAt(period.End)).Take(MostBlocksAfter), peak);
        return new Period(period.Start.AddSeconds(-before * BlockSeconds), period.End.AddSeconds(after * BlockSeconds));
    }

    private int BlocksOfShaking(IEnumerable<double> outward, double peak)
    {
        int count = 0;
        int countAtLeast = 0;
        double least = peak;
        foreach (double power in outward)
        {
            if (power <= InNoise * noise && power < DiedDown * peak || power <= noise)
                break;
            if (least < DiedDown * peak && power > Louder * least)
                return countAtLeast;

            count++;
            if (power < least)
            {
                least = power;
                countAtLeast = count;
            }
        }

        return count;
    }

    private double[] PowersIn(Period period) => powers[BlockAt(period.Start)..BlockAt(period.End)];

    private int BlockAt(DateTimeOffset time) =>
        (int)Math.Clamp(Math.Round((time - start).TotalSeconds / BlockSeconds), 0, powers.Length);

    private double Variance(Waveform wave, int block)
    {
        var from = start.AddSeconds(block * BlockSeconds);
        var inBlock = wave.Samples[Take.IndexAt(wave, from)..Take.IndexAt(wave, from.AddSeconds(BlockSeconds))];
        double[] known = [.. inBlock.Where(double.IsFinite).DefaultIfEmpty()];
        double mean = known.Average();
        return known.Average(value => (value - mean) * (value - mean));
    }
}
