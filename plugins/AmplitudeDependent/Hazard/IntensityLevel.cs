using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A class of JMA's scale, such as 6-, or an instrumental intensity, such as 5.8.</summary>
/// <param name="Value">The instrumental intensity at which it begins.</param>
internal readonly partial record struct IntensityLevel(double Value) : IParsable<IntensityLevel>
{
    private const double Greatest = 7.5;
    private const double HalfClass = 0.5;

    public static IReadOnlyList<IntensityLevel> Usual { get; } = [new(4.5), new(5), new(5.5), new(6)];

    /// <summary>"6 lower", or "5.8" where no class begins.</summary>
    public string Label =>
        JmaScale.Breaks.IndexOf(Value) is >= 0 and var index ? JmaScale.Classes[index + 1].Label : $"{Value:0.0###}";

    /// <summary>The PGV in cm/s that gives it, by bisection of Fujimoto and Midorikawa (2005).</summary>
    public double ToPgv()
    {
        double low = 0.001;
        double high = 1000;
        while (high / low > 1 + 1e-12)
        {
            double middle = Math.Sqrt(low * high);
            if (JmaScale.FromPgv(middle).Intensity < Value)
                low = middle;
            else
                high = middle;
        }

        return high;
    }

    public static IntensityLevel Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var level)
            ? level
            : throw new FormatException(
                "Write a class of JMA's scale (4, 5-, 5+, 6-, 6+ or 7), or an instrumental intensity such as 5.8. "
                    + "A bare 5 or 6 could be either of two classes."
            );

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out IntensityLevel result)
    {
        double? value = ValueOf(Lead().Replace(Words.Key(s ?? ""), ""));
        result = new IntensityLevel(value.GetValueOrDefault());
        return value is >= HalfClass and <= Greatest;
    }

    public override string ToString() => Label.Replace(" lower", "-").Replace(" upper", "+");

    private static double? ValueOf(string text)
    {
        if (text.Contains('.'))
            return Numeral.TryParse(text, out double instrumental) ? instrumental : null;
        if (text is [>= '1' and <= '4' or '7'])
            return double.Parse(text) - HalfClass;
        if (HalfOfClass().Match(text) is not { Success: true } half)
            return null;

        double upperBegins = double.Parse(half.Groups["class"].Value);
        return half.Groups["word"].Value switch
        {
            "-" or "ー" or "弱" or "lower" or "low" or "l" or "weak" or "w" or "minus" or "m" or "jaku" => upperBegins
                - HalfClass,
            "+" or "強" or "upper" or "up" or "u" or "strong" or "s" or "plus" or "p" or "kyo" => upperBegins,
            _ => null,
        };
    }

    [GeneratedRegex("^(震度|shindo|jma) ?")]
    private static partial Regex Lead();

    [GeneratedRegex("^(?:(?<class>[56])[-_ ]?(?<word>.+)|(?<word>[a-z]+)[-_ ]?(?<class>[56]))$")]
    private static partial Regex HalfOfClass();
}
