namespace SiteAmpGeo.Sdk;

/// <param name="Id">The same for all records of the event.</param>
public sealed record Earthquake(string Id)
{
    public DateTimeOffset? Origin { get; init; }

    public GeoPoint? Epicentre { get; init; }

    public double? DepthKm { get; init; }

    public double? Magnitude { get; init; }

    /// <summary>False for a record header's magnitude, which in Japan is JMA's.</summary>
    public bool IsMomentMagnitude { get; init; }
}
