using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A probability, which users write as <c>3%</c> or <c>0.03</c>.</summary>
internal readonly record struct Chance(double Value) : IParsable<Chance>
{
    private const int Digits = 10;

    public string Percent => Numeral.Format(100 * Value, Digits);

    public static Chance Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var chance)
            ? chance
            : throw new FormatException("Write a probability between 0 and 1, such as 0.03, or with its sign, as 3%.");

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Chance result)
    {
        string text = Words.Key(s ?? "");
        bool isNumber = Numeral.TryParse(text.TrimEnd('%'), out double number);
        result = new Chance(isNumber && text.EndsWith('%') ? Numeral.Round(number / 100, Digits) : number);
        return isNumber && result.Value is > 0 and < 1;
    }

    public override string ToString() => $"{Percent}%";
}
