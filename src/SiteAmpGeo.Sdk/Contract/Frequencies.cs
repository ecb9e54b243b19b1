using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// Frequencies in Hz, which users write as a list (<c>0.5,1,2</c>) or as <c>low:high:count</c>, evenly spaced in log
/// frequency.
/// </summary>
public sealed class Frequencies : IParsable<Frequencies>
{
    private const double Lowest = 0.001;
    private const double Highest = 1000;
    private const int MaxCount = 100_000;

    /// <summary>The ends of a range must be at least this far apart.</summary>
    private const double LeastRatio = 1 + 1e-6;

    /// <summary>Rounding to these digits gives 2 where the power alone gives 1.9999999999999998.</summary>
    private const int Digits = 14;

    private readonly string text;

    private Frequencies(IEnumerable<double> values, string text)
    {
        Values = [.. values];
        this.text = text;
    }

    /// <summary>Rising, with none repeated.</summary>
    public ImmutableArray<double> Values { get; }

    public static Frequencies LogSpaced(double low, double high, int count)
    {
        if (!(low > 0 && low < high && count > 1))
        {
            throw new ArgumentException(
                "Log spacing needs two or more frequencies, from a positive one to a higher one."
            );
        }

        var values = new double[count];
        for (int i = 0; i < count - 1; i++)
        {
            double share = i / (count - 1.0);
            values[i] = Numeral.Round(low * Math.Pow(high / low, share), Digits);
        }

        values[^1] = high;
        return new Frequencies(values, $"{low}:{high}:{count}");
    }

    public static Frequencies Parse(string s, IFormatProvider? provider = null)
    {
        if (TryParse(s, provider, out var result))
            return result;
        throw new FormatException(
            $"Write frequencies from {Lowest} to {Highest} Hz as a list, such as 0.5,1,2, "
                + "or as low:high:count, such as 0.2:10:100."
        );
    }

    public static bool TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out Frequencies result
    )
    {
        string text = Words.Narrow(s ?? "");
        result = text.Contains(':') ? ParseRange(text) : ParseList(text);
        return result is not null;
    }

    public override string ToString() => text;

    private static Frequencies? ParseRange(string text)
    {
        if (Numeral.ParseAll(text, ':') is not [var low, var high, var count])
            return null;

        bool endsAreValid = low >= Lowest && high <= Highest && low * LeastRatio < high;
        bool countIsValid = double.IsInteger(count) && count is >= 2 and <= MaxCount;
        return endsAreValid && countIsValid ? LogSpaced(low, high, (int)count) : null;
    }

    private static Frequencies? ParseList(string text)
    {
        double[]? numbers = Numeral.ParseAll(text, ',');
        if (numbers is null || numbers.Any(number => number is < Lowest or > Highest))
            return null;

        double[] rising = [.. numbers.Order().Distinct()];
        return new Frequencies(rising, string.Join(',', rising));
    }
}
