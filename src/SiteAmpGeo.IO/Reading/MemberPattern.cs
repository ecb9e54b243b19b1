using System.IO.Enumeration;

namespace SiteAmpGeo.IO;

/// <summary>Reads what follows the # of an archive: some of its members, and then a layer, band or column.</summary>
internal static class MemberPattern
{
    /// <summary>The members that the longest start of the text names, and the rest of the text. Null if none.</summary>
    public static (List<FoundFile> Members, string? Part)? Pick(List<FoundFile> members, string text)
    {
        for (int end = text.Length; end > 0; end = text.LastIndexOf('#', end - 1))
        {
            string pattern = text[..end];
            var named = members.FindAll(member => member.Member == pattern);
            if (named.Count == 0)
                named = members.FindAll(member => Matches(StepsOf(member.Member), StepsOf(pattern)));
            if (named.Count > 0)
                return (named, end < text.Length ? text[(end + 1)..] : null);
        }

        return null;
    }

    /// <summary>Unlike a column such as sa_0.3, it has a folder, a wildcard or an extension.</summary>
    public static bool LooksLikeOne(string text)
    {
        string first = text.Split('#')[0];
        bool hasExtension = Path.GetExtension(first) is [_, var letter, ..] && char.IsAsciiLetter(letter);
        return hasExtension || first.EndsWith('/') || FilePattern.HasWildcard(first);
    }

    private static string[] StepsOf(string name) => name.Split(['/', '\\', '#'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A pattern may leave out the first folders, and may stop at a folder or an inner archive.</summary>
    private static bool Matches(string[] steps, string[] pattern) =>
        pattern.Length > 0
        && Enumerable
            .Range(0, Math.Max(0, steps.Length - pattern.Length + 1))
            .Any(start =>
                pattern
                    .Index()
                    .All(step => FileSystemName.MatchesSimpleExpression(step.Item, steps[start + step.Index]))
            );
}
