using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using SiteAmpGeo.IO;

namespace SiteAmpGeo.Tests;

/// <summary>What tools/translations runs. It lives with the tests, which alone have the C# parser.</summary>
internal static partial class TranslationTool
{
    /// <summary>The test SDK writes this assembly's Main, and leaves it empty.</summary>
    [ModuleInitializer]
    internal static void RunIfStarted()
    {
        if (Assembly.GetEntryAssembly() == typeof(TranslationTool).Assembly)
            Environment.ExitCode = Run(Environment.GetCommandLineArgs()[1..]);
    }

    private static int Run(string[] words) =>
        words switch
        {
            ["update", .. var names] => Update(Chosen(names)),
            ["check", .. var names] => Check(Chosen(names)),
            ["left", var log] => Try(log, showsAll: false),
            ["try", var log] => Try(log, showsAll: true),
            _ => Fail("Give update [PROJECT...], check [PROJECT...], left LOG or try LOG."),
        };

    private static List<string> Chosen(string[] names) =>
        [.. SourceCode.Projects.Where(project => names.Length == 0 || names.Contains(project.Split('/', '.')[^1]))];

    private static int Update(List<string> projects)
    {
        var extractor = new TextExtractor(SourceCode.OfProduct());
        foreach (string project in projects)
        {
            var old = CatalogueFile.Read(project);
            string catalogue = CatalogueFile.Updated(extractor.TextsOf(project), old);
            File.WriteAllText(CatalogueFile.PathOf(project), catalogue);

            // The Japanese of a reworded text is the best start for its new one.
            var entries = PoFile.Parse(catalogue);
            var shapes = entries.Select(entry => TextExtractor.ShapeOf(entry.English)).ToHashSet();
            var removed = old.Where(entry => !shapes.Contains(TextExtractor.ShapeOf(entry.English)));
            foreach (var entry in removed.Where(entry => entry.Japanese != ""))
                Console.WriteLine($"Removed: {entry.English}\n         {entry.Japanese}");

            int empty = entries.Count(entry => !CatalogueFile.IsDone(entry));
            Console.WriteLine($"{project}: {entries.Count} texts, {empty} to translate");
        }
        return projects.Count > 0 ? 0 : Fail("There is no such project. Name one like Host or Kriging.");
    }

    private static int Check(List<string> projects)
    {
        var extractor = new TextExtractor(SourceCode.OfProduct());
        List<string> faults = [];
        foreach (string project in projects)
        {
            var entries = CatalogueFile.Read(project);
            var found = CatalogueCheck.Gaps(extractor.TextsOf(project), entries).Concat(CatalogueCheck.Faults(entries));
            faults.AddRange(found.Select(fault => $"{project}: {fault}"));
        }

        if (projects.Count == 0)
            faults.Add("There is no such project. Name one like Host or Kriging.");
        return faults.Count == 0 ? 0 : Fail(string.Join('\n', faults));
    }

    /// <summary>Translates a log, a file or a folder of them, with the catalogues as they are on disk.</summary>
    private static int Try(string log, bool showsAll)
    {
        var translator = new Translator(SourceCode.Projects.SelectMany(CatalogueFile.Read));
        string[] files = Directory.Exists(log) ? Directory.GetFiles(log) : [log];
        var lines = files.SelectMany(File.ReadLines).DistinctBy(line => Particulars().Replace(line, "#")).ToList();

        int left = 0;
        foreach (string line in lines)
        {
            string japanese = translator.Translate(line);
            bool holdsEnglish = English().IsMatch(Particulars().Replace(japanese, "#"));
            left += holdsEnglish ? 1 : 0;
            if (holdsEnglish || showsAll)
                Console.WriteLine(japanese == line ? $"= {line}" : $"< {line}\n> {japanese}");
        }
        Console.WriteLine($"{left} of {lines.Count} different texts may still hold English.");
        return 0;
    }

    private static int Fail(string message)
    {
        Console.Error.WriteLine(message);
        return 1;
    }

    /// <summary>Paths, quoted names, options and numbers.</summary>
    [GeneratedRegex(@"[!-~]*[/\\_][!-~]*|(?<![A-Za-z])'[^']*'|--[a-z0-9-]+|[0-9][0-9.,]*")]
    private static partial Regex Particulars();

    /// <summary>Two plain words together, a word that only joins others, or a title of one word.</summary>
    [GeneratedRegex(
        @"[A-Za-z][a-z]+ [a-z]{3,}|"
            + @"\b(and|or|of|to|the|in|at|by|with|no|not|more|is)\b(?!-)|^[A-Z][a-z]{3,}( \(|$)"
    )]
    private static partial Regex English();
}
