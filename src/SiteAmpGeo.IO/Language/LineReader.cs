namespace SiteAmpGeo.IO;

/// <summary>
/// Finds the best reading of one line: as one entry of a catalogue, or as several joined by punctuation. The best is
/// that which accounts for the most English.
/// </summary>
internal sealed class LineReader(Translator translator)
{
    /// <summary>In letters looked at. When it is spent, the best reading so far stands.</summary>
    private const int MostWork = 20_000_000;

    private const int MostDepth = 100;

    private readonly Dictionary<(string, HoleKind), Reading> known = [];
    private int work;
    private int depth;

    public string Translate(string line)
    {
        string text = line.Trim();
        int indent = line.Length - line.TrimStart().Length;
        string japanese = translator.Fixed(text) ?? Read(text, HoleKind.Phrase).Text;
        return line[..indent] + japanese + line[(indent + text.Length)..];
    }

    /// <summary>Counts a piece of work.</summary>
    /// <returns>Whether it may be done.</returns>
    public bool Spend(int letters)
    {
        const int Overhead = 20;
        work = Math.Min(MostWork, work + letters + Overhead);
        return work < MostWork;
    }

    public Reading Read(string text, HoleKind kind)
    {
        if (kind is HoleKind.Text or HoleKind.Number || depth >= MostDepth || !Spend(text.Length))
            return new Reading(text);
        if (known.TryGetValue((text, kind), out var reading))
            return reading;

        depth++;
        reading = Prose.LetterCount(text) == 0 ? new Reading(text) : ReadAnew(text, kind);
        depth--;
        return known[(text, kind)] = reading;
    }

    /// <summary>A text in a hole may have lost its full stop, to stand inside another sentence.</summary>
    public Reading ReadSentence(string text, HoleKind kind)
    {
        var reading = Read(text, kind);
        if (kind < HoleKind.Phrase || reading.IsSure || !text.Contains(' ') || text.EndsWith('.'))
            return reading;

        var sentence = Read(text + ".", kind);
        return sentence.Text.EndsWith('。') ? reading.OrBetter(sentence with { Text = sentence.Text[..^1] }) : reading;
    }

    private Reading ReadAnew(string text, HoleKind kind)
    {
        if (kind < HoleKind.Phrase)
            return AsTemplate(text, kind);
        if (AsFixed(text, kind) is { } whole)
            return whole;

        var best = AsTemplate(text, kind);
        if (best.IsCopy && text is [>= 'A' and <= 'Z', >= 'a' and <= 'z' or ' ', ..] && text.Contains(' '))
            best = best.OrBetter(AsCapitalised(text, kind));
        return new Punctuation(this, text, kind).Improve(best);
    }

    /// <summary>A phrase gets a capital when it is put at the start of a sentence or a title.</summary>
    private Reading? AsCapitalised(string text, HoleKind kind)
    {
        string lowered = char.ToLowerInvariant(text[0]) + text[1..];
        if (AsFixed(lowered, kind) is { } whole)
            return whole;

        // Were the first letter in a hole, a user's name would lose its capital.
        return AsTemplate(lowered, kind, template => template.English.Literals[0] != "");
    }

    private Reading? AsFixed(string text, HoleKind kind)
    {
        if (kind != HoleKind.Word && Prose.IsBareWord(text))
            return null;
        if (translator.Fixed(text) is not { } japanese)
            return null;
        return new Reading(japanese, Prose.LetterCount(text)) { IsSure = true, HasSentence = text[^1] is '.' or '?' };
    }

    private Reading AsTemplate(string text, HoleKind kind, Predicate<Template>? isAllowed = null)
    {
        var best = new Reading(text);
        foreach (var template in translator.TemplatesFor(text))
        {
            // Once a text is surely one entry, a few small words inside it are no rival.
            bool isSettled = best is { IsSure: true, Doubts: 0 } && template.HasLooseHole;
            if (!isSettled && Suits(template, kind) && isAllowed?.Invoke(template) != false)
                best = best.OrBetter(TemplateFit.Best(this, template, text, kind));
        }
        return best;
    }

    private static bool Suits(Template template, HoleKind kind) =>
        kind switch
        {
            HoleKind.List => template.Joins && template.Kinds.Contains(HoleKind.Number),
            HoleKind.Joined => template.Joins,
            _ => true,
        };
}
