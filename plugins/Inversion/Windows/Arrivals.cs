namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>When the waves arrive, in seconds from the start of a record.</summary>
/// <param name="P">The P wave. What comes before it is noise.</param>
/// <param name="S">The S wave.</param>
internal sealed record Arrivals(double P, double S)
{
    /// <summary>The user gave S.</summary>
    public bool IsPicked { get; init; }

    /// <summary>Why an estimated S may be wrong, in words; null if nothing speaks against it.</summary>
    public string? Doubt { get; init; }
}
