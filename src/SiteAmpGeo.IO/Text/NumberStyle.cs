using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// How one file writes its numbers. "1,234" is read only when the rest of the file, or the user, says what it means.
/// </summary>
internal sealed partial class NumberStyle(DecimalMark mark)
{
    /// <summary>Auto where the file holds no evidence, or evidence both ways.</summary>
    public DecimalMark Mark => mark;

    public static NumberStyle Detect(IEnumerable<string> cells, DecimalMark given, char delimiter) =>
        new(given == DecimalMark.Auto ? DetectMark(cells, delimiter) : given);

    public bool TryParse(string cell, out double value)
    {
        if (WithDecimalPoint(cell) is { } plain)
            return Numeral.TryParse(plain, out value);

        value = 0;
        return false;
    }

    private static DecimalMark DetectMark(IEnumerable<string> cells, char delimiter)
    {
        bool provesComma = false;
        bool provesPoint = false;
        bool hasAnyPoint = false;
        foreach (string written in cells)
        {
            // Once there is a point, only a comma has more to tell.
            if (provesPoint && !written.AsSpan().ContainsAny(',', '，'))
                continue;

            string cell = Words.Narrow(written);
            if (cell.Contains(','))
            {
                provesComma = provesComma || (CommaDecimal().IsMatch(cell) && !CommaGroups().IsMatch(cell));
                provesPoint = provesPoint || (cell.Contains('.') && CommaGroups().IsMatch(cell));
            }
            else if (!provesPoint && cell.Contains('.') && Numeral.TryParse(cell, out _))
            {
                hasAnyPoint = true;
                provesPoint = !PointGroups().IsMatch(cell);
            }
        }

        // Spreadsheets split by semicolons in the countries that write a decimal comma.
        return (provesComma, provesPoint) switch
        {
            (true, false) => DecimalMark.Comma,
            (false, true) => DecimalMark.Point,
            (false, false) when !hasAnyPoint && delimiter == ';' => DecimalMark.Comma,
            _ => DecimalMark.Auto,
        };
    }

    /// <summary>The cell with no marks between thousands. Null if its marks do not fit this style.</summary>
    private string? WithDecimalPoint(string cell)
    {
        string text = Words.Narrow(cell).Trim();
        if (text.Contains(' ') && SpaceGroups().IsMatch(text))
            text = text.Replace(" ", "");
        if (mark != DecimalMark.Comma && !text.Contains(','))
            return text;

        bool mayBeThousands = CommaGroups().IsMatch(text);
        if (mark == DecimalMark.Point)
            return mayBeThousands ? text.Replace(",", "") : null;
        if (CommaDecimal().IsMatch(text) && (mark == DecimalMark.Comma || !mayBeThousands))
            return text.Replace(".", "").Replace(',', '.');
        return mark == DecimalMark.Comma && !text.Contains('.') ? text : null;
    }

    /// <summary>1,5 or 1.234,5</summary>
    [GeneratedRegex(@"^[+-]?([0-9]*|[1-9][0-9]{0,2}(\.[0-9]{3})+),[0-9]+([eE][+-]?[0-9]+)?$")]
    private static partial Regex CommaDecimal();

    /// <summary>1,234 or 1,234.5</summary>
    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?$")]
    private static partial Regex CommaGroups();

    /// <summary>1.234 or 1.234.567</summary>
    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(\.[0-9]{3})+$")]
    private static partial Regex PointGroups();

    /// <summary>1 234 or 1 234,5</summary>
    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}( [0-9]{3})+([.,][0-9]+)?$")]
    private static partial Regex SpaceGroups();
}
