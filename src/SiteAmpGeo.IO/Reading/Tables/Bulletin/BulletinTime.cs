using System.Globalization;

namespace SiteAmpGeo.IO;

/// <summary>An origin time in JST. An old one may be known only to the minute, day or month.</summary>
/// <param name="Start">The earliest that it can be.</param>
/// <param name="Iso">In ISO 8601, as far as it is known.</param>
internal sealed record BulletinTime(DateTime Start, string Iso)
{
    private const double HundredthsPerMinute = 6000;

    /// <summary>As yyyyMMddHHmm, which is how the list of stations writes its periods.</summary>
    public long Stamp { get; } = long.Parse(Format(Start, "yyyyMMddHHmm"));

    /// <summary>It sorts by time, and no spreadsheet takes it for a number or a date.</summary>
    public string Name => Format(Start, "'jma'yyyyMMdd'-'HHmmss");

    public static BulletinTime Of(BulletinLine line)
    {
        double year = line.Digits(2, 5, "year");
        double month = line.Digits(6, 7, "month");
        if (year is not (>= 1800 and < 2200) || month is not (>= 1 and <= 12))
            throw line.Unreadable(2, 7, "year and month");

        var start = new DateTime((int)year, (int)month, 1);
        double day = line.Digits(8, 9, "day");
        bool hasDay = day >= 1 && day <= DateTime.DaysInMonth(start.Year, start.Month);
        if (!hasDay)
            return Known(start, "yyyy-MM");

        start = start.AddDays(day - 1);
        double hour = line.Digits(10, 11, "hour");
        double minute = line.Digits(12, 13, "minute");
        if (hour is not <= 24 || minute is not < 60)
            return Known(start, "yyyy-MM-dd");

        start = start.AddHours(hour).AddMinutes(minute);
        double hundredths = line.Digits(14, 17, "second");
        if (hundredths is not <= HundredthsPerMinute)
            return Known(start, "yyyy-MM-ddTHH:mm'+09:00'");
        return Known(start.AddMilliseconds(10 * hundredths), "yyyy-MM-ddTHH:mm:ss.ff'+09:00'");
    }

    private static BulletinTime Known(DateTime start, string format) => new(start, Format(start, format));

    private static string Format(DateTime time, string format) => time.ToString(format, CultureInfo.InvariantCulture);
}
