namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>Stretches of frequency in which a spectrum has no values.</summary>
internal static class Gaps
{
    // A gap is a step over a sixth of an octave, and over three times a step beside it. Both marks are ours.
    private const double LeastOctaves = 1 / 6.0;
    private const double TimesNextStep = 3;

    private const int MostListed = 4;

    /// <summary>Each from the frequency before it to the one after it.</summary>
    public static List<FrequencyBand> In(Spectrum spectrum)
    {
        var frequencies = spectrum.Frequencies;
        double[] octaves = [.. frequencies.Zip(frequencies.Skip(1), (low, high) => Math.Log2(high / low))];

        List<FrequencyBand> gaps = [];
        for (int i = 0; i < octaves.Length; i++)
        {
            double before = octaves[Math.Max(i - 1, 0)];
            double after = octaves[Math.Min(i + 1, octaves.Length - 1)];
            if (octaves[i] > LeastOctaves && octaves[i] > TimesNextStep * Math.Min(before, after))
                gaps.Add(new FrequencyBand(frequencies[i], frequencies[i + 1]));
        }

        return gaps;
    }

    /// <summary>The runs of rising frequencies that a test picks out.</summary>
    public static List<FrequencyBand> Where(IEnumerable<double> frequencies, Func<double, bool> isMissing)
    {
        List<FrequencyBand> runs = [];
        bool isInRun = false;
        foreach (double frequency in frequencies)
        {
            bool wasInRun = isInRun;
            isInRun = isMissing(frequency);
            if (isInRun && wasInRun)
                runs[^1] = runs[^1] with { High = frequency };
            else if (isInRun)
                runs.Add(new FrequencyBand(frequency, frequency));
        }

        return runs;
    }

    public static string Describe(List<FrequencyBand> gaps) => Words.Some(gaps.ConvertAll(Describe), MostListed);

    private static string Describe(FrequencyBand gap) =>
        gap.Low == gap.High
            ? $"{Numeral.Format(gap.Low)} Hz"
            : $"{Numeral.Format(gap.Low)} to {Numeral.Format(gap.High)} Hz";
}
