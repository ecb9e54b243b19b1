namespace SiteAmpGeo.IO;

/// <summary>Makes a typed column of cells of text.</summary>
internal static class TextColumn
{
    /// <summary>A double holds so many digits exactly.</summary>
    public const int MostDigits = 15;

    /// <summary>In a column this long, cells that repeat are parsed and stored once.</summary>
    private const int ManyRows = 1000;

    /// <summary>If more cells than this differ, they are taken not to repeat.</summary>
    private const int MostDistinct = 100_000;

    /// <summary>A column is numbers if every cell is a number or empty, and none is a code.</summary>
    /// <param name="name">Its header, which may state a unit.</param>
    /// <param name="cells">Trimmed.</param>
    /// <param name="style">How they write numbers.</param>
    /// <param name="lean">Real numbers keep no text beside them, to save memory.</param>
    public static Column Parse(string name, string[] cells, NumberStyle style, bool lean = false)
    {
        if (cells.Length < ManyRows)
            return ParseEach(name, cells, style, lean);

        Dictionary<string, int> indices = [];
        var indexOfRow = new int[cells.Length];
        int mostDistinct = Math.Min(MostDistinct, cells.Length / 2);
        for (int row = 0; row < cells.Length; row++)
        {
            if (indices.TryGetValue(cells[row], out indexOfRow[row]))
                continue;
            if (indices.Count == mostDistinct)
                return ParseEach(name, cells, style, lean);

            indexOfRow[row] = indices.Count;
            indices.Add(cells[row], indices.Count);
        }

        string[] distinct = [.. indices.OrderBy(pair => pair.Value).Select(pair => pair.Key)];
        return ParseEach(name, distinct, style, lean).Spread(indexOfRow);
    }

    /// <summary>Undoes the apostrophe by which <see cref="CsvWriter"/> keeps Excel from running a cell.</summary>
    public static string Unescape(string cell) =>
        cell is ['\'', .. var rest] && CsvWriter.NeedsGuard(rest) ? rest : cell;

    private static Column ParseEach(string name, string[] cells, NumberStyle style, bool lean)
    {
        var numbers = new double[cells.Length];
        var texts = new string?[cells.Length];
        bool allNumbers = true;
        bool allWhole = true;
        for (int row = 0; row < cells.Length; row++)
        {
            string cell = cells[row];
            texts[row] = cell.Length == 0 ? null : Unescape(cell);
            if (style.TryParse(cell, out numbers[row]))
            {
                if (!IsWhole(cell))
                    allWhole = false;
                else if (IsCode(cell))
                    allNumbers = false;
            }
            else if (Numeral.IsMissing(cell))
            {
                numbers[row] = double.NaN;
            }
            else
            {
                numbers[row] = Column.NotANumber;
                allNumbers = false;
            }
        }

        var type = ColumnType.Text;
        if (allNumbers && !numbers.All(double.IsNaN))
            type = allWhole ? ColumnType.Whole : ColumnType.Real;

        bool dropsTexts = lean && type == ColumnType.Real;
        return new Column(name, type, numbers, dropsTexts ? null : texts) { Quantity = Units.OfHeader(name) };
    }

    private static bool IsWhole(string number) =>
        !Words.Narrow(number).AsSpan().TrimStart("+-").ContainsAnyExceptInRange('0', '9');

    /// <summary>As a number it would lose its leading zero, or its last digits.</summary>
    private static bool IsCode(string digits) => digits is ['0', _, ..] || digits.Length > MostDigits;
}
