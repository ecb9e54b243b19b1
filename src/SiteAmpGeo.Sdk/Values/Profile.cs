namespace SiteAmpGeo.Sdk;

/// <summary>The ground at one site, from the surface down.</summary>
public sealed record Profile
{
    /// <param name="site">The site's name.</param>
    /// <param name="layers">Only the last may be infinitely thick.</param>
    public Profile(string site, IEnumerable<Layer> layers)
    {
        Site = site;
        Layers = [.. layers];

        bool allArePositive = Layers.All(layer => layer.Thickness > 0 && layer.Vs > 0);
        bool hasHalfSpaceAboveLast = Layers.SkipLast(1).Any(layer => layer.IsHalfSpace);
        if (Layers.IsEmpty || !allArePositive || hasHalfSpaceAboveLast)
        {
            throw new ArgumentException(
                $"The profile of {site} needs layers of positive thickness and Vs, with no half-space but the last.",
                nameof(layers)
            );
        }
    }

    public string Site { get; init; }

    /// <summary>
    /// False if <see cref="Site"/> only stands in for a station's name, as that of a file does. Alone, such a log
    /// serves for any station.
    /// </summary>
    public bool IsLabelled { get; init; } = true;

    public ImmutableArray<Layer> Layers { get; }

    public GeoPoint? Position { get; init; }

    /// <summary>
    /// Metres of soil at the top that the source does not describe, as above J-SHIS's deep model. The first layer
    /// stands in for them, so that depths stay below the ground surface.
    /// </summary>
    public double MissingSoil { get; init; }

    /// <summary>Metres from the surface down to the water table, if the log has it.</summary>
    public double? WaterDepth { get; init; }

    public bool HasEstimatedVs => Layers.Any(layer => layer.IsVsEstimated);

    /// <summary>False for a log that simply ends.</summary>
    public bool HasHalfSpace => Layers[^1].IsHalfSpace;

    /// <summary>Metres to the half-space, or to the end of the log.</summary>
    public double Depth => Layers.Where(layer => !layer.IsHalfSpace).Sum(layer => layer.Thickness);
}
