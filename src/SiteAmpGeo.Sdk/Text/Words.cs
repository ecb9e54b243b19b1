using System.Text;

namespace SiteAmpGeo.Sdk;

/// <summary>Matching of names as users type them, and pieces of messages.</summary>
public static class Words
{
    /// <summary>No more of a mistyped name is compared, since the work grows with its length.</summary>
    private const int LongestCompared = 100;

    /// <summary>"1 row", "2 rows".</summary>
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";

    /// <summary>"a, b, c and 7 more".</summary>
    public static string Some(IReadOnlyCollection<string> items, int most = 8)
    {
        string listed = string.Join(", ", items.Take(most));
        return items.Count > most ? $"{listed} and {items.Count - most:N0} more" : listed;
    }

    /// <summary>
    /// The form in which names are compared: trimmed, and folded by Unicode's NFKC and to lower case. The dot of an
    /// abbreviation such as "Lat." is dropped, and so are spaces between Japanese letters.
    /// </summary>
    public static string Key(string name)
    {
        string folded = Ascii.IsValid(name) ? name.ToLowerInvariant() : Folding.Fold(Narrow(name));
        string trimmed = folded.Trim();
        return trimmed.AsSpan().ContainsAny(". \t\r\n") ? WithoutIdleMarks(trimmed) : trimmed;
    }

    /// <summary>
    /// "Did you mean 'x'?" for the candidate nearest in spelling, or nothing if there are no candidates.
    /// </summary>
    internal static string Suggest(string typed, IEnumerable<string> candidates)
    {
        string key = Key(typed[..Math.Min(typed.Length, LongestCompared)]);
        string? nearest = candidates.MinBy(candidate => Edits(key, Key(candidate)));
        if (nearest is null)
            return "";

        bool isClose = Edits(key, Key(nearest)) <= Math.Max(2, key.Length / 2);
        return isClose ? $" Did you mean '{nearest}'?" : $" The nearest name is '{nearest}'.";
    }

    /// <summary>Turns full-width characters, the minus sign and odd spaces into ASCII.</summary>
    internal static string Narrow(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(NarrowLetter));

    private static char NarrowLetter(char letter) =>
        letter switch
        {
            >= '！' and <= '～' => (char)(letter - '！' + '!'),
            '\u2212' => '-',
            '\u3000' or '\u00a0' or '\u202f' or '\u200b' or '\ufeff' => ' ',
            _ => letter,
        };

    /// <summary>Other runs of spaces and line ends become one space.</summary>
    private static string WithoutIdleMarks(string text)
    {
        var kept = new StringBuilder(text.Length);
        foreach (string word in text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (kept.Length > 0 && !(IsJapanese(kept[^1]) && IsJapanese(word[0])))
                kept.Append(' ');
            for (int i = 0; i < word.Length; i++)
            {
                if (!EndsAbbreviation(word, i))
                    kept.Append(word[i]);
            }
        }

        return kept.ToString();
    }

    private static bool IsJapanese(char letter) => letter is >= '\u3005' and <= '\u9fff';

    private static bool EndsAbbreviation(string word, int index) =>
        word[index] == '.'
        && index > 0
        && char.IsAsciiLetter(word[index - 1])
        && word.AsSpan(index + 1) is [] or ['(' or '[', ..];

    /// <summary>Levenshtein's distance, with a swap of neighbours counted as one edit.</summary>
    private static int Edits(string from, string to)
    {
        // cost[i, j] turns the first i letters of one into the first j of the other.
        var cost = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
            cost[i, 0] = i;
        for (int j = 0; j <= to.Length; j++)
            cost[0, j] = j;

        for (int i = 1; i <= from.Length; i++)
        {
            for (int j = 1; j <= to.Length; j++)
            {
                int byReplacing = cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                int byAddingOrDropping = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                cost[i, j] = Math.Min(byReplacing, byAddingOrDropping);

                bool isSwap = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                if (isSwap)
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[from.Length, to.Length];
    }
}
