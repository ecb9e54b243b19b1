namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The option that gives the reporting floor: a level, none, or auto.</summary>
internal readonly record struct FloorChoice(double? Level, bool IsNone) : IParsable<FloorChoice>
{
    public bool IsAuto => Level is null && !IsNone;

    public static FloorChoice Parse(string s, IFormatProvider? provider) =>
        TryParse(s, provider, out var choice) ? choice : throw new FormatException("Write a number, none, or auto.");

    public static bool TryParse(string? s, IFormatProvider? provider, out FloorChoice result)
    {
        string word = Words.Key(s ?? "");
        bool isNumber = Numeral.TryParse(word, out double level);
        result = new FloorChoice(isNumber ? level : null, IsNone: word == "none");
        return isNumber || word is "none" or "auto";
    }

    public override string ToString() => IsNone ? "none" : Level?.ToString() ?? "auto";
}
