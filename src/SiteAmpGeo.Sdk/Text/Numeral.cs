using System.Globalization;

namespace SiteAmpGeo.Sdk;

/// <summary>Numbers as people type and read them, the same in every locale.</summary>
public static class Numeral
{
    private const string WithoutExponent = "0.###################";

    /// <summary>Keeps a size that is round but for its last bits from taking the next step up.</summary>
    private const double Slack = 1 - 1e-12;

    private static readonly int[] NiceFactors = [1, 2, 5, 10];

    /// <summary>
    /// Reads a finite number with a decimal point. Full-width digits and the minus sign U+2212 are fine.
    /// </summary>
    public static bool TryParse(string text, out double value)
    {
        var trimmed = Words.Narrow(text).AsSpan().Trim();
        bool isNumber = double.TryParse(trimmed, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return isNumber && double.IsFinite(value);
    }

    /// <summary>Whether a cell's text means "no value".</summary>
    public static bool IsMissing(string? text)
    {
        string key = Words.Key(text ?? "");
        bool isWord = key is "" or "na" or "n/a" or "#n/a" or "nan" or "null" or "none" or "欠測";
        bool isDash = key is "-" or "--" or "---" or "ー";
        return isWord || isDash;
    }

    /// <summary>Whether a number is one of the usual codes for "no value".</summary>
    public static bool IsMissing(double code) => code is -999 or -9999 or -999.9 or -9999.9 or -99999;

    /// <summary>Rounds to significant digits for a message or a legend, with no exponent at everyday sizes.</summary>
    public static string Format(double value, int digits = 3)
    {
        if (!double.IsFinite(value))
            return value.ToString(CultureInfo.InvariantCulture);

        // Adding 0 turns -0 into 0.
        double rounded = Round(value, digits) + 0.0;
        bool isEverydaySize = rounded == 0 || Math.Abs(rounded) is >= 1e-5 and < 1e12;
        string format = isEverydaySize ? WithoutExponent : $"G{digits}";
        return rounded.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>Rounds to significant digits.</summary>
    public static double Round(double value, int digits)
    {
        string scientific = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture);
        return double.Parse(scientific, CultureInfo.InvariantCulture);
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not under <paramref name="size"/>.</summary>
    public static double NiceStep(double size)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(size)));
        int factor = NiceFactors.First(candidate => candidate * power >= size * Slack);
        return Round(factor * power, 1);
    }

    /// <summary>The numbers of a list, or null if any part is not a number.</summary>
    internal static double[]? ParseAll(string text, char separator)
    {
        string[] parts = text.Split(separator);
        var numbers = new double[parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            if (!TryParse(parts[i], out numbers[i]))
                return null;
        }

        return numbers;
    }
}
