namespace SiteAmpGeo.Sdk;

/// <summary>Layered ground: at named sites, or anywhere from a model.</summary>
public sealed class Profiles
{
    private readonly Func<Locations, Profile?[]>? model;

    public Profiles(IEnumerable<Profile> sites) => Sites = [.. sites];

    /// <param name="model">Gives the ground at each location, or null outside the model. Called on several threads.</param>
    public Profiles(Func<Locations, Profile?[]> model) => (Sites, this.model) = ([], model);

    /// <summary>Empty for a model.</summary>
    public ImmutableArray<Profile> Sites { get; }

    public bool IsModel => model is not null;

    /// <summary>How messages name it.</summary>
    public string Source { get; init; } = "the profiles";

    /// <summary>A model's ground at each location. Locations in one cell of the model may share one instance.</summary>
    public IReadOnlyList<Profile?> At(Locations locations) =>
        model?.Invoke(locations)
        ?? throw new BadInputException(
            $"{Source} holds profiles of single sites, but a model that covers an area is needed."
        );
}

/// <summary>The ground at one site, from the surface down.</summary>
public sealed record Profile
{
    /// <param name="site">The site's name.</param>
    /// <param name="layers">Only the last may be infinitely thick.</param>
    public Profile(string site, IEnumerable<Layer> layers)
    {
        (Site, Layers) = (site, [.. layers]);
        if (
            Layers.IsEmpty
            || Layers.Any(layer => !(layer.Thickness > 0 && layer.Vs > 0))
            || Layers.SkipLast(1).Any(layer => layer.IsHalfSpace)
        )
        {
            throw new ArgumentException(
                $"The profile of {site} needs layers of positive thickness and Vs, with no half-space but the last.",
                nameof(layers)
            );
        }
    }

    public string Site { get; init; }

    public ImmutableArray<Layer> Layers { get; }

    public GeoPoint? Position { get; init; }

    /// <summary>False for a log that simply ends.</summary>
    public bool HasHalfSpace => Layers[^1].IsHalfSpace;

    /// <summary>Metres to the half-space, or to the end of the log.</summary>
    public double Depth => Layers.Where(layer => !layer.IsHalfSpace).Sum(layer => layer.Thickness);
}

/// <param name="Thickness">In metres; infinite for a half-space.</param>
/// <param name="Vs">S-wave speed in m/s.</param>
/// <param name="Density">In t/m3, if known.</param>
public readonly record struct Layer(double Thickness, double Vs, double? Density = null)
{
    /// <summary>As a fraction of critical, if given.</summary>
    public double? Damping { get; init; }

    /// <summary>P-wave speed in m/s, if known.</summary>
    public double? Vp { get; init; }

    /// <summary>The standard penetration test's blow count, if known.</summary>
    public double? NValue { get; init; }

    public bool IsHalfSpace => double.IsPositiveInfinity(Thickness);
}
