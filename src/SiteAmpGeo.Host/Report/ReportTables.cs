using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace SiteAmpGeo.Host;

/// <summary>The report's tables, and how numbers are shown in them.</summary>
internal static class ReportTables
{
    private const int OptionDigits = 15;
    private const int ResultDigits = 4;
    private const int CoordinateDigits = 8;
    private const int MaxListItems = 20;
    private const int MaxColumns = 100;
    private const double LargeWholeNumber = 1e9;

    public static XElement OfOptions(JsonNode options) =>
        Html.TableOf(null, Pairs(options, OptionDigits).Select(pair => new[] { pair.Key, pair.Value }));

    public static XElement OfSummary(JsonNode summary) =>
        Html.TableOf(null, SummaryRows(summary).Select(pair => new[] { pair.Key, InLanguage(pair.Value) }));

    public static IEnumerable<(string Key, string Value)> SummaryRows(JsonNode summary) => Pairs(summary, ResultDigits);

    public static string OfNumber(double value) => Written(value, ResultDigits);

    public static XElement OfInputs(JsonNode inputs)
    {
        var rows = inputs.AsArray().Select(input => new[] { $"{input!["path"]}", $"{input["sha256"]}" });
        return Html.TableOf([Language.Show("File"), "SHA-256"], rows);
    }

    public static XElement OfUnusedColumns(JsonArray files)
    {
        static string Listed(JsonNode names) => Words.Some([.. names.AsArray().Select(name => $"{name}")], MaxColumns);
        return Html.TableOf(
            [Language.Show("File"), Language.Show("Columns")],
            files.Select(file => new[] { $"{file!["path"]}", Listed(file["columns"]!) })
        );
    }

    public static XElement OfResult(Table table)
    {
        var header = table.Columns.Select(column => column.Name.Replace('_', ' '));
        var rows = Enumerable.Range(0, table.RowCount).Select(row => table.Columns.Select(column => Cell(column, row)));
        return Html.TableOf(header, rows);
    }

    /// <summary>Empty values are left out, and so are verdicts, which stand among the findings.</summary>
    private static IEnumerable<(string Key, string Value)> Pairs(JsonNode map, int digits)
    {
        foreach (var (key, value) in map.AsObject())
        {
            string shown = Written(value, digits);
            if (shown.Length > 0 && !key.EndsWith("verdict", StringComparison.Ordinal))
                yield return (key, shown);
        }
    }

    /// <summary>A single word may be a key or a user's name for something, so only phrases are translated.</summary>
    private static string InLanguage(string text) => text.Contains(' ') ? Language.Show(text) : text;

    private static string Cell(Column column, int row)
    {
        if (column.Type == ColumnType.Text)
            return InLanguage(column.Text(row) ?? "");
        return Written(column.Number(row), column.Name is "lon" or "lat" ? CoordinateDigits : ResultDigits);
    }

    private static string Written(JsonNode? value, int digits)
    {
        if (value is JsonArray list)
            return Words.Some([.. list.Select(item => Written(item, digits))], MaxListItems);
        if (value?.GetValueKind() == JsonValueKind.Number)
            return Written(double.Parse($"{value}"), digits);
        return $"{value}";
    }

    private static string Written(double value, int digits)
    {
        if (double.IsNaN(value))
            return "";

        bool isShownInFull = value % 1 == 0 && Math.Abs(value) < LargeWholeNumber;
        return isShownInFull ? $"{value}" : Numeral.Format(value, digits);
    }
}
