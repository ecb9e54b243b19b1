using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Sdk;

/// <summary>A distance that users write as <c>250m</c>, <c>10km</c> or a bare number of metres.</summary>
public readonly record struct Length(double Metres) : IParsable<Length>
{
    public static Length Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var length)
            ? length
            : throw new FormatException("Write a distance, such as 250m or 10km.");

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Length result)
    {
        string text = Words.Key(s ?? "");
        var (digits, factor) = text switch
        {
            [.. var number, 'k', 'm'] => (number, 1000),
            [.. var number, 'm'] => (number, 1),
            _ => (text, 1),
        };
        bool parsed = Numeral.TryParse(digits, out double value) && double.IsFinite(value * factor);
        result = new Length(value * factor);
        return parsed;
    }

    public override string ToString() =>
        Metres >= 1000 && Metres / 1000 * 1000 == Metres ? $"{Metres / 1000}km" : $"{Metres}m";
}
