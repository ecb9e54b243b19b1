using System.Globalization;
using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>What a cell's number format says of its meaning. Rounding for display is not copied.</summary>
internal sealed partial record CellFormat
{
    private const double MillisecondsPerDay = 86_400_000;

    /// <summary>Some 7,900 years, to stay within the calendar.</summary>
    private const double MostDays = 2_900_000;

    /// <summary>Excel counts a 29 February 1900, so this holds from March of that year.</summary>
    private static readonly DateTime DayZero = new(1899, 12, 30);

    private static readonly DateTime DayZeroOf1904 = new(1904, 1, 1);

    public static CellFormat General { get; } = new();

    /// <summary>It shows 0.05 as 5%.</summary>
    public bool IsPercent { get; private init; }

    private bool ShowsDate { get; init; }

    private bool ShowsTime { get; init; }

    /// <summary>Its hours run past 24, by which people also keep degrees, minutes and seconds.</summary>
    private bool IsElapsed { get; init; }

    /// <summary>Of a format such as 000, which shows the code 7 as 007.</summary>
    private int LeastDigits { get; init; }

    /// <summary>ECMA-376, part 1, 18.8.30. From 27 to 36 and from 50 to 58 they are those of East Asia.</summary>
    public static CellFormat BuiltIn(int id) =>
        id switch
        {
            9 or 10 => Parse("0%"),
            (>= 18 and <= 21) or 32 or 33 or 45 or 47 => Parse("h:mm"),
            22 => Parse("y/m/d h:mm"),
            (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) => Parse("y/m/d"),
            46 => Parse("[h]:mm"),
            _ => General,
        };

    public static CellFormat Parse(string code)
    {
        string signs = Ornament().Replace(code, "").Split(';')[0].ToLowerInvariant();
        bool hasDigits = signs.Contains('#') || signs.Replace(".0", "").TrimStart().StartsWith('0');
        bool showsTime = !hasDigits && signs.AsSpan().ContainsAny('h', 's');
        return new CellFormat
        {
            IsPercent = signs.Contains('%'),
            ShowsDate = !hasDigits && signs.AsSpan().ContainsAny('y', 'd'),
            ShowsTime = showsTime,
            IsElapsed = showsTime && signs.Contains('['),
            LeastDigits = code.All(sign => sign == '0') ? Math.Min(code.Length, TextColumn.MostDigits) : 0,
        };
    }

    /// <summary>A date, a time or a code as text. Null for a plain number.</summary>
    public string? Show(double value, bool from1904)
    {
        if (value < 0)
            return null;
        if (LeastDigits > 1 && double.IsInteger(value))
            return value.ToString(new string('0', LeastDigits));
        if (!(ShowsDate || ShowsTime) || value > MostDays)
            return null;

        var span = TimeSpan.FromMilliseconds(Math.Round(value * MillisecondsPerDay));
        var moment = (from1904 ? DayZeroOf1904 : DayZero) + span;
        string seconds = span.Milliseconds == 0 ? "ss" : "ss.fff";
        if (IsElapsed || (!ShowsDate && span.Days == 0))
            return $"{Math.Floor(span.TotalHours):00}:{moment.ToString($"mm:{seconds}")}";

        bool isWholeDay = !ShowsTime && moment.TimeOfDay == TimeSpan.Zero;
        return moment.ToString(isWholeDay ? "yyyy/MM/dd" : $"yyyy/MM/dd HH:mm:{seconds}", CultureInfo.InvariantCulture);
    }

    /// <summary>Literal text, padding, colours, conditions and the word for no format, in Japan G/標準.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]|general|g/標準
            """,
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Ornament();
}
