using System.Text.RegularExpressions;

namespace SiteAmpGeo.IO;

/// <summary>
/// A time as loggers write it: 2025-12-08T23:15:00.010+09:00, 10:00:00.01, or 15:00.1 as Excel shortens it. A date
/// that does not start with its year, such as 08/12/2025, is ambiguous and counts as none.
/// </summary>
/// <param name="Time">With no date, it is on the first day of 2000. With no zone, it is as if in UTC.</param>
/// <param name="Cycle">After how long it starts again, unless it has a date.</param>
/// <param name="HasZone">It says what zone it is in.</param>
internal readonly partial record struct ClockTime(DateTimeOffset Time, TimeSpan? Cycle, bool HasZone)
{
    /// <summary>As hours and minutes.</summary>
    private const int FarthestZone = 1359;

    /// <summary>Null if the text is no such time.</summary>
    public static ClockTime? Parse(string? text)
    {
        var match = Pattern().Match(Words.Key(text ?? ""));
        if (!match.Success)
            return null;

        double? Part(string name) => match.Groups[name] is { Success: true } part ? double.Parse(part.ValueSpan) : null;

        var zone = ZoneOf(match.Groups["zone"].Value);
        double?[] date = Part("year") is { } year ? [year, Part("month"), Part("day")] : [2000, 1, 1];
        double?[] parts = [.. date, Part("hour") ?? 0, Part("minute"), 0];
        if (HeaderValues.TimeOf(parts, zone ?? TimeSpan.Zero) is not { } minute)
            return null;

        var time = minute.AddTicks((long)Math.Round(Part("second")!.Value * TimeSpan.TicksPerSecond));
        var cycle = TimeSpan.FromHours(match.Groups["hour"].Success ? 24 : 1);
        return new ClockTime(time, match.Groups["year"].Success ? null : cycle, zone is not null);
    }

    /// <summary>From "z", "utc", "jst" or "+09:00". Null for any other text.</summary>
    public static TimeSpan? ZoneOf(string? key)
    {
        if (key is "z" or "utc" or "gmt")
            return TimeSpan.Zero;
        if (key is "jst")
            return HeaderValues.Jst;
        if (key is not ['+' or '-', _, _, ..])
            return null;
        if (!int.TryParse(key[1..].Replace(":", "").PadRight(4, '0'), out int hhmm) || hhmm is < 0 or > FarthestZone)
            return null;

        var offset = new TimeSpan(hhmm / 100, hhmm % 100, 0);
        return key[0] == '-' ? -offset : offset;
    }

    [GeneratedRegex(
        @"^(((?<year>[0-9]{4})[-/](?<month>[0-9]{1,2})[-/](?<day>[0-9]{1,2})[t_ ]+|[0-9]{1,2}[-/. ]\w+[-/. ][0-9]+ +)?"
            + @"(?<hour>[0-9]{1,2}):)?"
            + @"(?<minute>[0-9]{1,2}):(?<second>[0-6]?[0-9](\.[0-9]+)?)"
            + @" ?(?<zone>z|utc|gmt|jst|[-+][0-9]{2}(:?[0-9]{2})?)?$"
    )]
    private static partial Regex Pattern();
}
