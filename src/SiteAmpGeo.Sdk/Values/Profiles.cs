namespace SiteAmpGeo.Sdk;

/// <summary>Layered ground: at named sites, or anywhere from a model.</summary>
public sealed class Profiles
{
    private readonly Func<Locations, Profile?[]>? model;

    public Profiles(IEnumerable<Profile> sites) => Sites = [.. sites];

    /// <param name="model">
    /// Gives the ground at each location, or null outside the model. Called on several threads.
    /// </param>
    public Profiles(Func<Locations, Profile?[]> model)
    {
        Sites = [];
        this.model = model;
    }

    /// <summary>Empty for a model.</summary>
    public ImmutableArray<Profile> Sites { get; }

    public bool IsModel => model is not null;

    /// <summary>
    /// What a model is made of, from the top down, though a place may lack some of it. Empty if that is not known.
    /// </summary>
    public IReadOnlyList<Layer> Materials { get; init; } = [];

    /// <summary>How messages name it.</summary>
    public string Source { get; init; } = "the profiles";

    /// <summary>A model's ground at each location. Locations in one cell of the model may share one instance.</summary>
    public IReadOnlyList<Profile?> At(Locations locations) =>
        model?.Invoke(locations)
        ?? throw new BadInputException(
            $"{Source} holds profiles of single sites, but a model that covers an area is needed."
        );
}
