namespace SiteAmpGeo.IO;

/// <summary>The units that records state for their samples.</summary>
internal static class RecordUnits
{
    public const string Counts = "counts";

    private static readonly string[] CountWords = ["count", "counts", "cnt", "digit", "digits", "lsb", "カウント"];

    private static readonly string[] Voltages =
    [
        "v",
        "mv",
        "uv",
        "μv",
        "µv",
        "volt",
        "volts",
        "millivolt",
        "millivolts",
    ];

    public static bool IsAcceleration(string? unit) => Units.Factor(unit, "cm/s2") is not null;

    public static bool IsVelocity(string? unit) => Units.Factor(unit, "cm/s") is not null;

    /// <summary>Our spelling of a unit of acceleration, velocity or displacement. Null for any other text.</summary>
    public static string? OfMotion(string? text)
    {
        bool isDisplacement = Units.Factor(text, "cm") is not null;
        return IsAcceleration(text) || IsVelocity(text) || isDisplacement ? Units.Recognize(text) : null;
    }

    /// <summary>Counts or a voltage, which only a gain makes motion. Null for any other text.</summary>
    public static string? OfInstrument(string? text)
    {
        string key = Words.Key(text ?? "");
        if (CountWords.Contains(key))
            return Counts;
        return Voltages.Contains(key) ? text!.Trim() : null;
    }

    /// <summary>Null if the text is blank, or with a warning if it is no unit that a record can have.</summary>
    public static string? Stated(string? text, string path, ReadOptions options)
    {
        string? unit = OfMotion(text) ?? OfInstrument(text);
        if (unit is null && !Numeral.IsMissing(text))
        {
            options.Warn(
                $"{path}: '{text}' is no known unit of motion, and was passed over. "
                    + "If it is a unit, convert the samples to cm/s2 or cm/s."
            );
        }

        return unit;
    }
}
