namespace SiteAmpGeo.IO;

/// <summary>Measures text in Latin letters, of which a full-width letter is as wide as two.</summary>
internal static class TextWidth
{
    public static int Of(string text) => text.Length + text.Count(IsWide);

    /// <summary>The CJK blocks and the full-width forms. A surrogate pair counts two by itself.</summary>
    public static bool IsWide(char letter) =>
        letter is (>= '\u2e80' and <= '\ud7a3') or (>= '\uf900' and <= '\ufaff') or (>= '\uff01' and <= '\uff60');

    /// <summary>Breaks at spaces and between Japanese letters, but never inside a Latin word or a number.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        string line = "";
        foreach (string piece in Unbreakable(text))
        {
            if (line != "" && Of(line + piece.TrimEnd()) > width)
            {
                lines.Add(line.TrimEnd());
                line = "";
            }
            line += piece;
        }
        return [.. lines, line];
    }

    private static IEnumerable<string> Unbreakable(string text)
    {
        int start = 0;
        for (int end = 1; end <= text.Length; end++)
        {
            if (end < text.Length && !MayBreak(text[end - 1], text[end]))
                continue;
            yield return text[start..end];
            start = end;
        }
    }

    /// <summary>By Japanese custom, no line starts with a closing mark or a small kana, or ends in a bracket.</summary>
    private static bool MayBreak(char before, char after)
    {
        const string NeverFirst = " 、。，；：）」・ー～〜ァィゥェォッャュョっゃゅょ),.:;";
        const string NeverLast = "（「(";
        if (NeverFirst.Contains(after) || NeverLast.Contains(before))
            return false;
        return before == ' ' || IsWide(before) || IsWide(after);
    }
}
