namespace SiteAmpGeo.Sdk;

/// <summary>One named quantity of a <see cref="Surface"/>.</summary>
public sealed record Band(string Name)
{
    /// <summary>How many deviations a 95 % interval reaches to each side.</summary>
    public const double Z95 = 1.959963984540054;

    /// <summary>For legends. The name serves where there is none.</summary>
    public string? Title { get; init; }

    public Quantity Quantity { get; init; } = Quantity.Unstated;

    /// <summary>The scale on which errors are normal. The values themselves are never transformed.</summary>
    public Scale Scale { get; init; }

    public BandRole Role { get; init; }

    /// <summary>
    /// The band of the same surface that holds this one's standard deviation, on <see cref="Scale"/>.
    /// </summary>
    public string? Uncertainty { get; init; }

    /// <summary>
    /// An error that this band's standard deviation leaves out, such as "shape error". Null if none is known.
    /// </summary>
    public string? OmittedError { get; init; }

    /// <summary>What a reader must know of each value. A table of points has it in a column of its own.</summary>
    public string? Caution { get; init; }

    /// <summary>For an amplification, or its peak frequency: the two levels of ground that it relates.</summary>
    public SpectrumSpan Span { get; init; }

    /// <summary>Set if it is one period or frequency of a spectrum.</summary>
    public Ordinate? Ordinate { get; init; }

    /// <summary>For <see cref="BandRole.Class"/>: what the values 1, 2, ... mean.</summary>
    public IReadOnlyList<Category> Categories { get; init; } = [];

    /// <summary>This band, and a band <c>NAME_sd</c> for its standard deviation.</summary>
    public IReadOnlyList<Band> WithDeviation()
    {
        string? unit = Scale == Scale.Log10 ? "log10" : Quantity.Unit;
        var deviation = new Band($"{Name}_sd")
        {
            Title = $"SD: {Title ?? Name}",
            Role = BandRole.Deviation,
            Quantity = new Quantity { Unit = unit },
        };
        var estimate = this with { Uncertainty = deviation.Name };
        return [estimate, OmittedError is null ? deviation : deviation.WithCaution($"too small: omits {OmittedError}")];
    }

    /// <summary>The same band with a <see cref="Caution"/>, which also ends its title.</summary>
    public Band WithCaution(string caution) => this with { Title = $"{Title ?? Name} ({caution})", Caution = caution };
}

/// <summary>Decides how a band is stored and coloured.</summary>
public enum BandRole
{
    Estimate,
    Deviation,
    Probability,

    /// <summary>Whole numbers from 1 to 255.</summary>
    Class,
}
