namespace SiteAmpGeo.Seismology;

/// <summary>A stretch of time.</summary>
internal sealed record Period(DateTimeOffset Start, DateTimeOffset End)
{
    public double Seconds => (End - Start).TotalSeconds;

    public static Period Covering(IReadOnlyList<Period> periods) =>
        new(periods.Min(period => period.Start), periods.Max(period => period.End));

    /// <summary>Negative if they are apart.</summary>
    public double SecondsSharedWith(Period other) => Seconds + other.Seconds - Covering([this, other]).Seconds;

    /// <summary>Whether they share half of the shorter, or more.</summary>
    public bool CoincidesWith(Period other) => 2 * SecondsSharedWith(other) >= Math.Min(Seconds, other.Seconds);
}
