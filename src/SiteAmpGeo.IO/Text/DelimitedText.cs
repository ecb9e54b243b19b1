using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>A row of cells, and its line in the file or its row in the sheet.</summary>
internal readonly record struct TextRow(int Number, string[] Cells)
{
    /// <summary>It began with # or //, which has been taken off its first cell.</summary>
    public bool IsComment { get; init; }

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>Splits text into cells. Quotes follow RFC 4180; the delimiter is the one that gives the most even rows.</summary>
internal static class DelimitedText
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Spaces = ' ';

    private static readonly char[] Delimiters = ['\t', ';', ',', '，', '|', Spaces];

    public static (List<TextRow> Rows, char Delimiter) Split(string text, string source)
    {
        bool declared =
            text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 5 && text[5] == '\n';
        char delimiter = declared ? text[4] : Delimiters.MaxBy(candidate => Evenness(text, candidate));

        // Counting is far cheaper than splitting, so what is much too large takes no memory.
        Limits.CheckTable(
            source,
            text.AsSpan().Count('\n') - 1000,
            0,
            delimiter == Spaces ? 0 : text.AsSpan().Count(delimiter)
        );
        List<TextRow> rows = [];
        long cells = 0;
        foreach (var row in Rows(text, delimiter, source).Skip(declared ? 1 : 0))
        {
            rows.Add(row);
            Limits.CheckTable(source, rows.Count, row.Cells.Length, cells += row.Cells.Length);
        }
        return (rows, delimiter);
    }

    /// <summary>One line, whose delimiter is known. A blank one has no cells.</summary>
    public static TextRow SplitRow(string line, char delimiter) =>
        Rows(line, delimiter, null).FirstOrDefault(new TextRow(1, []));

    public static string NameOf(char delimiter) =>
        delimiter switch
        {
            '\t' => "tabs",
            ';' => "semicolons",
            '|' => "bars",
            Spaces => "spaces",
            _ => "commas",
        };

    /// <summary>The share of the first rows that have the usual number of cells; 0 if that number is 1.</summary>
    private static double Evenness(string text, char delimiter)
    {
        var rows = Rows(text[..Math.Min(text.Length, 1 << 18)], delimiter, null)
            .Where(row => !row.IsComment)
            .Take(200)
            .ToList();
        var split = rows.Where(row => row.Cells.Length > 1).ToList();
        // With one column, any delimiter that is absent will do. Spaces must not win on "a, b, c", or on names with spaces.
        if (split.Count == 0)
            return delimiter == ',' ? 0.01 : 0;
        if (
            delimiter == Spaces
            && 2
                * split.Count(row =>
                    row.Cells.Any(cell => cell.EndsWith(',') || cell.Contains(';') || cell.AsSpan().Count(',') > 1)
                )
                > split.Count
        )
        {
            return 0;
        }

        return (double)split.CountBy(row => row.Cells.Length).Max(pair => pair.Value) / rows.Count;
    }

    /// <summary>Blank lines are passed over. Without a source, this is a trial that stops quietly at a fault.</summary>
    private static IEnumerable<TextRow> Rows(string text, char delimiter, string? source)
    {
        bool Splits(char c) => delimiter == Spaces ? c is ' ' or '\t' or '\u3000' : c == delimiter;
        bool Pads(char c) =>
            c is ' ' or '\t' or '\u3000' or '\u00a0' or '\ufeff' && (delimiter == Spaces || c != delimiter);
        int at = 0,
            line = 1;
        void SkipPadding()
        {
            while (at < text.Length && Pads(text[at]))
                at++;
        }

        List<string> cells = [];
        for (; at < text.Length; at++, line++, cells.Clear())
        {
            int first = line;
            SkipPadding();
            var rest = text.AsSpan(at);
            // "#1" is a station's name.
            bool comment =
                rest.StartsWith("//")
                || (rest.StartsWith('#') && !(rest.Length > 1 && char.IsDigit(rest[1])) && !rest.StartsWith("#N/A"));
            while (comment && at < text.Length && text[at] is '#' or '/')
                at++;
            while (true)
            {
                SkipPadding();
                if (delimiter == Spaces && (at == text.Length || text[at] == '\n'))
                    break;
                int start = at;
                string? quoted = !comment && at < text.Length && text[at] == '"' ? Quoted(text, ref at) : null;
                int closed = at;
                while (at < text.Length && text[at] != '\n' && !Splits(text[at]))
                    at++;
                bool whole = quoted is not null && text.AsSpan(closed, at - closed).IsWhiteSpace();
                int breaks = text.AsSpan(start, at - start).Count('\n');
                if (!comment && start < text.Length && text[start] == '"' && (quoted is null || (!whole && breaks > 0)))
                {
                    if (source is null)
                        yield break;
                    throw new BadInputException(
                        $"{source}, row {line}: a quotation mark opens a cell and is not closed. Close it, or remove it."
                    );
                }
                line += breaks;
                cells.Add((whole ? quoted! : text[start..at]).Trim());
                if (at == text.Length || text[at] == '\n' || cells.Count > Limits.TableColumns)
                    break;
                at++;
            }
            if (cells.Any(cell => cell.Length > 0) || cells.Count > Limits.TableColumns)
                yield return new TextRow(first, [.. cells]) { IsComment = comment };
        }
    }

    /// <summary>Reads from an opening quote to just past the closing one. Null if there is none.</summary>
    private static string? Quoted(string text, ref int at)
    {
        var cell = new StringBuilder();
        for (int from = at + 1; text.IndexOf('"', from) is var quote and >= 0; from = quote + 2)
        {
            cell.Append(text, from, quote - from);
            if (quote + 1 == text.Length || text[quote + 1] != '"')
            {
                at = quote + 1;
                return cell.ToString();
            }
            cell.Append('"');
        }
        return null;
    }
}
