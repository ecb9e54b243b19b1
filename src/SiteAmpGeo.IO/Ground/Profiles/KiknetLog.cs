using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// KiK-net's velocity log: rows of number, thickness, depth of the base, Vp and Vs. The last row has dashes for its
/// thickness, and is the half-space.
/// </summary>
internal static partial class KiknetLog
{
    private const int ThicknessCell = 1;
    private const int VpCell = 3;
    private const int VsCell = 4;

    /// <summary>A log whose deep rows have no Vs ends above them.</summary>
    public static List<Layer> Read(IEnumerable<LogLine> lines, ReadOptions options)
    {
        var rows = lines.Where(line => NumberedRow().IsMatch(line.Text)).Select(ReadRow).ToList();
        int usable = rows.FindLastIndex(row => row.Vs > 0) + 1;
        if (usable > 0 && usable < rows.Count)
        {
            options.Warn(
                $"{rows[usable].Line.Place}: there is no Vs from here down, so the log was taken to end above this row."
            );
        }

        return [.. rows.Take(usable).Select((row, i) => ToLayer(row, isLast: i == rows.Count - 1))];
    }

    private static Row ReadRow(LogLine line)
    {
        double?[] cells = [.. line.Text.Split(',').Select(cell => IsDashes(cell) ? null : line.Number(cell))];
        return new Row(line, cells[ThicknessCell], cells.ElementAtOrDefault(VpCell), cells.ElementAtOrDefault(VsCell));
    }

    private static bool IsDashes(string cell) => cell.Trim().All(character => character == '-');

    private static Layer ToLayer(Row row, bool isLast)
    {
        bool isHalfSpace = isLast && row.Thickness is null;
        if (!isHalfSpace && row.Thickness is null or <= 0)
            throw row.Line.Fault("the thickness must be positive, and only the last row may have none. Correct it.");

        double thickness = row.Thickness ?? double.PositiveInfinity;
        return row.Line.Checked(new Layer(thickness, row.Vs ?? double.NaN) { Vp = row.Vp > 0 ? row.Vp : null });
    }

    [GeneratedRegex(@"^\s*[0-9]+\s*,")]
    private static partial Regex NumberedRow();

    private sealed record Row(LogLine Line, double? Thickness, double? Vp, double? Vs);
}
