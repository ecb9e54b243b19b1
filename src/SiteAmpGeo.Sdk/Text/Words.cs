using System.Text;

namespace SiteAmpGeo.Sdk;

/// <summary>Matching of names as users type them, and pieces of messages.</summary>
public static class Words
{
    /// <summary>"1 row", "2 rows".</summary>
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";

    /// <summary>"a, b, c and 7 more".</summary>
    public static string Some(IReadOnlyCollection<string> items, int most = 8) =>
        string.Join(", ", items.Take(most)) + (items.Count > most ? $" and {items.Count - most:N0} more" : "");

    /// <summary>The form in which names are compared: trimmed, lower case, full-width letters narrowed.</summary>
    public static string Key(string name) => Narrow(name).Trim().ToLowerInvariant();

    /// <summary>"Did you mean 'x'?" for the candidate nearest in spelling, or nothing if there are no candidates.</summary>
    internal static string Suggest(string typed, IEnumerable<string> candidates)
    {
        string key = Key(typed[..Math.Min(typed.Length, 100)]);
        string? nearest = candidates.MinBy(candidate => Edits(key, Key(candidate)));
        return nearest is null ? ""
            : Edits(key, Key(nearest)) <= Math.Max(2, key.Length / 2) ? $" Did you mean '{nearest}'?"
            : $" The nearest name is '{nearest}'.";
    }

    internal static string Narrow(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(
                text.Select(c =>
                    c switch
                    {
                        >= '！' and <= '～' => (char)(c - '！' + '!'),
                        '\u2212' => '-',
                        '\u3000' or '\u00a0' or '\u202f' or '\u200b' or '\ufeff' => ' ',
                        _ => c,
                    }
                )
            );

    /// <summary>Levenshtein's distance, with a swap of neighbours counted as one edit.</summary>
    private static int Edits(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }
}
