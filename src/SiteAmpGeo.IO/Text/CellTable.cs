namespace SiteAmpGeo.IO;

/// <summary>
/// Makes a table of the cells of a text file or a sheet: finds the header among titles and comments, and types the
/// columns.
/// </summary>
internal sealed class CellTable
{
    /// <summary>In a large table, only so many columns of numbers keep their text as well.</summary>
    private const int ColumnsWithText = 16;

    /// <summary>What heads the sums at the foot of a sheet. A mean of coordinates would pass for a station.</summary>
    private static readonly string[] Totals = ["total", "sum", "average", "合計", "総計", "計", "平均", "平均値"];

    private readonly List<TextRow> data;
    private readonly string[] names;
    private readonly string source;
    private readonly ReadOptions options;

    private CellTable(List<TextRow> body, TextRow? header, char? delimiter, string source, ReadOptions options)
    {
        this.source = source;
        this.options = options;
        data = header is { } found ? RowsBelow(found, body) : body;

        // A sheet's rows end at their last filled cell.
        var fullHeader = delimiter is null ? header?.WidenedTo(body.Max(row => row.Cells.Length)) : header;
        names = fullHeader?.Cells.ToArray() ?? ColumnNames.ForUnheaded(data);
        if (delimiter == DelimitedText.Spaces)
            names = HeaderUnits.Rejoin(names);
        if (data.Count > 0 && HeaderUnits.IsUnitRow(data[0]))
        {
            names = HeaderUnits.Append(names, data[0]);
            data.RemoveAt(0);
        }

        names = AngleHeaders.Complete(names, data);
    }

    public static Table Build(List<TextRow> rows, char? delimiter, string source, ReadOptions options) =>
        Read(rows, delimiter, source, options).Table;

    /// <param name="rows">With no blank ones.</param>
    /// <param name="delimiter">What split them; null for a sheet, whose rows cannot be ragged.</param>
    /// <param name="source">The file, for messages.</param>
    /// <param name="options">The user's settings.</param>
    public static SourceTable Read(List<TextRow> rows, char? delimiter, string source, ReadOptions options)
    {
        var body = HeaderTiers.JoinPartsOfAngles(rows.FindAll(row => !row.IsComment));
        if (body.Count == 0)
            throw new BadInputException($"{source} is empty. It needs a header row and rows of data.");

        var style = NumberStyle.Detect(CellsOf(body, options), options.Decimal, delimiter ?? ',');
        var comments = rows.FindAll(row => row.IsComment);
        var header = new HeaderFinder(body, style).Find(comments);

        var table = new CellTable(body, header, delimiter, source, options);
        table.DropTotals();
        table.RequireData();
        if (header is not null && delimiter is not null)
        {
            table.RefuseMisfitRows(delimiter.Value);
            table.WarnOfShortRows();
        }
        table.WarnOfCommentedData(comments);

        options.Note("header", header is null ? "none" : $"row {header.Value.Number}");
        options.Note("decimal mark", style.Mark == DecimalMark.Comma ? "comma" : "point");
        options.Used("decimal");

        return new SourceTable(table.ToTable(style)) { Remarks = RemarksAmong(rows, header) };
    }

    private static IEnumerable<string> CellsOf(List<TextRow> rows, ReadOptions options) =>
        rows.SelectMany(row =>
        {
            options.Cancellation.ThrowIfCancellationRequested();
            return row.Cells;
        });

    /// <summary>The titles, the comments, and the lone cells at the foot.</summary>
    private static List<string> RemarksAmong(List<TextRow> rows, TextRow? header)
    {
        int lastData = rows.FindLastIndex(row => !row.IsComment && row.FilledCells > 1);
        List<string> remarks = [];
        for (int i = 0; i < rows.Count; i++)
        {
            bool isFootnote = lastData >= 0 && i > lastData;
            if (rows[i].IsComment || rows[i].Number < header?.Number || isFootnote)
                remarks.Add(string.Join(' ', rows[i].Cells).Trim());
        }

        return remarks;
    }

    /// <summary>Files that were joined end to end repeat their header.</summary>
    private static List<TextRow> RowsBelow(TextRow header, List<TextRow> body) =>
        body.FindAll(row => row.Number > header.Number && !row.Cells.SequenceEqual(header.Cells));

    private static bool IsTotal(TextRow row) => row.Cells.Take(2).Any(cell => Totals.Contains(Words.Key(cell)));

    private static string Listed(List<TextRow> rows) => Words.Some([.. rows.Select(row => $"row {row.Number}")]);

    private void DropTotals()
    {
        while (data.Count > 1 && IsTotal(data[^1]))
        {
            options.Warn(
                $"{source}: row {data[^1].Number} is headed as a total or a mean, and was left out. "
                    + "If it is data, give it another name."
            );
            data.RemoveAt(data.Count - 1);
        }
    }

    private void RequireData()
    {
        if (data.Count == 0)
            throw new BadInputException($"{source} has a header but no rows of data.");
    }

    private void RefuseMisfitRows(char delimiter)
    {
        foreach (var row in data)
        {
            if (delimiter == DelimitedText.Spaces && row.Cells.Length != names.Length)
            {
                throw new BadInputException(
                    $"{source}, row {row.Number}: there are {row.Cells.Length} cells between spaces, "
                        + $"but {names.Length} in the header. "
                        + "Write NA in empty cells and quote names with spaces, or save it as CSV."
                );
            }

            if (row.Cells.Length > names.Length && row.Cells.Skip(names.Length).Any(cell => cell.Length > 0))
            {
                throw new BadInputException(
                    $"{source}, row {row.Number}: there are {row.Cells.Length} cells, "
                        + $"but {names.Length} in the header. "
                        + $"Put quotes around any cell that holds {DelimitedText.NameOf(delimiter)}."
                );
            }
        }
    }

    private void WarnOfShortRows()
    {
        int usualWidth = Math.Min(names.Length, data.Max(row => row.Cells.Length));
        var shortRows = data.FindAll(row => row.Cells.Length < usualWidth);
        if (shortRows.Count > 0)
        {
            options.Warn(
                $"{source}: the last cells of {Words.Count(shortRows.Count, "short row")} were taken as empty. "
                    + $"Check that none is missing from the middle: {Listed(shortRows)}."
            );
        }
    }

    private void WarnOfCommentedData(List<TextRow> comments)
    {
        var likeData = comments.FindAll(row => row.Number >= data[0].Number && row.Cells.Length == names.Length);
        if (likeData.Count > 0 && names.Length > 1)
        {
            options.Warn(
                $"{source}: {Words.Count(likeData.Count, "row")} that look like data begin with a comment mark "
                    + $"and were skipped: {Listed(likeData)}."
            );
        }
    }

    private Table ToTable(NumberStyle style)
    {
        long cellCount = (long)data.Count * names.Length;
        Limits.CheckTable(source, data.Count, names.Length, cellCount);

        List<Column> columns = [];
        var cells = new string[data.Count];
        foreach (var (i, name) in names.Index())
        {
            options.Cancellation.ThrowIfCancellationRequested();
            for (int row = 0; row < cells.Length; row++)
                cells[row] = data[row][i];

            bool lean = cellCount > Limits.LargeTableCells && i >= ColumnsWithText;
            columns.Add(TextColumn.Parse(TextColumn.Unescape(name), cells, style, lean));
        }

        return new Table(ColumnNames.Distinct(columns))
        {
            Source = source,
            RowNumbers = [.. data.Select(row => row.Number)],
        };
    }
}
