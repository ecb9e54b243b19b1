using System.Buffers;
using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>Walks once through text whose delimiter is known, and cuts it into rows. Quotes follow RFC 4180.</summary>
internal sealed class RowScanner(string text, char delimiter)
{
    private const char WideSpace = '\u3000';
    private const char NoBreakSpace = '\u00a0';
    private const char ByteOrderMark = '\ufeff';

    private static readonly SearchValues<char> SpacesAndLineEnd = SearchValues.Create(' ', '\t', WideSpace, '\n');

    private readonly List<string> cells = [];
    private readonly CellPool pool = new();
    private int position;
    private int line = 1;

    /// <summary>Set if <see cref="Rows"/> stopped early, at a quotation mark that nothing closes.</summary>
    public int? LineOfUnclosedQuote { get; private set; }

    private bool AtEndOfLine => position == text.Length || text[position] == '\n';

    private bool IsTooWide => cells.Count > Limits.TableColumns;

    /// <summary>Blank lines are passed over. A row that is too wide is cut off, for the caller to refuse.</summary>
    public IEnumerable<TextRow> Rows()
    {
        while (position < text.Length)
        {
            int firstLine = line;
            SkipPadding();
            bool isComment = SkipCommentMark();
            if (!TryReadCells(isComment))
            {
                LineOfUnclosedQuote = line;
                yield break;
            }

            if (cells.Exists(cell => cell.Length > 0) || IsTooWide)
                yield return new TextRow(firstLine, [.. cells]) { IsComment = isComment };

            position++;
            line++;
        }
    }

    /// <summary>A spreadsheet writes a formula that failed with a # in front, and such a row is data.</summary>
    public static bool StartsWithError(ReadOnlySpan<char> rest)
    {
        ReadOnlySpan<string> errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];
        foreach (string error in errors)
        {
            if (rest.StartsWith(error))
                return true;
        }

        return false;
    }

    private bool SkipCommentMark()
    {
        var rest = text.AsSpan(position);
        bool isStationName = rest is ['#', var next, ..] && char.IsDigit(next);
        bool isComment = rest.StartsWith("//") || (rest.StartsWith('#') && !isStationName && !StartsWithError(rest));
        while (isComment && position < text.Length && text[position] is '#' or '/')
            position++;
        return isComment;
    }

    /// <summary>Reads up to the end of the row. False at an unclosed quote.</summary>
    private bool TryReadCells(bool isComment)
    {
        cells.Clear();
        while (true)
        {
            SkipPadding();
            if (delimiter == DelimitedText.Spaces && AtEndOfLine)
                return true;

            bool isQuoted = !isComment && position < text.Length && text[position] == '"';
            string? cell = isQuoted ? ReadQuotedCell() : pool.Get(ReadToDelimiter().Trim());
            if (cell is null)
                return false;

            cells.Add(cell);
            if (AtEndOfLine || IsTooWide)
                return true;
            position++;
        }
    }

    /// <summary>Null if the quote is not closed.</summary>
    private string? ReadQuotedCell()
    {
        int start = position;
        if (ReadBetweenQuotes() is not { } quoted)
            return null;

        var afterQuote = ReadToDelimiter();
        int lineBreaks = text.AsSpan(start, position - start).Count('\n');
        if (afterQuote.IsWhiteSpace())
        {
            line += lineBreaks;
            return pool.Get(quoted.AsSpan().Trim());
        }

        // In a cell such as "A" quay, the marks belong to the text. A mark on a later line belongs to another cell.
        return lineBreaks == 0 ? text[start..position].Trim() : null;
    }

    /// <summary>Moves from an opening quote to just past the closing one. Null if there is none.</summary>
    private string? ReadBetweenQuotes()
    {
        var cell = new StringBuilder();
        int from = position + 1;
        while (true)
        {
            int quote = text.IndexOf('"', from);
            if (quote < 0)
                return null;

            cell.Append(text, from, quote - from);
            bool isDoubled = quote + 1 < text.Length && text[quote + 1] == '"';
            if (!isDoubled)
            {
                position = quote + 1;
                return cell.ToString();
            }

            cell.Append('"');
            from = quote + 2;
        }
    }

    private ReadOnlySpan<char> ReadToDelimiter()
    {
        var rest = text.AsSpan(position);
        int end =
            delimiter == DelimitedText.Spaces ? rest.IndexOfAny(SpacesAndLineEnd) : rest.IndexOfAny(delimiter, '\n');
        var cell = end < 0 ? rest : rest[..end];
        position += cell.Length;
        return cell;
    }

    private void SkipPadding()
    {
        while (position < text.Length && IsPadding(text[position]))
            position++;
    }

    private bool IsPadding(char character) =>
        character is ' ' or '\t' or WideSpace or NoBreakSpace or ByteOrderMark
        && (delimiter == DelimitedText.Spaces || character != delimiter);
}
