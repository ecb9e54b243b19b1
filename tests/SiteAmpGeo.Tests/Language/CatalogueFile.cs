using System.Text;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>A project's ja.po.</summary>
internal static class CatalogueFile
{
    private const string Header = """
        # Japanese for this assembly. The translation is model-written, and no native reader has checked it.
        # docs/japanese.md explains the holes and the flags. tools/translations update writes the comments.
        msgid ""
        msgstr ""
        "Language: ja\n"
        "Content-Type: text/plain; charset=UTF-8\n"

        """;

    public static string PathOf(string project) => Repository.At($"{project}/{Catalogues.Resource}");

    public static List<PoEntry> Read(string project) =>
        File.Exists(PathOf(project)) ? PoFile.Parse(File.ReadAllText(PathOf(project))) : [];

    /// <summary>The catalogue for the texts of today, with the translations and flags that it already has.</summary>
    public static string Updated(IReadOnlyList<SourceText> texts, IReadOnlyList<PoEntry> old)
    {
        var done = old.Where(IsDone).ToLookup(entry => TextExtractor.ShapeOf(entry.English));
        var file = new StringBuilder(Header);
        foreach (var text in texts)
        {
            var kept = done[TextExtractor.ShapeOf(text.English)].FirstOrDefault();
            file.Append($"\n#: {text.File}\n");
            foreach (var hole in text.Holes)
                file.Append($"#. {{{hole.Name}}} {hole.Code}\n");
            Append(file, kept is null ? Skeleton(text) : Renamed(kept, text));
        }

        var shapes = texts.Select(text => TextExtractor.ShapeOf(text.English)).ToHashSet();
        foreach (var entry in old.Where(entry => entry.Flags.Contains(PoEntry.Outside)))
        {
            if (shapes.Add(TextExtractor.ShapeOf(entry.English)))
                Append(file.Append('\n'), entry);
        }
        return file.ToString();
    }

    public static bool IsDone(PoEntry entry) => entry.Japanese != "" || entry.Flags.Contains(PoEntry.Keep);

    private static PoEntry Skeleton(SourceText text)
    {
        var marked = text.Holes.Where(hole => hole.Kind != HoleKind.Text);
        List<string> flags = [.. marked.Select(hole => $"{PoEntry.KindNames[(int)hole.Kind]}:{hole.Name}")];
        if (text.IsCounted)
            flags.Add(PoEntry.Counted);
        return new PoEntry(text.English, "", flags);
    }

    /// <summary>A variable may have been renamed, which needs no translator.</summary>
    private static PoEntry Renamed(PoEntry entry, SourceText text)
    {
        var names = Pattern.Of(entry.English).Holes.Zip(text.Holes).ToLookup(pair => pair.First, pair => pair.Second);
        string NewName(string name) => names[name].FirstOrDefault()?.Name ?? name;
        string NewFlag(string flag) => flag.Split(':') is [var kind, var hole] ? $"{kind}:{NewName(hole)}" : flag;

        string japanese = Pattern.Of(entry.Japanese).Fill(hole => $"{{{NewName(hole)}}}");
        var flags = entry.Flags.Select(NewFlag).Concat(text.IsCounted ? [PoEntry.Counted] : []);
        return new PoEntry(text.English, japanese, [.. flags.Distinct().Except([PoEntry.Outside])]);
    }

    private static void Append(StringBuilder file, PoEntry entry)
    {
        if (entry.Flags.Count > 0)
            file.Append($"#, {string.Join(", ", entry.Flags)}\n");
        file.Append($"msgid {Quoted(entry.English)}\nmsgstr {Quoted(entry.Japanese)}\n");
    }

    private static string Quoted(string text) =>
        $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\t", "\\t").Replace("\n", "\\n")}\"";
}
