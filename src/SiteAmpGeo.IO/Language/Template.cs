namespace SiteAmpGeo.IO;

/// <summary>An entry of a catalogue, ready to be matched.</summary>
internal sealed class Template(PoEntry entry, Pattern english)
{
    /// <summary>With fewer letters of its own, as in "under {x}", a template may fit a text by chance.</summary>
    private const int LettersOfStrong = 16;

    /// <summary>With fewer still, as in "{a} to {b}", it fits much of plain English.</summary>
    private const int LettersOfWeak = 5;

    public Pattern English => english;

    // A run uses few of the templates, so the rest is worked out when it is needed.
    public Pattern Japanese => field ??= Pattern.Of(entry.Japanese);

    public HoleKind[] Kinds => field ??= Array.ConvertAll(english.Holes, entry.KindOf);

    /// <summary>How much English it accounts for.</summary>
    public int Letters { get; } = english.Literals.Sum(Prose.LetterCount);

    public bool Joins => entry.Flags.Contains(PoEntry.Joins);

    /// <summary>It was added by hand, for one case of a more general entry.</summary>
    public bool IsOutside => entry.Flags.Contains(PoEntry.Outside);

    public bool IsStrong => Letters >= LettersOfStrong;

    /// <summary>A translation that lacks a hole would drop a name or a number, and is never used.</summary>
    public bool IsSound => English.HasHolesOf(Japanese) && English.Holes.Distinct().Count() == Kinds.Length;

    /// <summary>Whether only a few words, and no punctuation, mark where a hole starts and ends.</summary>
    public bool IsLoose(int hole) => !IsStrong && !IsSetOff(hole);

    public bool HasLooseHole => Enumerable.Range(0, Kinds.Length).Any(IsLoose);

    /// <summary>Whether all that fits is a small word between plain ones, as in "Port of Kobe".</summary>
    public bool FitsByChance(IReadOnlyList<Reading> filled)
    {
        bool hasAnchor = Kinds.Contains(HoleKind.Number) || filled.Any(value => !value.IsCopy);
        bool hasComma = English.Literals.Any(literal => literal.StartsWith(','));
        if (Letters >= LettersOfWeak || Joins || hasAnchor || hasComma || filled.Count == 1)
            return false;
        return filled.Where((_, hole) => IsLoose(hole) && !IsUnit(hole)).Any(value => Prose.IsOnlyWords(value.Text));
    }

    /// <summary>
    /// Whether the hole opens both the English and the Japanese, or closes both. It can then take in a neighbouring
    /// text without harm.
    /// </summary>
    public bool StaysAtEdge(int hole)
    {
        string name = English.Holes[hole];
        bool opens = hole == 0 && English.Literals[0] == "";
        bool closes = hole == Kinds.Length - 1 && English.Literals[^1] == "";
        bool stillOpens = Japanese.Holes[0] == name && Japanese.Literals[0] == "";
        bool stillCloses = Japanese.Holes[^1] == name && Japanese.Literals[^1] == "";
        return (opens && stillOpens) || (closes && stillCloses);
    }

    private bool IsUnit(int hole) => hole > 0 && English.Literals[hole] is "" or " ";

    /// <summary>Whether punctuation parts it from the template's words, as in "{title}: zones".</summary>
    private bool IsSetOff(int hole)
    {
        string before = English.Literals[hole].TrimEnd();
        string after = English.Literals[hole + 1].TrimStart();
        bool followsSentence = before.EndsWith('.') && Kinds[hole] >= HoleKind.Phrase;
        bool isOpenBefore = before == "" ? hole == 0 : before[^1] is ':' or '(' or '\'' or '"';
        bool isOpenAfter = after == "" ? hole == Kinds.Length - 1 : after[0] is ':' or '(' or ')' or '\'' or '"' or '.';
        return (isOpenBefore || followsSentence) && isOpenAfter;
    }
}
