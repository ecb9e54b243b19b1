namespace SiteAmpGeo.Seismology;

/// <summary>Components of a recording on one time axis, as <see cref="Recording.Align"/> gives them.</summary>
/// <param name="Series">Of equal length, in the order asked for.</param>
/// <param name="Interval">Seconds between samples.</param>
/// <param name="Start">The time of the first, if known.</param>
public sealed record Aligned(IReadOnlyList<double[]> Series, double Interval, DateTimeOffset? Start)
{
    public int Length => Series[0].Length;
}
