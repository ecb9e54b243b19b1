namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What <see cref="SiteOptions"/> come to: a factor and its scatter, at any place and level.</summary>
internal sealed class SiteResponse
{
    private readonly SoilMap soil;

    private SiteResponse(SiteOptions options, ReferenceMotion motion, RunContext context)
    {
        Motion = motion;
        Model = ModelChoice.From(options, motion, context);
        soil = new SoilMap(options.Soil!, Model);
    }

    public AmplitudeModel Model { get; }

    public ReferenceMotion Motion { get; }

    /// <summary>Takes the motion from its own unit to that of the model's measure.</summary>
    public double ToModelsUnit => Motion.FactorToUnitOf(Model.Measure);

    /// <param name="options">As the user gave them.</param>
    /// <param name="motion">What the motion on reference ground says of itself, which may be nothing.</param>
    /// <param name="context">Takes the warnings.</param>
    public static SiteResponse From(SiteOptions options, Quantity motion, RunContext context) =>
        new(options, ReferenceMotion.From(motion, options), context);

    /// <summary>Null for a place that lacks a usable soil.</summary>
    public Site?[] At(Locations at, RunContext context) =>
        Array.ConvertAll(soil.At(at, context), Site? (found) => found is { } known ? new Site(Model, known) : null);

    /// <summary>Describes the model in the notes and the summary.</summary>
    public void AddTo(Result result)
    {
        result.Notes.Add(Model.Describe());
        result.Summary["measure"] = Model.Measure.ToString();
        result.Summary["reference_ground"] = Model.Ground.ToString();
        result.Summary["basis"] = Model.Basis;
        foreach (var (name, value) in Coefficients.Names.Zip(Model.Coefficients.All))
            result.Summary[name] = value;
    }
}
