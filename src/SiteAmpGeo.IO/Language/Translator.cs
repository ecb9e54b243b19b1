using System.Collections.Concurrent;

namespace SiteAmpGeo.IO;

/// <summary>The entries of all catalogues, indexed so that a text meets only the few that may fit it.</summary>
internal sealed class Translator
{
    /// <summary>A longer line is data, and stays as it is.</summary>
    private const int LongestLine = 20_000;

    private readonly Dictionary<string, string> fixedTexts = [];

    /// <summary>Each under the longest word of its own; under "" if it has no whole word.</summary>
    private readonly Dictionary<string, List<Template>> templates = [];

    private readonly ConcurrentDictionary<string, string> translated = new();

    public Translator(IEnumerable<PoEntry> entries)
    {
        foreach (var entry in entries)
        {
            if (entry.Japanese == "" || entry.Flags.Contains("fuzzy"))
                continue;

            Add(entry);
            if (entry.Flags.Contains(PoEntry.Counted))
                Add(entry with { English = entry.English[..^1] });
        }
    }

    public string Translate(string text) => string.Join('\n', text.Split('\n').Select(TranslateLine));

    /// <summary>The Japanese of a text that has no holes.</summary>
    public string? Fixed(string text) => fixedTexts.GetValueOrDefault(text);

    /// <summary>Those that may fit, the most specific first.</summary>
    public IEnumerable<Template> TemplatesFor(string text)
    {
        HashSet<string> words = [""];
        foreach (var word in WordsOf(text))
            words.Add(text[word]);

        List<Template> fitting = [];
        foreach (string word in words)
        {
            foreach (var template in templates.GetValueOrDefault(word) ?? [])
            {
                if (template.English.MayFit(text))
                    fitting.Add(template);
            }
        }
        return fitting.OrderByDescending(template => template.Letters).ThenByDescending(template => template.IsOutside);
    }

    private string TranslateLine(string line)
    {
        if (line.Length > LongestLine || Prose.LetterCount(line) == 0)
            return line;
        return translated.GetOrAdd(line, _ => new LineReader(this).Translate(line));
    }

    private void Add(PoEntry entry)
    {
        var pattern = Pattern.Of(entry.English);
        if (pattern.Holes.Length == 0)
        {
            fixedTexts.TryAdd(entry.English, entry.Japanese);
            return;
        }

        string word = LongestWord(pattern);
        templates.TryAdd(word, []);
        templates[word].Add(new Template(entry, pattern));
    }

    /// <summary>Letters that touch a hole may be only part of a word.</summary>
    private static string LongestWord(Pattern pattern)
    {
        string longest = "";
        for (int i = 0; i < pattern.Literals.Length; i++)
        {
            string literal = pattern.Literals[i];
            foreach (var word in WordsOf(literal))
            {
                bool followsHole = word.Start.Value == 0 && i > 0;
                bool precedesHole = word.End.Value == literal.Length && i < pattern.Holes.Length;
                if (!followsHole && !precedesHole && word.End.Value - word.Start.Value > longest.Length)
                    longest = literal[word];
            }
        }
        return longest;
    }

    private static List<Range> WordsOf(string text)
    {
        List<Range> words = [];
        int start = 0;
        for (int end = 0; end <= text.Length; end++)
        {
            if (end < text.Length && char.IsAsciiLetter(text[end]))
                continue;
            if (end > start)
                words.Add(start..end);
            start = end + 1;
        }
        return words;
    }
}
