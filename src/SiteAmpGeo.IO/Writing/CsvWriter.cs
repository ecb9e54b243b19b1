using System.Buffers;
using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// Writes RFC 4180 CSV in UTF-8, with numbers that read back exactly. The byte-order mark that Excel needs for Japanese
/// is added only where there is such text, since it trips simple scripts.
/// </summary>
internal static class CsvWriter
{
    /// <summary>Nine decimals are 0.1 mm, and hide the noise of converting there and back.</summary>
    private const int DegreeDecimals = 9;

    private const string FormulaStarts = "=+-@\t\r＝＋－＠";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Points get lon and lat columns, unless the table has coordinate columns already.</summary>
    public static void Write(string path, Table table)
    {
        if (HoldsPoints(table) && !HasCoordinateColumns(table))
            table = table.With(PlaceColumns(table.Locations.Longitude, table.Locations.Latitude));

        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: !table.Columns.All(IsAscii));
        using var writer = new StreamWriter(NewFile.Create(path), encoding) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', table.Columns.Select(column => Escape(column.Name))));

        var cells = new string[table.Columns.Length];
        for (int row = 0; row < table.RowCount; row++)
        {
            for (int i = 0; i < cells.Length; i++)
                cells[i] = Cell(table.Columns[i], row);
            writer.WriteLine(string.Join(',', cells));
        }
    }

    /// <summary>The columns lon and lat.</summary>
    public static Column[] PlaceColumns(IEnumerable<double> longitudes, IEnumerable<double> latitudes) =>
        [
            new Column("lon", longitudes.Select(degrees => Math.Round(degrees, DegreeDecimals))),
            new Column("lat", latitudes.Select(degrees => Math.Round(degrees, DegreeDecimals))),
        ];

    /// <summary>
    /// Whether a spreadsheet would run this text as a formula, or our reader take its apostrophe for a guard.
    /// </summary>
    public static bool NeedsGuard(string text)
    {
        string unguarded = text.TrimStart('\'');
        bool looksLikeFormula = unguarded.Length > 1 && FormulaStarts.Contains(unguarded[0]);
        return looksLikeFormula && !Numeral.TryParse(text, out _);
    }

    private static bool HoldsPoints(Table table) =>
        table is { HasShapes: true, Geometry: { } shapes and not LazyShapeList }
        && shapes.All(shape => shape is null || shape.NumPoints <= 1);

    private static bool HasCoordinateColumns(Table table) =>
        table.Columns.Count(column => CoordinateColumns.IsCoordinateName(column.Name)) >= 2;

    private static bool IsAscii(Column column)
    {
        if (!Ascii.IsValid(column.Name))
            return false;
        if (column.Type != ColumnType.Text)
            return true;
        return Enumerable.Range(0, column.Count).All(row => Ascii.IsValid(column.Text(row) ?? ""));
    }

    private static string Cell(Column column, int row)
    {
        if (column.Type == ColumnType.Text)
            return Escape(column.Text(row) ?? "");
        double number = column.Number(row);
        return double.IsFinite(number) ? $"{number}" : "";
    }

    private static string Escape(string text)
    {
        if (NeedsGuard(text))
            text = $"'{text}";

        bool looksLikeComment = text.StartsWith('#') || text.StartsWith('/');
        if (!looksLikeComment && !text.AsSpan().ContainsAny(NeedQuotes))
            return text;
        string doubled = text.Replace("\"", "\"\"");
        return $"\"{doubled}\"";
    }
}
