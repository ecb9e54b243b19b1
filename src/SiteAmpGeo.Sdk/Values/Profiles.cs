namespace SiteAmpGeo.Sdk;

/// <summary>Layered ground: at named sites, or anywhere from a model.</summary>
public sealed class Profiles
{
    private readonly Func<Locations, Profile?[]>? model;

    public Profiles(IEnumerable<Profile> sites) => Logs = [.. sites];

    /// <param name="model">
    /// Gives the ground at each location, or null outside the model. Called on several threads.
    /// </param>
    public Profiles(Func<Locations, Profile?[]> model)
    {
        Logs = [];
        this.model = model;
    }

    /// <summary>Empty for a model.</summary>
    /// <exception cref="BadInputException">There are <see cref="Borings"/>, which would be passed over.</exception>
    public ImmutableArray<Profile> Sites => Borings.IsEmpty ? Logs : throw LackOfVs();

    /// <summary>The sites with a Vs in every layer, for a step that also takes the <see cref="Borings"/>.</summary>
    public ImmutableArray<Profile> Logs { get; }

    /// <summary>The sites that have N values in place of Vs.</summary>
    public ImmutableArray<Boring> Borings { get; init; } = [];

    /// <summary>The sites that could not be read. The host stops the run for them, or names them as left out.</summary>
    public ImmutableArray<BadSite> BadSites { get; init; } = [];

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

    private BadInputException LackOfVs() =>
        new(
            $"{Source} has N values but no S-wave speed, in some or all layers of "
                + $"{Words.Some([.. Borings.Select(boring => boring.Site)])}. Give a column vs, or estimate it with "
                + "'siteamp estimate-vs' and give the profiles that this writes."
        );
}
