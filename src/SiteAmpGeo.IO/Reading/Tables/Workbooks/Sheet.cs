using System.Xml;
using static SiteAmpGeo.IO.WorkbookParts;

namespace SiteAmpGeo.IO;

/// <summary>The cells of one sheet as text, and what there is to say of those that its user does not see.</summary>
internal sealed class Sheet(Workbook workbook, string source, DecimalMark mark)
{
    private readonly List<string> cells = [];
    private readonly HashSet<int> columnsInPercent = [];
    private readonly List<string> hiddenRows = [];
    private readonly List<string> hiddenColumns = [];
    private readonly List<string> errors = [];
    private readonly List<string> uncalculated = [];
    private readonly List<string> formulasOfZero = [];
    private bool hasOtherFormulas;
    private bool isRowHidden;
    private int row;
    private int nextColumn;
    private long cellCount;

    /// <summary>In order, with no blank ones. Each ends at its last filled cell.</summary>
    public List<TextRow> Rows { get; } = [];

    public List<CellRange> Merges { get; } = [];

    public void Load(XmlReader xml)
    {
        foreach (string name in Elements(xml))
        {
            if (name == "c")
                AddCell(xml);
            else if (name == "row" && xml.Depth == 2)
                StartRow(xml);
            else if (name == "mergeCell")
                Merges.Add(CellRange.Parse(xml.GetAttribute("ref") ?? ""));
            else if (name == "col" && IsOn(xml, "hidden"))
                hiddenColumns.Add(ColumnsOf(xml));
        }

        EndRow();
    }

    public void NameWhatIsUnseen(ReadOptions options)
    {
        if (hiddenColumns.Count > 0)
            options.Note("hidden columns", $"{Words.Some(hiddenColumns)}, read like the others");

        Warn(hiddenRows, "hidden or filtered rows were read like the others", "Delete them to leave them out.");
        Warn(errors, "some cells hold an error", "Mend or clear them.");

        // A program that cannot calculate stores nothing for a formula, or 0.
        bool areZerosStandIns = workbook.AwaitsCalculation && !hasOtherFormulas;
        List<string> unsure = areZerosStandIns ? [.. uncalculated, .. formulasOfZero] : uncalculated;
        Warn(unsure, "some formulas seem never to have been calculated", "Open the workbook in Excel, and save it.");

        void Warn(List<string> places, string fault, string cure)
        {
            if (places.Count > 0)
                options.Warn($"{source}: {fault}: {Words.Some(places)}. {cure}");
        }
    }

    private static string ColumnsOf(XmlReader xml)
    {
        string first = CellRange.NameOfColumn(ushort.Parse(xml.GetAttribute("min") ?? "1") - 1);
        string last = CellRange.NameOfColumn(ushort.Parse(xml.GetAttribute("max") ?? "1") - 1);
        return first == last ? first : $"{first} to {last}";
    }

    private static (string Value, string? Formula) ContentOf(XmlReader xml)
    {
        string value = "";
        string? formula = null;
        int depth = xml.Depth;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" })
                value = Workbook.TextWithin(xml);
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
                formula = Workbook.TextWithin(xml);
        }

        return (value, formula);
    }

    private void StartRow(XmlReader xml)
    {
        EndRow();
        int number = xml.GetAttribute("r") is { } stated ? int.Parse(stated) : row + 1;
        if (number <= row)
            throw new FormatException("The rows are out of order.");

        row = number;
        nextColumn = 0;
        isRowHidden = IsOn(xml, "hidden");
    }

    private void EndRow()
    {
        if (cells.Count == 0)
            return;

        cellCount += cells.Count;
        Rows.Add(new TextRow(row, [.. cells]));
        cells.Clear();
        if (isRowHidden)
            hiddenRows.Add($"row {row}");
    }

    private void AddCell(XmlReader xml)
    {
        int column = xml.GetAttribute("r") is { } address ? CellRange.ParseCell(address).Column : nextColumn;
        nextColumn = column + 1;
        string text = ReadCell(xml, column);
        if (text.Length == 0)
            return;

        Limits.CheckTable(source, Rows.Count + 1, column + 1, cellCount + column + 1);
        while (cells.Count <= column)
            cells.Add("");
        cells[column] = text;
    }

    /// <summary>An error, or a formula with no value, stays as text, which is refused as a number.</summary>
    private string ReadCell(XmlReader xml, int column)
    {
        string type = xml.GetAttribute("t") ?? "n";
        var format = workbook.FormatOf(xml.GetAttribute("s"));
        var (value, formula) = ContentOf(xml);

        if (formula is not null && value.Length == 0 && type != "str")
        {
            uncalculated.Add(AddressOf(column));
            return $"={formula}";
        }

        if (formula is not null && value == "0")
            formulasOfZero.Add(AddressOf(column));
        else if (formula is not null)
            hasOtherFormulas = true;

        if (type == "e" && !Numeral.IsMissing(value))
            errors.Add($"{AddressOf(column)} ({value})");
        if (type == "n" && Numeral.TryParse(value, out double number))
            return ShowNumber(value, number, format, column);

        string text = type == "s" && value.Length > 0 ? workbook.SharedText(value) : value;
        if (Words.Narrow(text).TrimEnd(')', ']') is [.., '%'] && !char.IsDigit(text[0]))
            columnsInPercent.Add(column);
        return text;
    }

    /// <summary>Under a header in %, a cell that shows 5% is 5, though it stores 0.05.</summary>
    private string ShowNumber(string stored, double number, CellFormat format, int column)
    {
        if (format.Show(number, workbook.CountsDaysFrom1904) is { } shown)
            return shown;

        // Excel stores 1.1 as 1.1000000000000001.
        string text = stored.Length > TextColumn.MostDigits && stored.Contains('.') ? $"{number}" : stored;
        if (format.IsPercent && columnsInPercent.Contains(column))
            text = $"{Numeral.Round(100 * number, TextColumn.MostDigits)}";
        return mark == DecimalMark.Comma ? text.Replace('.', ',') : text;
    }

    private string AddressOf(int column) => $"{CellRange.NameOfColumn(column)}{row}";
}
