namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Finds the stretches of a record that show its noise. The marks are ours.</summary>
internal sealed class QuietParts
{
    /// <summary>One cycle at 0.2 Hz.</summary>
    public const int LeastSeconds = 5;

    private const int EndSeconds = 20;

    /// <summary>One stretch is louder than another if it has so many times its energy: twice its amplitude.</summary>
    private const double Louder = 4;

    /// <summary>The shaking has begun when so many seconds together are louder than all before them.</summary>
    private const int OnsetSeconds = 2;

    private readonly int samplesPerSecond;

    /// <summary>The record without the constant samples that pad it.</summary>
    private readonly double[] samples;

    /// <summary>For each second, the sum of squared differences between samples, which takes off any drift.</summary>
    private readonly double[] energy;

    public QuietParts(Waveform wave)
    {
        samplesPerSecond = Math.Max(1, (int)Math.Round(1 / wave.Interval));
        samples = WithoutPadding([.. wave.Samples]);

        var squares = samples.Zip(samples.Skip(1), (one, next) => (next - one) * (next - one));
        var seconds = squares.Chunk(samplesPerSecond).Where(second => second.Length == samplesPerSecond);
        energy = [.. seconds.Select(second => second.Sum())];
    }

    /// <summary>How long the record is without its padding, in samples.</summary>
    public int Length => samples.Length;

    /// <summary>The samples before the shaking. Null if they are too few, or are shaking themselves.</summary>
    public double[]? Start()
    {
        if (SecondOfOnset() is not (>= LeastSeconds and var onset))
            return null;

        // A record that begins in its P wave is louder there than at its end.
        bool isShaking = energy[..onset].Average() > Louder * energy[^LeastSeconds..].Average();
        return isShaking ? null : samples[..(onset * samplesPerSecond)];
    }

    /// <summary>The last samples, which hold the noise and perhaps some coda. Null for a short record.</summary>
    public double[]? End()
    {
        const int QuartersOfRecord = 4;
        int seconds = Math.Min(EndSeconds, energy.Length / QuartersOfRecord);
        return seconds < LeastSeconds ? null : samples[^(seconds * samplesPerSecond)..];
    }

    private int? SecondOfOnset()
    {
        double energyBefore = 0;
        for (int second = 1; second + OnsetSeconds <= energy.Length; second++)
        {
            energyBefore += energy[second - 1];
            if (energy[second..(second + OnsetSeconds)].Average() > Louder * energyBefore / second)
                return second;
        }

        return null;
    }

    private static double[] WithoutPadding(double[] all)
    {
        int first = Array.FindIndex(all, sample => sample != all[0]);
        int last = Array.FindLastIndex(all, sample => sample != all[^1]);
        return first < 0 || last < first ? [] : all[first..(last + 1)];
    }
}
