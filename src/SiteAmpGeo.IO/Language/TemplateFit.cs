namespace SiteAmpGeo.IO;

/// <summary>Tries the ways in which a text can fill a template's holes.</summary>
internal sealed class TemplateFit(LineReader reader, Template template, string text, HoleKind kindOfText)
{
    private static readonly string[] Joints = [", ", "; ", ": ", ". "];

    private readonly string[] literals = template.English.Literals;
    private readonly string[] values = new string[template.Kinds.Length];
    private readonly Reading[] filled = new Reading[template.Kinds.Length];
    private Reading? best;

    /// <summary>Null if the text does not fit.</summary>
    public static Reading? Best(LineReader reader, Template template, string text, HoleKind kind)
    {
        if (!reader.Spend(text.Length) || !template.IsSound)
            return null;

        var fit = new TemplateFit(reader, template, text, kind);
        fit.Fill(hole: 0, start: template.English.Literals[0].Length);
        return fit.best;
    }

    private void Fill(int hole, int start)
    {
        if (hole == values.Length)
        {
            if (ReadHoles() && Finished() is { } reading)
                best = best?.OrBetter(reading) ?? reading;
            return;
        }

        foreach (int end in Ends(hole, start))
        {
            if (!reader.Spend(end - start))
                return;

            values[hole] = text[start..end];
            Fill(hole + 1, end + literals[hole + 1].Length);
        }
    }

    /// <summary>This is the costly part, so it waits until every hole has a place.</summary>
    private bool ReadHoles()
    {
        for (int hole = 0; hole < values.Length; hole++)
        {
            if (ReadHole(hole, values[hole]) is not { } reading)
                return false;
            filled[hole] = reading;
        }
        return true;
    }

    /// <summary>The places where a hole may end, the likeliest first.</summary>
    private IEnumerable<int> Ends(int hole, int start)
    {
        string next = literals[hole + 1];
        int last = text.Length - next.Length;
        bool isLastHole = hole == filled.Length - 1;
        if (last < start)
            return [];

        if (template.Kinds[hole] == HoleKind.Number)
        {
            int end = start + Prose.NumberLength(text.AsSpan(start, last - start));
            bool fits = end > start && text.AsSpan(end).StartsWith(next) && (end == last || !isLastHole);
            return fits ? [end] : [];
        }

        if (isLastHole)
            return [last];

        var places = Enumerable.Range(start, last - start + 1);
        if (!reader.Spend(last - start))
            return [];
        return next == "" ? places.Reverse().Where(IsBreak) : places.Where(end => text.AsSpan(end).StartsWith(next));

        // Two holes that touch never part a word or a number.
        bool IsBreak(int at) =>
            at == start || at == text.Length || text[at] == ' ' || text[at - 1] == ' ' || IsMark(at);
    }

    private bool IsMark(int at) => text[at] is ',' or ';' or ':' && (at + 1 == text.Length || text[at + 1] == ' ');

    private Reading? ReadHole(int hole, string value)
    {
        var kind = template.Joins ? kindOfText : template.Kinds[hole];
        if (template.Kinds[hole] == HoleKind.Number || value == "")
            return new Reading(value);

        // A few loose words, such as "and", may be a user's, and must not be taken to join whole sentences.
        bool isLoose = template.IsLoose(hole);
        bool isSentence = value.Contains(". ") || value.EndsWith('.');
        if (isLoose && isSentence && Prose.IsProse(value))
            return null;

        var reading = isLoose ? reader.Read(value, kind) : reader.ReadSentence(value, kind);
        if (isLoose && (reading.IsCopy ? Prose.IsProse(value) && !template.Joins : isSentence))
            return null;

        bool isUnexplained = reading.IsCopy && kind >= HoleKind.Phrase;
        int doubts = (isUnexplained ? 1 : 0) + (MayHoldNeighbour(hole, value) ? 1 : 0);
        return reading with { Doubts = reading.Doubts + doubts };
    }

    /// <summary>A strong template's hole is doubted only for a prefix, since a path may hold any other mark.</summary>
    private bool MayHoldNeighbour(int hole, string value)
    {
        if (template.StaysAtEdge(hole) || template.Kinds[hole] is HoleKind.List or HoleKind.Joined)
            return false;
        if (template.IsStrong)
            return hole == 0 && literals[0] == "" && value.Split(' ') is [[.., ':'], _, ..];
        return value[^1] is '.' or ',' or ';' or ':' or ')' || Joints.Any(value.Contains);
    }

    private Reading? Finished()
    {
        // The "and" of "Sand and clay" is the user's, and so is all of "1 to 2.csv".
        bool joinsCopy = template.Joins && kindOfText >= HoleKind.Phrase && filled.Any(value => value.IsCopy);
        if ((joinsCopy && !template.Kinds.Contains(HoleKind.Number)) || template.FitsByChance(filled))
            return null;
        if (template.Kinds[0] == HoleKind.Number && !template.IsStrong && Prose.IsPath(filled[^1].Text))
            return null;

        string japanese = template.Japanese.Fill(hole => filled[Array.IndexOf(template.English.Holes, hole)].Text);
        int letters = template.Letters + filled.Sum(value => value.Letters);
        return new Reading(japanese, letters, filled.Sum(value => value.Doubts))
        {
            IsSure = template.IsStrong,
            HasSentence =
                template.IsStrong || literals[^1] is [.., '.' or '?'] || filled.Any(value => value.HasSentence),
        };
    }
}
