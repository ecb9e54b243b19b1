using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>Tells a table of hazard curves by its header. The estimator is left to make sense of it.</summary>
internal static partial class HazardHeaders
{
    private const int LeastLevels = 2;

    /// <summary>A column for each level.</summary>
    public static bool AreWide(IEnumerable<string> header) => header.Count(IsLevel) >= LeastLevels;

    /// <summary>A row for each level, with its probability, or with a rate that the estimator will refuse.</summary>
    public static bool AreLong(IEnumerable<string> header) => header.Select(Words.Key).Any(Probability().IsMatch);

    public static bool IsLevel(string name) => Level().IsMatch(Words.Key(name));

    [GeneratedRegex("^(poe|p|prob|pgv|pga|bv|rate)?[-_ ]?[0-9]")]
    private static partial Regex Level();

    [GeneratedRegex("(?<![a-z])(prob|probability|poe|rate)(?![a-z])|超過確率")]
    private static partial Regex Probability();
}
