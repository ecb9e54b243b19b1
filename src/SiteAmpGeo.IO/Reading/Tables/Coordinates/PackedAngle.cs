namespace SiteAmpGeo.IO;

/// <summary>
/// Angles that are written as one number: 139°34'01.92" as 1393401.92 or 139.340192, and JMA's 139°34' as 13934.
/// </summary>
internal static class PackedAngle
{
    /// <summary>
    /// Our own mark. In decimal degrees a pair of digits is under 60 with a chance of 0.6, and 16 all are with 0.0003.
    /// </summary>
    private const int FewestTellingValues = 16;

    /// <summary>Beyond this a number is no angle, however it is packed.</summary>
    private const double Largest = 3_610_000;

    public static string NameOf(AnglePart last) =>
        last == AnglePart.Seconds ? "degrees, minutes and seconds" : "degrees and minutes";

    /// <summary>Null if the minutes or the seconds are over 60.</summary>
    public static double? ToDegrees(double packed, AnglePart last, bool hasPointAfterDegrees)
    {
        if (Math.Abs(packed) > Largest)
            return null;

        // In decimal arithmetic, so that 139.34 does not become 139°33'99.99".
        decimal degree = SizeOfDegree(last);
        decimal digits = Math.Abs((decimal)packed) * (hasPointAfterDegrees ? degree : 1);
        decimal rest = digits % degree;
        double degrees = Math.CopySign((double)Math.Floor(digits / degree), packed);
        if (last == AnglePart.Minutes)
            return Sexagesimal.FromParts([degrees, (double)rest]);
        return Sexagesimal.FromParts([degrees, (double)Math.Floor(rest / 100), (double)(rest % 100)]);
    }

    /// <summary>
    /// How a pair of columns is packed, if its numbers lie in Japan only so. No easting has seven digits, so most rows
    /// are enough for seconds. Five digits could be metres, and every row must fit.
    /// </summary>
    public static AnglePart? Recognize(double[] east, double[] north)
    {
        var japan = CoordinateCheck.Japan;
        double ShareInJapan(AnglePart last) =>
            Math.Min(ShareWithin(east, last, japan.MinX, japan.MaxX), ShareWithin(north, last, japan.MinY, japan.MaxY));

        if (east.Length == 0 || north.Length == 0)
            return null;
        if (ShareInJapan(AnglePart.Seconds) > 0.5)
            return AnglePart.Seconds;
        return ShareInJapan(AnglePart.Minutes) == 1 ? AnglePart.Minutes : null;
    }

    /// <summary>
    /// Whether what passes for decimal degrees has the digits of DD.MMSS throughout. Values within ten seconds of each
    /// other count once, and a regular grid, which has few endings, not at all.
    /// </summary>
    public static bool HasDigitsOfSeconds(double[] values)
    {
        if (values.Any(value => ToDegrees(value, AnglePart.Seconds, hasPointAfterDegrees: true) is null))
            return false;

        var withSeconds = values.Select(value => Math.Abs((decimal)value)).Where(value => value * 100 % 1 != 0);
        var tensOfSeconds = withSeconds.Select(value => Math.Floor(value * 1000)).ToHashSet();
        int endings = tensOfSeconds.DistinctBy(tens => tens % 10).Count();
        return tensOfSeconds.Count >= FewestTellingValues && endings > 3;
    }

    private static int SizeOfDegree(AnglePart last) => last == AnglePart.Seconds ? 10_000 : 100;

    private static double ShareWithin(double[] values, AnglePart last, double low, double high)
    {
        bool Fits(double value) =>
            value >= low * SizeOfDegree(last)
            && value <= high * SizeOfDegree(last)
            && ToDegrees(value, last, hasPointAfterDegrees: false) is not null;
        return (double)values.Count(Fits) / values.Length;
    }
}
