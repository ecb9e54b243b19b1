namespace SiteAmpGeo.Sdk;

/// <summary>A log of N values and soils, in which some or all of the layers have no Vs.</summary>
/// <param name="Site">The site's name.</param>
/// <param name="Layers">From the surface down. A Vs that was not measured is NaN.</param>
public sealed record Boring(string Site, ImmutableArray<Layer> Layers)
{
    /// <inheritdoc cref="Profile.IsLabelled"/>
    public bool IsLabelled { get; init; } = true;

    public GeoPoint? Position { get; init; }

    /// <inheritdoc cref="Profile.WaterDepth"/>
    public double? WaterDepth { get; init; }

    /// <summary>The thickness of the layers that had no test, and took the N value of a neighbour.</summary>
    public double BorrowedMetres { get; init; }

    /// <summary>This site's ground, as layers that all have a Vs.</summary>
    public Profile ToProfile(IEnumerable<Layer> layers) =>
        new(Site, layers)
        {
            IsLabelled = IsLabelled,
            Position = Position,
            WaterDepth = WaterDepth,
        };
}
