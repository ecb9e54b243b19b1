using System.Globalization;

namespace SiteAmpGeo.Sdk;

/// <summary>Numbers as people type and read them, the same in every locale.</summary>
public static class Numeral
{
    /// <summary>Reads a finite number with a decimal point. Full-width digits and the minus sign U+2212 are fine.</summary>
    public static bool TryParse(string text, out double value) =>
        double.TryParse(Words.Narrow(text).AsSpan().Trim(), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value);

    /// <summary>Whether a cell's text means "no value".</summary>
    public static bool IsMissing(string? text) =>
        text is null
        || Words.Key(text)
            is ""
                or "na"
                or "n/a"
                or "#n/a"
                or "nan"
                or "null"
                or "none"
                or "-"
                or "--"
                or "---"
                or "—"
                or "―"
                or "–"
                or "ー"
                or "欠測";

    /// <summary>Whether a number is one of the usual codes for "no value".</summary>
    public static bool IsMissing(double code) => code is -999 or -9999 or -999.9 or -9999.9 or -99999;

    /// <summary>Rounds to significant digits for a message or a legend, with no exponent at everyday sizes.</summary>
    public static string Format(double value, int digits = 3)
    {
        if (!double.IsFinite(value))
            return value.ToString(CultureInfo.InvariantCulture);
        double rounded = Round(value, digits) + 0.0;
        string format =
            rounded == 0 || Math.Abs(rounded) is >= 1e-5 and < 1e12 ? "0.###################" : $"G{digits}";
        return rounded.ToString(format, CultureInfo.InvariantCulture);
    }

    public static double Round(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not under <paramref name="size"/>.</summary>
    public static double NiceStep(double size)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(size)));
        return Round(new[] { 1, 2, 5, 10 }.First(factor => factor * power >= size * (1 - 1e-12)) * power, 1);
    }
}
