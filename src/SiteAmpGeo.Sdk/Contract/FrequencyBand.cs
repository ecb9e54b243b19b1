using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Sdk;

/// <summary>A range of frequencies in Hz, which users write as <c>0.5,2</c> or <c>0.5:2</c>.</summary>
public readonly record struct FrequencyBand(double Low, double High) : IParsable<FrequencyBand>
{
    public static FrequencyBand Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var band)
            ? band
            : throw new FormatException("Write the lowest and the highest frequency in Hz, as in 0.5,2.");

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out FrequencyBand result)
    {
        result =
            Frequencies.TryParse(Words.Narrow(s ?? "").Replace(':', ','), provider, out var ends)
            && ends.Values is [var low, var high]
                ? new FrequencyBand(low, high)
                : default;
        return result.Low > 0;
    }

    public bool Contains(double frequency) => frequency >= Low && frequency <= High;

    /// <summary>The middles of equal steps in log frequency, of at most 1 %: a mean over them is a mean over the band.</summary>
    public double[] Steps()
    {
        var (low, high) = this;
        int count = Math.Max(100, (int)Math.Ceiling(100 * Math.Log(high / low)));
        return [.. Enumerable.Range(0, count).Select(i => low * Math.Pow(high / low, (i + 0.5) / count))];
    }

    public override string ToString() => $"{Low},{High}";
}
