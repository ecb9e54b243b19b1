using System.Text.RegularExpressions;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>Finds what is wrong with a catalogue, and says the cure.</summary>
internal static partial class CatalogueCheck
{
    private const string Update = "Run tools/translations update";

    private static readonly string[] Marks = [PoEntry.Keep, PoEntry.Outside, PoEntry.Counted, PoEntry.Joins];

    /// <summary>Texts that have no entry or no Japanese, and entries that have no text.</summary>
    public static IEnumerable<string> Gaps(IReadOnlyList<SourceText> texts, IReadOnlyList<PoEntry> entries)
    {
        var listed = entries.Select(entry => TextExtractor.ShapeOf(entry.English)).ToHashSet();
        foreach (var text in texts.Where(text => !listed.Contains(TextExtractor.ShapeOf(text.English))))
            yield return $"Missing: \"{text.English}\" of {text.File}. {Update}, and translate it.";

        var shapes = texts.Select(text => TextExtractor.ShapeOf(text.English)).ToHashSet();
        foreach (var entry in entries)
        {
            if (!shapes.Contains(TextExtractor.ShapeOf(entry.English)) && !entry.Flags.Contains(PoEntry.Outside))
                yield return $"Stale: \"{entry.English}\" is not in the source. {Update}, which removes it.";
            else if (!CatalogueFile.IsDone(entry))
                yield return $"Empty: \"{entry.English}\". Translate it, or flag it keep if no person reads it.";
        }
    }

    public static IEnumerable<string> Faults(IReadOnlyList<PoEntry> entries)
    {
        foreach (var alike in entries.GroupBy(entry => TextExtractor.ShapeOf(entry.English)))
        {
            if (alike.Count() > 1)
                yield return $"Duplicate: \"{alike.First().English}\". Remove all but one.";
        }

        foreach (var entry in entries)
        {
            foreach (string fault in FaultsOf(entry))
                yield return $"Wrong: \"{entry.English}\": {fault}";
        }
    }

    private static IEnumerable<string> FaultsOf(PoEntry entry)
    {
        var english = Pattern.Of(entry.English);
        foreach (string flag in entry.Flags.Except(Marks))
        {
            bool isKind =
                flag.Split(':') is [var kind, var hole]
                && PoEntry.KindNames.Contains(kind)
                && english.Holes.Contains(hole);
            if (!isKind)
                yield return $"the flag {flag} is unknown, or names no hole. See docs/japanese.md.";
        }

        if (entry.Japanese == "")
            yield break;

        var japanese = Pattern.Of(entry.Japanese);
        if (!new Template(entry, english).IsSound)
            yield return "its holes differ. Give the Japanese each hole of the English, and no other.";

        var kept = Verbatim().Matches(string.Join(' ', japanese.Literals)).Select(match => match.Value).ToList();
        foreach (Match needed in Typed().Matches(string.Join("{}", english.Literals)))
        {
            if (!kept.Contains(needed.Value))
                yield return $"the Japanese lacks {needed.Value}. Numbers and options stay as they are.";
        }
    }

    /// <summary>An option, or a number that is no part of a name such as log10.</summary>
    [GeneratedRegex(@"--[a-z][a-z0-9-]*[a-z0-9]|(?<![A-Za-z0-9_.^])[0-9]+(\.[0-9]+)?")]
    private static partial Regex Typed();

    [GeneratedRegex(@"--[a-z][a-z0-9-]*[a-z0-9]|[0-9]+(\.[0-9]+)?")]
    private static partial Regex Verbatim();
}
