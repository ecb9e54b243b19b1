namespace SiteAmpGeo.IO;

/// <summary>Reads a text as pieces that code has joined: sentences, a prefix, a list or a remark.</summary>
internal sealed class Punctuation(LineReader reader, string text, HoleKind kind)
{
    /// <summary>An item of a list has no more commas of its own.</summary>
    private const int MostCommasInItem = 3;

    /// <param name="whole">The best reading of the text in one piece.</param>
    public Reading Improve(Reading whole)
    {
        var best = whole.OrBetter(WithoutLeadingMark()).OrBetter(InBrackets());
        var bySentence = BestOf(best, PlacesOf(". ").Concat(PlacesOf("? ")), AsSentences);
        bool isSeveralSentences =
            bySentence != best && bySentence is { HasSentence: true, Doubts: 0 } && text[^1] == '.';
        best = isSeveralSentences ? bySentence : bySentence.OrBetter(WithoutClosingMark());
        best = BestOf(best, PlacesOf(": ").Concat(PlacesOf("; ")), AsClauses);

        // What a sure reading has in its holes is a user's, commas and all. And no list runs over sentences.
        if (whole.IsSure || isSeveralSentences)
            return best;

        best = BestOf(best, PlacesOf(", ").Take(MostCommasInItem + 1), AsList);
        return text.EndsWith(')') ? BestOf(best, PlacesOf(" ("), WithRemark) : best;
    }

    private static Reading BestOf(Reading soFar, IEnumerable<int> places, Func<int, Reading?> splitAt) =>
        places.Aggregate(soFar, (best, at) => best.OrBetter(splitAt(at)));

    private IEnumerable<int> PlacesOf(string joint)
    {
        int at = text.IndexOf(joint, 1, StringComparison.Ordinal);
        for (; at > 0 && reader.Spend(text.Length); at = text.IndexOf(joint, at + 1, StringComparison.Ordinal))
            yield return at;
    }

    /// <summary>As in ", with a deviation", which fills a hole or is added to another text.</summary>
    private Reading? WithoutLeadingMark()
    {
        string rest = text.TrimStart(' ', ',', ';', ':');
        if (rest.Length == text.Length)
            return null;

        var reading = reader.Read(rest, kind);
        return reading with { Text = InJapanese(text[..^rest.Length], reading.Text[0]) + reading.Text };
    }

    private Reading? WithoutClosingMark()
    {
        if (text[^1] is not (' ' or '.' or ',' or ';' or ':') || text.EndsWith("..", StringComparison.Ordinal))
            return null;

        var reading = reader.Read(text[..^1], kind);
        string mark = text[^1] switch
        {
            '.' => "。",
            ',' => "、",
            ' ' when reading.Text[^1] is '。' or '、' => "",
            char other => $"{other}",
        };
        return reading with { Text = reading.Text + mark };
    }

    private Reading? InBrackets()
    {
        if (text is not ['(', .. var inner, ')'] || !MayBeOurs(inner))
            return null;

        var reading = reader.Read(inner, kind);
        return reading with { Text = $"（{reading.Text}）" };
    }

    private Reading AsClauses(int at)
    {
        var first = reader.Read(text[..at], text[at] == ':' ? HoleKind.Phrase : kind);
        string joint = text[at] == ';' && !first.IsCopy ? "；" : text.Substring(at, 2);
        return first.Then(joint, reader.Read(text[(at + 2)..], kind));
    }

    private Reading AsSentences(int at)
    {
        var first = ReadSentences(text[..(at + 1)]);
        var rest = ReadSentences(text[(at + 2)..]);
        return first.Then(first.Text[^1] is '。' or '？' or '）' && !first.IsCopy ? "" : " ", rest);
    }

    /// <summary>A scrap that is no sentence is likely the rest of a name with a full stop in it.</summary>
    private Reading ReadSentences(string piece)
    {
        var reading = reader.Read(piece, kind);
        bool isSentence = reading.HasSentence || IsSentence(piece);
        return isSentence ? reading : new Reading(piece, Doubts: 1);
    }

    private static bool IsSentence(string piece) => piece is [>= 'A' and <= 'Z', .., '.'] && Prose.IsProse(piece);

    /// <summary>Null if a piece is English that no catalogue holds, since half a sentence helps nobody.</summary>
    private Reading? AsList(int at)
    {
        var first = ReadItem(text[..at]);
        var rest = ReadItem(text[(at + 2)..]);
        bool IsUnknown(Reading piece) => piece.IsCopy && Prose.IsProse(piece.Text) && !Prose.IsPath(piece.Text);
        return IsUnknown(first) || IsUnknown(rest) ? null : first.Then(first.IsCopy ? ", " : "、", rest);
    }

    private Reading WithRemark(int at)
    {
        var remark = reader.Read(text[(at + 1)..], kind);
        return reader.Read(text[..at], kind).Then(remark.Text[0] == '（' ? "" : " ", remark);
    }

    private Reading ReadItem(string item) => MayBeOurs(item) ? reader.Read(item, kind) : new Reading(item);

    /// <summary>A single word in a list or in brackets is taken for a name, unless the catalogue says not.</summary>
    private bool MayBeOurs(string piece) => kind == HoleKind.Word || piece.Contains(' ');

    private static string InJapanese(string marks, char next) =>
        marks.Trim() switch
        {
            "," => "、",
            ";" => "；",
            "" when TextWidth.IsWide(next) => "",
            _ => marks,
        };
}
