using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>What the comments of a file of hazard curves say of them, so that files can be compared.</summary>
internal static partial class HazardStatements
{
    public static List<string> In(IEnumerable<string> remarks)
    {
        var found = remarks.Select(Words.Key).SelectMany(remark => Statement().Matches(remark));
        return [.. found.Select(match => match.Value.Replace(" ", "")).Order(StringComparer.Ordinal)];
    }

    [GeneratedRegex("(investigation_time|years|imt|measure|unit|reference_ground|vs30_ref|vs30) ?[=:] ?[^ ,;]+")]
    private static partial Regex Statement();
}
