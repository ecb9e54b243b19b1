namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>A stretch of time, in seconds.</summary>
internal readonly record struct Period(double From, double To)
{
    public static Period Always => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsEmpty => From >= To;

    public bool Holds(double time) => time >= From && time <= To;

    public Period Within(Period other) => new(Math.Max(From, other.From), Math.Min(To, other.To));

    public Period After(double time) => new(time + From, time + To);
}
