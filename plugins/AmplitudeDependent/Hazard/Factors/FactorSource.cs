using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The factors of a run, at any place: by a model and a soil, or from a table. Thread-safe.</summary>
internal abstract class FactorSource
{
    protected static readonly double Ln10 = Math.Log(10);

    public abstract Measure Measure { get; }

    /// <summary>What the factor is a guess beyond, for warnings.</summary>
    public abstract string Range { get; }

    /// <summary>The table is in OpenQuake's layout.</summary>
    public virtual bool IsOpenQuakes => false;

    /// <summary>It can say which factor serves at each cell of a map.</summary>
    public virtual bool FitsMap => true;

    public static FactorSource From(AmplifiedHazardOptions options, CurveSource curves, RunContext context) =>
        options.Factors is { } table
            ? new TableFactors(table, options, curves, context)
            : new ModelFactors(options, curves, context);

    /// <summary>Gives each place's factor by its index, or null where it has none.</summary>
    public abstract Func<int, FactorCurve?> At(Locations at);

    /// <summary>The places that it is about, if they are to be worked out in place of the curves' own.</summary>
    public virtual Table? SitesOfItsOwn(CurveSource curves) => null;

    public virtual void RequireFitForMap() { }

    /// <summary>Says what the factor is, and which scatter is added.</summary>
    public abstract void AddTo(Result result);

    protected static void AddScatterTo(Result result, AmplifiedHazardOptions options, string name, string note)
    {
        (result.Summary["scatter"], string said) = options switch
        {
            { AddedSigma: { } sigma } => ("given", $"{sigma} in log10, as added-sigma says."),
            { Scatter: AddedScatter.None } => ("none", "none, as scatter says."),
            _ => (name, note),
        };
        result.AddCaveat($"Scatter added to the bedrock curves' own: {said}");
    }
}
