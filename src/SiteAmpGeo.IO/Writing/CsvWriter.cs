using System.Buffers;
using System.Text;

namespace SiteAmpGeo.IO;

/// <summary>
/// Writes RFC 4180 CSV in UTF-8, with numbers that read back exactly. The byte-order mark that Excel needs for Japanese is
/// added only where there is such text, since it trips simple scripts.
/// </summary>
internal static class CsvWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    /// <summary>Points get lon and lat columns, unless the table has coordinate columns already.</summary>
    public static void Write(string path, Table table)
    {
        if (
            table.Geometry?.Any(shape => shape is not null) == true
            && table.Geometry.All(shape => shape is null || shape.NumPoints <= 1)
            && table.Columns.Count(column => CoordinateColumns.IsCoordinateName(column.Name)) < 2
        )
        {
            // Nine decimals are 0.1 mm, and hide the noise of converting there and back.
            table = table.With([
                new Column("lon", table.Locations.Longitude.Select(x => Math.Round(x, 9))),
                new Column("lat", table.Locations.Latitude.Select(y => Math.Round(y, 9))),
            ]);
        }

        var rows = Enumerable.Range(0, table.RowCount);
        bool ascii = table.Columns.All(column =>
            Ascii.IsValid(column.Name)
            && (column.Type != ColumnType.Text || rows.All(row => Ascii.IsValid(column.Text(row) ?? "")))
        );
        using var writer = new StreamWriter(path, false, new UTF8Encoding(!ascii)) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', table.Columns.Select(column => Cell(column.Name))));
        foreach (int row in rows)
        {
            writer.WriteLine(
                string.Join(
                    ',',
                    table.Columns.Select(column =>
                        column.Type == ColumnType.Text ? Cell(column.Text(row) ?? "")
                        : double.IsFinite(column.Number(row)) ? $"{column.Number(row)}"
                        : ""
                    )
                )
            );
        }
    }

    /// <summary>Whether a spreadsheet would run this text as a formula, or our reader take its apostrophe for a guard.</summary>
    public static bool NeedsGuard(string text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '＝' or '＋' or '－' or '＠', _, ..]
        && !Numeral.TryParse(text, out _);

    private static string Cell(string text)
    {
        if (NeedsGuard(text))
            text = $"'{text}";
        return text.AsSpan().ContainsAny(NeedQuotes) || text is ['#' or '/', ..]
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : text;
    }
}
