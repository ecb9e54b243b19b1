namespace SiteAmpGeo.IO;

/// <summary>Splits text into cells, at the delimiter that gives the most even rows.</summary>
internal static class DelimitedText
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Spaces = ' ';

    private const int TrialCharacters = 1 << 18;
    private const int TrialRows = 200;

    /// <summary>Blank lines, which a count of line ends takes for rows.</summary>
    private const int SpareLines = 1000;

    /// <summary>Where no delimiter splits anything there is one column, and this lets the comma win.</summary>
    private const double AbsentCommaEvenness = 0.01;

    private static readonly char[] Delimiters = ['\t', ';', ',', '，', '|', Spaces];

    public static (List<TextRow> Rows, char Delimiter) Split(
        string text,
        string source,
        CancellationToken cancellation = default
    )
    {
        char? declared = DeclaredDelimiter(text);
        char delimiter = declared ?? Delimiters.MaxBy(candidate => Evenness(text, candidate));
        CheckRoughSize(text, delimiter, source);

        var scanner = new RowScanner(text, delimiter);
        List<TextRow> rows = [];
        long cells = 0;
        foreach (var row in scanner.Rows().Skip(declared is null ? 0 : 1))
        {
            cancellation.ThrowIfCancellationRequested();
            rows.Add(row);
            cells += row.Cells.Length;
            Limits.CheckTable(source, rows.Count, row.Cells.Length, cells);
        }

        if (scanner.LineOfUnclosedQuote is { } line)
        {
            throw new BadInputException(
                $"{source}, row {line}: a quotation mark opens a cell and is not closed. Close it, or remove it."
            );
        }

        return (rows, delimiter);
    }

    /// <summary>One line, whose delimiter is known. A blank one has no cells.</summary>
    public static TextRow SplitRow(string line, char delimiter) =>
        new RowScanner(line, delimiter).Rows().FirstOrDefault(new TextRow(1, []));

    public static string NameOf(char delimiter) =>
        delimiter switch
        {
            '\t' => "tabs",
            ';' => "semicolons",
            '|' => "bars",
            Spaces => "spaces",
            _ => "commas",
        };

    /// <summary>Excel lets a first line such as "sep=;" name the delimiter.</summary>
    private static char? DeclaredDelimiter(string text)
    {
        const string Key = "sep=";
        if (!text.StartsWith(Key, StringComparison.OrdinalIgnoreCase))
            return null;
        return text.AsSpan(Key.Length) is [var delimiter, '\n', ..] ? delimiter : null;
    }

    /// <summary>Counting is far cheaper than splitting, so what is much too large takes no memory.</summary>
    private static void CheckRoughSize(string text, char delimiter, string source)
    {
        int rows = text.AsSpan().Count('\n') - SpareLines;
        int cells = delimiter == Spaces ? 0 : text.AsSpan().Count(delimiter);
        Limits.CheckTable(source, rows, columns: 0, cells);
    }

    /// <summary>The share of the first rows that have the usual number of cells; 0 if that number is 1.</summary>
    private static double Evenness(string text, char delimiter)
    {
        var scanner = new RowScanner(text[..Math.Min(text.Length, TrialCharacters)], delimiter);
        var rows = scanner.Rows().Where(row => !row.IsComment).Take(TrialRows).ToList();
        var split = rows.FindAll(row => row.Cells.Length > 1);
        if (split.Count == 0)
            return delimiter == ',' ? AbsentCommaEvenness : 0;

        // Spaces must not win on "a, b, c", or on names with spaces.
        if (delimiter == Spaces && 2 * split.Count(HasAnotherDelimiter) > split.Count)
            return 0;

        int rowsOfUsualWidth = split.CountBy(row => row.Cells.Length).Max(pair => pair.Value);
        return (double)rowsOfUsualWidth / rows.Count;
    }

    private static bool HasAnotherDelimiter(TextRow row) =>
        row.Cells.Any(cell => cell.EndsWith(',') || cell.Contains(';') || cell.AsSpan().Count(',') > 1);
}
