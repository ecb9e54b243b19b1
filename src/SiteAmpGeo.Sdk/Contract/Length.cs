using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Sdk;

/// <summary>A distance that users write as <c>250m</c>, <c>10km</c> or a bare number of metres.</summary>
public readonly record struct Length(double Metres) : IParsable<Length>
{
    private const double MetresPerKm = 1000;

    public static Length Parse(string s, IFormatProvider? provider = null) =>
        TryParse(s, provider, out var length)
            ? length
            : throw new FormatException("Write a distance, such as 250m or 10km.");

    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Length result)
    {
        string text = Words.Key(s ?? "");
        double metresPerUnit = 1;
        if (text.EndsWith("km", StringComparison.Ordinal))
        {
            text = text[..^2];
            metresPerUnit = MetresPerKm;
        }
        else if (text.EndsWith('m'))
        {
            text = text[..^1];
        }

        bool isNumber = Numeral.TryParse(text, out double number);
        result = new Length(number * metresPerUnit);
        return isNumber && double.IsFinite(result.Metres);
    }

    public override string ToString()
    {
        double km = Metres / MetresPerKm;
        bool readsBackExactly = km * MetresPerKm == Metres;
        return Metres >= MetresPerKm && readsBackExactly ? $"{km}km" : $"{Metres}m";
    }
}
