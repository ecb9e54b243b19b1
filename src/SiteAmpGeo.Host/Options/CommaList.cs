using System.Buffers;

namespace SiteAmpGeo.Host;

/// <summary>A list that was typed with commas, Japanese ones too.</summary>
internal static class CommaList
{
    private const string Commas = ",，、";
    private static readonly SearchValues<char> AnyComma = SearchValues.Create(Commas);

    public static string[] Split(string text) => text.Split([.. Commas]);

    /// <summary>Files, columns, numbers and earlier outputs. A comma in the name of a file that exists stays.</summary>
    public static IEnumerable<string> SplitInputs(string text, string folder)
    {
        if (!text.AsSpan().ContainsAny(AnyComma))
            return [text];

        List<string> items = [];
        for (int start = 0; start <= text.Length; )
        {
            string item = FirstInput(text[start..], folder);
            items.Add(IsFile(item, folder) ? item : item.Trim());
            start += item.Length + 1;
        }
        return items;
    }

    /// <summary>The longest start of the text that names a file, or else all up to the first comma.</summary>
    private static string FirstInput(string text, string folder)
    {
        var ends = Enumerable.Range(0, text.Length + 1).Where(end => end == text.Length || Commas.Contains(text[end]));
        string[] starts = [.. ends.Select(end => text[..end])];

        // After FILE#band, a comma starts the next item.
        if (starts.FirstOrDefault(start => NamesPartOfFile(start, folder)) is { } part)
            return part;
        return starts.LastOrDefault(start => IsFile(start, folder)) ?? starts[0];
    }

    private static bool NamesPartOfFile(string text, string folder) =>
        text.Contains('#') && !Path.Exists(Path.Combine(folder, text)) && IsFile(text, folder);

    private static bool IsFile(string text, string folder) =>
        InputSpec.IsLocal(text) && FileSpec.Exists(FileSpec.Parse(Path.Combine(folder, text)).Path);
}
