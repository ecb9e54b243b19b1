namespace SiteAmpGeo.IO;

/// <summary>Makes checked values of the numbers that the headers of all record formats hold.</summary>
internal static class HeaderValues
{
    private const double LowestRateHz = 0.01;
    private const double HighestRateHz = 1e6;

    /// <summary>The share by which a stated rate may differ from a nominal one, through rounding or drift.</summary>
    private const double RateTolerance = 1e-3;

    /// <summary>Japan Standard Time.</summary>
    public static TimeSpan Jst { get; } = TimeSpan.FromHours(9);

    /// <summary>Seconds between samples.</summary>
    public static double IntervalOf(double rateHz, string path)
    {
        if (rateHz is >= LowestRateHz and <= HighestRateHz)
            return 1 / rateHz;

        throw new BadInputException(
            $"{path}: its sampling rate is {rateHz} Hz, which cannot be. The header is damaged; copy the file again."
        );
    }

    public static bool HasRate(double interval, double rateHz) => Math.Abs(interval * rateHz - 1) < RateTolerance;

    /// <summary>So slow a channel tells of the instrument's health, and not of the ground.</summary>
    public static bool IsTooSlow(double rateHz) => rateHz is > 0 and < LowestRateHz;

    /// <summary>A network, location or channel code. Null if it is blank, for which "--" also stands.</summary>
    public static string? CodeOf(string text) => text is "" or "--" ? null : text;

    /// <summary>From 0 up to 360 degrees.</summary>
    public static double AzimuthOf(double degrees) => (degrees % 360 + 360) % 360;

    /// <summary>Null unless both are given and in range. Headers write 0, 0 for an unknown place.</summary>
    public static GeoPoint? PointOf(double? longitude, double? latitude)
    {
        if (longitude is not { } east || latitude is not { } north)
            return null;

        bool isOnEarth = Math.Abs(east) <= 360 && Math.Abs(north) <= 90;
        bool isBlank = east == 0 && north == 0;
        return isOnEarth && !isBlank ? new GeoPoint(east, north) : null;
    }

    /// <summary>Named for its origin time in Japan, as NIED's files are.</summary>
    public static Earthquake EventOf(DateTimeOffset origin, GeoPoint? epicentre, double? depthKm, double? magnitude) =>
        new($"{origin.ToOffset(Jst):yyyyMMddHHmm}")
        {
            Origin = origin,
            Epicentre = epicentre,
            DepthKm = depthKm,
            Magnitude = magnitude,
        };

    public static bool IsYear(double year) => year is >= 1900 and < 2200;

    public static bool IsDayOfYear(int day) => day is >= 1 and <= 366;

    /// <summary>In UTC, with room for leap seconds. Null if it is no time.</summary>
    public static DateTimeOffset? TimeOf(int year, int dayOfYear, int hour, int minute, double second)
    {
        bool isTimeOfDay = hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 62;
        if (!IsYear(year) || !IsDayOfYear(dayOfYear) || !isTimeOfDay)
            return null;

        var onNewYearsDay = new DateTimeOffset(year, 1, 1, hour, minute, 0, TimeSpan.Zero);
        return onNewYearsDay.AddDays(dayOfYear - 1).AddSeconds(second);
    }

    /// <summary>From year, month, day, hour, minute and perhaps second. Null if it is no time.</summary>
    public static DateTimeOffset? TimeOf(double?[] parts, TimeSpan zone)
    {
        if (parts is not [{ } year, { } month, { } day, { } hour, { } minute, .. var rest])
            return null;

        double second = rest.Length > 0 ? rest[0] ?? double.NaN : 0;
        bool isTimeOfDay = hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 61;
        if (!isTimeOfDay || !IsDate(year, month, day))
            return null;

        var midnight = new DateTimeOffset((int)year, (int)month, (int)day, 0, 0, 0, zone);
        return midnight.AddSeconds(3600 * hour + 60 * minute + second);
    }

    private static bool IsDate(double year, double month, double day)
    {
        bool areWhole = double.IsInteger(year) && double.IsInteger(month) && double.IsInteger(day);
        bool isMonth = areWhole && IsYear(year) && month is >= 1 and <= 12;
        return isMonth && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month);
    }
}
