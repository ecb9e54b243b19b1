namespace SiteAmpGeo.IO;

/// <summary>Tells English prose from names and numbers, by its look.</summary>
internal static class Prose
{
    private const int WordsOfProse = 3;

    public static int LetterCount(string text)
    {
        int count = 0;
        foreach (char letter in text)
            count += char.IsAsciiLetter(letter) ? 1 : 0;
        return count;
    }

    /// <summary>One word that starts in lower case, as keys and most columns' names do.</summary>
    public static bool IsBareWord(string text) => text is [>= 'a' and <= 'z', ..] && !text.Contains(' ');

    public static bool IsOnlyWords(string text) =>
        LetterCount(text) > 0 && text.All(letter => char.IsAsciiLetter(letter) || letter is ' ' or '.' or ',');

    public static bool IsProse(string text)
    {
        string[] words = text.Split(' ');
        return words.Count(IsPlainWord) >= WordsOfProse || words.Contains("the");
    }

    /// <summary>Whether it is a path, or the name of a file with its extension.</summary>
    public static bool IsPath(string text)
    {
        const int LongestExtension = 7;
        var extension = text.AsSpan(text.LastIndexOf('.') + 1);
        bool hasExtension = extension.Length < text.Length && extension.Length is > 1 and <= LongestExtension;
        return hasExtension && char.IsAsciiLetter(extension[0]) && !extension.ContainsAny(" )'\"");
    }

    /// <summary>The length of the number that a text starts with, as .NET or Numeral writes one. 0 if none.</summary>
    public static int NumberLength(ReadOnlySpan<char> text)
    {
        int sign = text is ['-' or '+' or '−', ..] ? 1 : 0;
        foreach (string word in (ReadOnlySpan<string>)["NaN", "Infinity", "∞"])
        {
            if (text[sign..].StartsWith(word))
                return sign + word.Length;
        }

        int end = sign;
        while (StepInNumber(text[end..], isFirst: end == sign) is > 0 and int step)
            end += step;
        if (end == sign)
            return 0;
        return text[end..] is ['%', ..] ? end + 1 : end;
    }

    private static int StepInNumber(ReadOnlySpan<char> rest, bool isFirst) =>
        rest switch
        {
            [>= '0' and <= '9', ..] => 1,
            _ when isFirst => 0,
            ['.' or 'e' or 'E', >= '0' and <= '9', ..] => 2,
            [',', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', ..] => 4,
            ['e' or 'E', '+' or '-', >= '0' and <= '9', ..] => 3,
            _ => 0,
        };

    /// <summary>The items of a list, and its "and", make no prose.</summary>
    private static bool IsPlainWord(string word) =>
        word.TrimEnd('.', ';', ':') is { Length: > 1 } letters and not "and" && letters.All(char.IsAsciiLetterLower);
}
