namespace SiteAmpGeo.IO;

/// <summary>Tells a table's header from its titles, comments and data, by which columns hold numbers.</summary>
internal sealed class HeaderFinder
{
    private const int SampleRows = 200;

    /// <summary>A column is numeric if it has numbers in half of the rows, or in this many.</summary>
    private const int EnoughNumbers = 10;

    private readonly List<TextRow> sample;
    private readonly NumberStyle style;
    private readonly int[] numericColumns;

    /// <param name="body">The rows that are not comments; at least one.</param>
    /// <param name="style">How they write numbers.</param>
    public HeaderFinder(List<TextRow> body, NumberStyle style)
    {
        this.style = style;
        sample = [.. body.Take(SampleRows)];
        numericColumns = FindNumericColumns();
    }

    /// <summary>
    /// The fullest row above the data, or else the last comment above it that is as wide. Null if there is neither.
    /// </summary>
    public TextRow? Find(List<TextRow> comments)
    {
        var aboveData = sample.TakeWhile(row => !IsData(row)).ToList();
        if (aboveData.Count == sample.Count)
            return Likeliest(sample);

        var firstData = sample[aboveData.Count];
        var candidates = aboveData.FindAll(row => 2 * row.FilledCells > firstData.FilledCells || HeadsSplitAngles(row));
        if (candidates.Count > 0)
            return Likeliest(candidates);

        var fitting = comments.FindAll(row =>
            row.Number < firstData.Number && row.Cells.Length == firstData.Cells.Length && !IsData(row)
        );
        return fitting.Count > 0 ? fitting[^1] : null;
    }

    /// <summary>Such a header is half blank, as each name stands over degrees, minutes and seconds.</summary>
    private bool HeadsSplitAngles(TextRow row) =>
        row.Cells.Count(CoordinateColumns.IsCoordinateName) > 1 && !row.Cells.Any(IsNumber);

    private int[] FindNumericColumns()
    {
        int width = sample.Max(row => row.Cells.Length);
        int[] numeric = [.. Enumerable.Range(0, width).Where(HasManyNumbers)];
        if (numeric.Length > 0)
            return numeric;

        // Titles may outnumber the rows of a short table.
        var last = sample[^1];
        return [.. Enumerable.Range(0, last.Cells.Length).Where(column => IsNumber(last[column]))];
    }

    private bool HasManyNumbers(int column)
    {
        int numbers = sample.Count(row => IsNumber(row[column]));
        return 2 * numbers >= sample.Count || numbers >= EnoughNumbers;
    }

    private bool IsData(TextRow row) =>
        !numericColumns.Any(column => IsWord(row[column]))
        && 2 * numericColumns.Count(column => IsNumber(row[column])) > numericColumns.Length;

    private TextRow Likeliest(List<TextRow> candidates) =>
        candidates.Where(row => !HeaderUnits.IsUnitRow(row)).DefaultIfEmpty(candidates[0]).MaxBy(Score);

    /// <summary>Of rows equally full, a header has more words where the numbers are than a title has.</summary>
    private int Score(TextRow row)
    {
        int wordsAboveNumbers = numericColumns.Count(column => IsWord(row[column]));
        int coordinateBonus = row.Cells.Any(CoordinateColumns.IsCoordinateName) ? 1 : 0;
        return 2 * row.FilledCells + wordsAboveNumbers + coordinateBonus;
    }

    private bool IsNumber(string cell) => style.TryParse(cell, out _);

    private bool IsWord(string cell) => !IsNumber(cell) && !Numeral.IsMissing(cell);
}
