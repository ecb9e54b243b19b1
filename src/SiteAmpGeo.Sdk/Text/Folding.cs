using System.Globalization;
using System.Text;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// Unicode's NFKC with case folding, by which ㎞ is km and ｶﾞ is ガ. With invariant globalization .NET's own Normalize
/// changes nothing. Several marks on one letter are taken in the order given.
/// </summary>
internal static class Folding
{
    private static readonly Lazy<Dictionary<int, int[]>> Replacements = new(() =>
        EntriesOf(FoldingTables.Replacements).ToDictionary(entry => entry[0], entry => entry[1..])
    );

    private static readonly Lazy<Dictionary<(int Letter, int Mark), int>> Compositions = new(() =>
        EntriesOf(FoldingTables.Compositions).ToDictionary(entry => (entry[0], entry[1]), entry => entry[2])
    );

    public static string Fold(string text)
    {
        string lower = text.ToLowerInvariant();
        if (lower.All(IsPlain))
            return lower;

        List<int> folded = [];
        foreach (var character in lower.EnumerateRunes().Where(IsVisible))
        {
            foreach (int part in ReplacementOf(character.Value))
                Append(folded, Unified(part));
        }

        return string.Concat(folded.Select(char.ConvertFromUtf32));
    }

    /// <summary>ASCII, kana and the common kanji stay as they are, so most names need no table.</summary>
    private static bool IsPlain(char character) =>
        character is <= '~' or (>= 'ぁ' and <= 'ゖ') or (>= 'ァ' and <= 'ー') or (>= '\u4e00' and <= '\u9fff');

    private static bool IsVisible(Rune character)
    {
        bool selectsVariant = character.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);
        return !selectsVariant && Rune.GetUnicodeCategory(character) != UnicodeCategory.Format;
    }

    /// <summary>CP932 has one byte for the overline and the tilde.</summary>
    private static int[] ReplacementOf(int character) =>
        character is '‾' or '￣' ? ['~'] : Replacements.Value.GetValueOrDefault(character) ?? [character];

    /// <summary>
    /// Ours, beyond NFKC: what Windows, iconv and Python make of the same bytes of CP932, and the slash of ㎧.
    /// </summary>
    private static int Unified(int character) =>
        character switch
        {
            '〜' => '~',
            '‐' or '–' or '—' or '―' or '−' => '-',
            '¥' => '\\',
            '‖' => '∥',
            '∕' or '⁄' => '/',
            _ => character,
        };

    private static void Append(List<int> folded, int character)
    {
        if (folded is [.., var last] && Composed(last, character) is { } both)
            folded[^1] = both;
        else
            folded.Add(character);
    }

    private static int? Composed(int letter, int mark) =>
        Compositions.Value.TryGetValue((letter, mark), out int both) ? both : HangulSyllable(letter, mark);

    /// <summary>The Unicode Standard, section 3.12: a consonant takes a vowel, and then perhaps a consonant.</summary>
    private static int? HangulSyllable(int start, int next)
    {
        const int FirstSyllable = 0xAC00;
        const int Vowels = 21;
        const int Endings = 28;
        if (start is >= 0x1100 and <= 0x1112 && next is >= 0x1161 and <= 0x1175)
            return FirstSyllable + ((start - 0x1100) * Vowels + next - 0x1161) * Endings;

        bool isOpen = start is >= FirstSyllable and <= 0xD7A3 && (start - FirstSyllable) % Endings == 0;
        return isOpen && next is >= 0x11A8 and <= 0x11C2 ? start + next - 0x11A7 : null;
    }

    private static IEnumerable<int[]> EntriesOf(string table) =>
        table
            .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => Array.ConvertAll(entry.Split(','), digits => Convert.ToInt32(digits, 16)));
}
