using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

internal enum DecimalMark
{
    Auto,
    Point,
    Comma,
}

/// <summary>How one file writes its numbers. "1,234" is read only when the rest of the file, or the user, says what it means.</summary>
internal sealed partial class NumberStyle(DecimalMark mark)
{
    /// <summary>Auto where the file holds no evidence, or evidence both ways.</summary>
    public DecimalMark Mark => mark;

    public static NumberStyle Detect(IEnumerable<string> cells, DecimalMark given, char delimiter)
    {
        if (given != DecimalMark.Auto)
            return new NumberStyle(given);
        bool comma = false,
            point = false,
            anyPoint = false;
        foreach (string cell in cells.Select(Words.Narrow))
        {
            if (cell.Contains(','))
            {
                comma = comma || (CommaDecimal().IsMatch(cell) && !CommaGroups().IsMatch(cell));
                point = point || (cell.Contains('.') && CommaGroups().IsMatch(cell));
            }
            else if (!point && cell.Contains('.') && Numeral.TryParse(cell, out _))
            {
                (anyPoint, point) = (true, !PointGroups().IsMatch(cell));
            }
        }
        return new NumberStyle(
            comma == point ? (!comma && !anyPoint && delimiter == ';' ? DecimalMark.Comma : DecimalMark.Auto)
            : comma ? DecimalMark.Comma
            : DecimalMark.Point
        );
    }

    public bool TryParse(string cell, out double value)
    {
        string text = Words.Narrow(cell).Trim();
        if (text.Contains(' ') && SpaceGroups().IsMatch(text))
            text = text.Replace(" ", "");
        if (mark != DecimalMark.Comma && !text.Contains(','))
            return Numeral.TryParse(text, out value);

        bool grouped = CommaGroups().IsMatch(text);
        if (mark == DecimalMark.Point && grouped)
            return Numeral.TryParse(text.Replace(",", ""), out value);
        if (CommaDecimal().IsMatch(text) && (mark == DecimalMark.Comma || (mark == DecimalMark.Auto && !grouped)))
            return Numeral.TryParse(text.Replace(".", "").Replace(',', '.'), out value);
        value = 0;
        return mark == DecimalMark.Comma && !text.Contains('.') && Numeral.TryParse(text, out value);
    }

    [GeneratedRegex(@"^[+-]?([0-9]*|[1-9][0-9]{0,2}(\.[0-9]{3})+),[0-9]+([eE][+-]?[0-9]+)?$")]
    private static partial Regex CommaDecimal();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?$")]
    private static partial Regex CommaGroups();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(\.[0-9]{3})+$")]
    private static partial Regex PointGroups();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}( [0-9]{3})+([.,][0-9]+)?$")]
    private static partial Regex SpaceGroups();
}
