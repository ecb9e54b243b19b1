namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What <see cref="SiteOptions"/> come to: a factor and its scatter, at any place and level.</summary>
internal sealed record SiteResponse
{
    private readonly RunContext context;
    private readonly SoilMap soil;
    private readonly ObservedTerms? observed;

    private SiteResponse(SiteOptions options, ReferenceMotion motion, RunContext context)
    {
        this.context = context;
        Motion = motion;
        Terms = new SoilTerms(ModelChoice.From(options, motion, context));
        Strength = options.SiteStrength ?? 1;
        soil = new SoilMap(options, Model, context);
        observed = options.Observed is null ? null : new ObservedTerms(options, Terms, soil, context);
    }

    public SoilTerms Terms { get; }

    public AmplitudeModel Model => Terms.Model;

    public ReferenceMotion Motion { get; }

    /// <summary>Multiplies the log of every place's factor.</summary>
    public double Strength { get; init; }

    public double SoilSpread => soil.Spread;

    /// <summary>Whether some places may have another strength than 1.</summary>
    public bool IsScaled => soil.IsProxy || Strength != 1;

    public bool HasObserved => observed is not null;

    /// <summary>Without the model's own scatter, a deviation holds only the errors that were stated.</summary>
    public bool HasDeviation => Model.Sigma is not null || soil.HasStatedError || observed is { HasDeviation: true };

    /// <summary>Takes the motion from its own unit to that of the model's measure.</summary>
    public double ToModelsUnit => Motion.FactorToUnitOf(Model.Measure);

    /// <param name="options">As the user gave them.</param>
    /// <param name="motion">What the motion on reference ground says of itself, which may be nothing.</param>
    /// <param name="context">Takes the warnings.</param>
    public static SiteResponse From(SiteOptions options, Quantity motion, RunContext context) =>
        new(options, ReferenceMotion.From(motion, options), context);

    public SiteList At(Locations at, RunContext listener)
    {
        var soils = soil.At(at, listener);
        var sites = new SiteList(this, soils, observed?.At(at, soils, listener));
        if (IsScaled && sites.AnyIsWeakened)
        {
            listener.Warn(
                "The site term is weakened, which lowers the median motion on soft ground. "
                    + "For design, allow for its wider deviation, or compare a run at full strength."
            );
        }

        return sites;
    }

    /// <summary>Describes the model in the notes and the summary.</summary>
    public void AddTo(Result result)
    {
        result.Notes.Add(Model.Describe());
        result.Summary["measure"] = Model.Measure.ToString();
        result.Summary["reference_ground"] = Model.Ground.ToString();
        result.Summary["basis"] = Model.Basis;
        foreach (var (name, value) in Coefficients.Names.Zip(Model.Coefficients.All))
            result.Summary[name] = value;

        result.Summary["site_strength"] = Strength;
        if (soil.IsProxy || Strength < 1)
            result.Summary["soil_spread"] = soil.Spread;
        else
            context.PassOver("soil-spread", "It serves only a proxy's soil-error, or a strength under 1.");
        observed?.AddTo(result);
        if (!soil.HasStatedError && !IsScaled && !HasObserved)
            result.AddCaveat("The soil's factor is at full strength. If the soil is only inferred, see soil-error.");
    }
}
