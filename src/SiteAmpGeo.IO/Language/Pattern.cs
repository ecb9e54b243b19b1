namespace SiteAmpGeo.IO;

/// <summary>A text cut at its holes. A hole is a name in braces, and any other brace is just a letter.</summary>
/// <param name="Literals">What stands before each hole, and after the last.</param>
/// <param name="Holes">Their names.</param>
internal sealed record Pattern(string[] Literals, string[] Holes)
{
    public static Pattern Of(string text)
    {
        List<string> literals = [];
        List<string> holes = [];
        int start = 0;
        for (int open = text.IndexOf('{'); open >= 0; open = text.IndexOf('{', open + 1))
        {
            int close = open + 1;
            while (close < text.Length && char.IsAsciiLetterOrDigit(text[close]))
                close++;
            if (close == open + 1 || close == text.Length || text[close] != '}')
                continue;

            literals.Add(text[start..open]);
            holes.Add(text[(open + 1)..close]);
            start = close + 1;
        }

        literals.Add(text[start..]);
        return new Pattern([.. literals], [.. holes]);
    }

    /// <summary>Whether the other has each of these holes, and no more. It may use one twice.</summary>
    public bool HasHolesOf(Pattern other) => Holes.ToHashSet().SetEquals(other.Holes);

    /// <summary>Whether a text has the literals, in their order.</summary>
    public bool MayFit(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith(Literals[0]) || !text.EndsWith(Literals[^1]))
            return false;

        foreach (string literal in Literals)
        {
            int at = text.IndexOf(literal);
            if (at < 0)
                return false;
            text = text[(at + literal.Length)..];
        }
        return true;
    }

    public string Fill(Func<string, string> valueOf) =>
        string.Concat(Holes.Select((hole, i) => Literals[i] + valueOf(hole))) + Literals[^1];
}
