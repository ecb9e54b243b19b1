using System.Text.RegularExpressions;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>The period or frequency that a name such as site_0.3s, sa_1.0, T1.0 or 2Hz states.</summary>
/// <param name="Frequency">In Hz.</param>
/// <param name="IsPeriod">It was written as a period.</param>
/// <param name="Stem">The rest of the name, which the values of one spectrum share.</param>
internal sealed partial record SpectralName(double Frequency, bool IsPeriod, string Stem)
{
    /// <summary>As 1, 0.3 or 0p3. Not 03, nor either part of 0_3 or 1-2, whose meaning is open.</summary>
    private const string Number =
        @"(?<![\d.]|\dp|(?<!log1)\d[_,~-])(?<number>(0|[1-9]\d*)(?<decimals>[.p]\d+)?)(?!\d|[.p_,~-]\d)";

    /// <summary>Null for a name that states none.</summary>
    public static IReadOnlyList<SpectralName?> ReadAll(IReadOnlyList<string> names)
    {
        string[] keys = [.. names.Select(Words.Key)];

        // T1 and sa10 may be mere numbering, or tenths of a second, unless they stand beside the likes of T0.5.
        bool hasDecimals = keys.Any(key => AfterSymbol().Match(key).Groups["decimals"].Success);

        // Beside sa_02, sa_10 is in tenths of a second, and only a unit can settle a name.
        bool isPadded = keys.Any(PaddedNumber().IsMatch);
        return [.. keys.Select(key => isPadded && !WithUnit().IsMatch(key) ? null : Read(key, hasDecimals))];
    }

    public static bool SaysResponse(string? text) => Response().IsMatch(Words.Key(text ?? ""));

    public static bool SaysHv(string name) => Hv().IsMatch(Words.Key(name));

    private static SpectralName? Read(string key, bool takesWholeNumbers)
    {
        if (WithUnit().Matches(key) is [var withUnit])
            return Of(key, withUnit, isPeriod: !withUnit.Groups["hertz"].Success);
        if (AfterSymbol().Matches(key) is not [var bare])
            return null;
        return takesWholeNumbers || bare.Groups["plain"].Success ? Of(key, bare, isPeriod: true) : null;
    }

    private static SpectralName? Of(string key, Match match, bool isPeriod)
    {
        if (!Numeral.TryParse(match.Groups["number"].Value.Replace('p', '.'), out double number) || number <= 0)
            return null;

        string stem = Separators().Replace(key.Remove(match.Index, match.Length), "_").Trim('_');
        return new SpectralName(isPeriod ? 1 / number : number, isPeriod, stem);
    }

    [GeneratedRegex(Number + @"[ _(]*((?<hertz>hz)|sec|s|秒)(?![a-z])")]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"(?<=(?<![a-z])((?<plain>(p?sa|period)[ _(=]+|t ?= ?)|p?sa|t[ _(]?))" + Number + "(?![a-z%])")]
    private static partial Regex AfterSymbol();

    [GeneratedRegex(@"(sa|period)[ _(=]+0\d")]
    private static partial Regex PaddedNumber();

    [GeneratedRegex(@"[\W_]+")]
    private static partial Regex Separators();

    [GeneratedRegex(@"(?<![a-z])(ln|log)?(p?sa|psv)(?![a-z])|resp|応答")]
    private static partial Regex Response();

    [GeneratedRegex(@"(?<![a-z])[em]?h/?v(s?r)?(?![a-z])")]
    private static partial Regex Hv();
}
