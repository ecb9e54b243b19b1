using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Sdk;

/// <summary>A range of frequencies in Hz, which users write as <c>0.5,2</c> or <c>0.5:2</c>.</summary>
public readonly record struct FrequencyBand(double Low, double High) : IParsable<FrequencyBand>
{
    private const int LeastSteps = 100;

    /// <summary>Per unit of ln f, so that a step is 1 %.</summary>
    private const int StepsPerLogUnit = 100;

    public static FrequencyBand Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var band)
            ? band
            : throw new FormatException("Write the lowest and the highest frequency in Hz, as in 0.5,2.");

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out FrequencyBand result)
    {
        result = default;
        string list = Words.Narrow(s ?? "").Replace(':', ',');
        if (!Frequencies.TryParse(list, provider, out var ends) || ends.Values is not [var low, var high])
            return false;

        result = new FrequencyBand(low, high);
        return true;
    }

    public bool Contains(double frequency) => frequency >= Low && frequency <= High;

    /// <summary>
    /// The middles of equal steps in log frequency, of at most 1 %: a mean over them is a mean over the band.
    /// </summary>
    public double[] Steps()
    {
        double ratio = High / Low;
        int count = Math.Max(LeastSteps, (int)Math.Ceiling(StepsPerLogUnit * Math.Log(ratio)));
        var middles = new double[count];
        for (int i = 0; i < count; i++)
            middles[i] = Low * Math.Pow(ratio, (i + 0.5) / count);
        return middles;
    }

    public override string ToString() => $"{Low},{High}";
}
