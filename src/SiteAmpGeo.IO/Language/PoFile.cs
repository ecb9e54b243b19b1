using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>Reads gettext's PO format: flags, msgid and msgstr. It passes over what it does not know.</summary>
internal sealed class PoFile
{
    private readonly List<PoEntry> entries = [];
    private readonly StringBuilder english = new();
    private readonly StringBuilder japanese = new();
    private List<string> flags = [];

    /// <summary>The text that a line of only a quoted string goes on with.</summary>
    private StringBuilder? open;

    public static List<PoEntry> Parse(string text)
    {
        var file = new PoFile();
        foreach (var line in text.AsSpan().TrimStart('\ufeff').EnumerateLines())
            file.Read(line.Trim());
        file.EndEntry();
        return file.entries;
    }

    private void Read(ReadOnlySpan<char> line)
    {
        if (line is not ['"', ..])
        {
            if (open == japanese)
                EndEntry();
            open = TextBegunBy(line);
        }

        if (line is ['#', ',', .. var listed])
            flags.AddRange(listed.ToString().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries));
        else if (open is not null)
            AppendQuoted(line, open);
    }

    private StringBuilder? TextBegunBy(ReadOnlySpan<char> line)
    {
        if (line.StartsWith("msgid "))
            return english.Clear();
        return line.StartsWith("msgstr ") ? japanese : null;
    }

    private void EndEntry()
    {
        // The entry with no English is the file's header.
        if (english.Length > 0)
            entries.Add(new PoEntry(english.ToString(), japanese.ToString(), flags));
        english.Clear();
        japanese.Clear();
        flags = [];
    }

    private static void AppendQuoted(ReadOnlySpan<char> line, StringBuilder text)
    {
        int first = line.IndexOf('"');
        int last = line.LastIndexOf('"');
        var rest = last > first ? line[(first + 1)..last] : [];
        while (rest.IndexOf('\\') is >= 0 and int slash && slash + 1 < rest.Length)
        {
            text.Append(rest[..slash]).Append(Unescaped(rest[slash + 1]));
            rest = rest[(slash + 2)..];
        }
        text.Append(rest);
    }

    private static char Unescaped(char letter) =>
        letter switch
        {
            'n' => '\n',
            't' => '\t',
            _ => letter,
        };
}
