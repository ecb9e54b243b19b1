namespace SiteAmpGeo.Host;

/// <summary>A list that was typed with commas, Japanese ones too.</summary>
/// <param name="option">Takes files, and perhaps columns, numbers and earlier outputs.</param>
/// <param name="folder">What paths are relative to.</param>
internal sealed class CommaList(OptionDescriptor option, string folder)
{
    private const string Commas = ",，、";

    public static string[] Split(string text) => text.Split([.. Commas]);

    /// <summary>A comma in the name of a file that exists, or of its sheet or column, is left in it.</summary>
    public IEnumerable<string> SplitInputs(string text)
    {
        if (!text.Any(Commas.Contains))
            return [text];

        List<string> items = [];
        int start = 0;
        while (start <= text.Length)
        {
            string item = FirstInput(text[start..]);
            items.Add(IsFile(item) ? item : item.Trim());
            start += item.Length + 1;
        }
        return items;
    }

    /// <summary>The text up to each comma, and the whole of it.</summary>
    private static string[] Starts(string text)
    {
        var ends = Enumerable.Range(0, text.Length).Where(end => Commas.Contains(text[end]));
        return [.. ends.Select(end => text[..end]), text];
    }

    /// <summary>The longest start of the text that names a file, or else all up to the first comma.</summary>
    private string FirstInput(string text)
    {
        string[] starts = Starts(text);
        string[] parts = [.. starts.Where(NamesPartOfFile)];
        if (parts.Length > 0)
            return parts.FirstOrDefault(part => part == text || StartsInput(text[(part.Length + 1)..]), parts[^1]);
        return starts.LastOrDefault(IsFile) ?? starts[0];
    }

    /// <summary>Whether what follows FILE#part and a comma is the next item, or more of the part's name.</summary>
    private bool StartsInput(string rest)
    {
        bool mayBeColumn = option.Kind == ValueKind.Surface && !rest.StartsWith(' ');
        string trimmed = rest.TrimStart();
        return mayBeColumn || trimmed.StartsWith('@') || Starts(trimmed).Any(IsFile);
    }

    private bool NamesPartOfFile(string text) => IsFile(text) && SpecOf(text).Part is not null;

    private bool IsFile(string text) => InputSpec.IsLocal(text) && FileSpec.Exists(SpecOf(text).Path);

    private FileSpec SpecOf(string text) => FileSpec.Parse(Path.Combine(folder, text));
}
