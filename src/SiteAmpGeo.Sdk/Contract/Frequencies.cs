using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Sdk;

/// <summary>Frequencies in Hz, which users write as a list (<c>0.5,1,2</c>) or as <c>low:high:count</c>, evenly spaced in log frequency.</summary>
public sealed class Frequencies : IParsable<Frequencies>
{
    private const double Lowest = 0.001,
        Highest = 1000;
    private const int MaxCount = 100_000;
    private readonly string text;

    private Frequencies(IEnumerable<double> values, string text) => (Values, this.text) = ([.. values], text);

    /// <summary>Rising, with none repeated.</summary>
    public ImmutableArray<double> Values { get; }

    public static Frequencies LogSpaced(double low, double high, int count) =>
        low > 0 && low < high && count > 1
            ? new(
                Enumerable
                    .Range(0, count)
                    .Select(i =>
                        i == count - 1 ? high : Numeral.Round(low * Math.Pow(high / low, i / (count - 1.0)), 14)
                    ),
                $"{low}:{high}:{count}"
            )
            : throw new ArgumentException(
                "Log spacing needs two or more frequencies, from a positive one to a higher one."
            );

    public static Frequencies Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var result)
            ? result
            : throw new FormatException(
                $"Write frequencies from {Lowest} to {Highest} Hz as a list, such as 0.5,1,2, or as low:high:count, such as 0.2:10:100."
            );

    public static bool TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out Frequencies result
    )
    {
        string text = Words.Narrow(s ?? "");
        bool spaced = text.Contains(':');
        double[] numbers =
        [
            .. text.Split(spaced ? ':' : ',')
                .Select(part => Numeral.TryParse(part, out double value) ? value : double.NaN),
        ];
        result = spaced
            ? (
                numbers is [>= Lowest and var low, <= Highest and var high, >= 2 and <= MaxCount and var count]
                && low * (1 + 1e-6) < high
                && count % 1 == 0
                    ? LogSpaced(low, high, (int)count)
                    : null
            )
            : (
                numbers.All(number => number is >= Lowest and <= Highest)
                    ? new Frequencies(numbers.Order().Distinct(), string.Join(',', numbers.Order().Distinct()))
                    : null
            );
        return result is not null;
    }

    public override string ToString() => text;
}
