using System.Buffers.Text;

namespace SiteAmpGeo.IO;

/// <summary>Reads the usual numbers from a cell's bytes, to the same bits as <see cref="NumberStyle"/> does.</summary>
internal static class PlainNumber
{
    /// <summary>A whole number of so many digits is exact as a double, and so is each of the powers below.</summary>
    private const int MostExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];

    /// <summary>NaN for a cell that is empty or a dash. False for one that needs a closer look.</summary>
    public static bool TryParse(ReadOnlySpan<byte> cell, DecimalMark mark, out double value)
    {
        if (cell is [] or [(byte)'-'])
        {
            value = double.NaN;
            return true;
        }

        if (mark == DecimalMark.Comma)
            return TryShortDecimal(cell, (byte)',', out value);
        return TryShortDecimal(cell, (byte)'.', out value) || TryAnyLength(cell, out value);
    }

    /// <summary>Such as -297.6. One exact number is divided by another, so the result is rounded correctly.</summary>
    private static bool TryShortDecimal(ReadOnlySpan<byte> cell, byte mark, out double value)
    {
        value = 0;
        bool isNegative = cell[0] == '-';
        var digits = isNegative ? cell[1..] : cell;
        if (digits.Length > MostExactDigits)
            return false;

        long whole = 0;
        int decimals = 0;
        for (int i = 0; i < digits.Length; i++)
        {
            if (char.IsAsciiDigit((char)digits[i]))
                whole = 10 * whole + (digits[i] - '0');
            else if (digits[i] == mark && decimals == 0 && i < digits.Length - 1)
                decimals = digits.Length - 1 - i;
            else
                return false;
        }

        double size = whole / PowersOfTen[decimals];
        value = isNegative ? -size : size;
        return true;
    }

    private static bool TryAnyLength(ReadOnlySpan<byte> cell, out double value) =>
        Utf8Parser.TryParse(cell, out value, out int bytesUsed) && bytesUsed == cell.Length && double.IsFinite(value);
}
