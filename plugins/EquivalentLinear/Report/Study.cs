using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Every run's response, in order of site, then strength, then motion.</summary>
internal sealed record Study(
    EquivalentLinearOptions Options,
    SiteSet Sites,
    InputMotion[] Motions,
    Response[] Responses
)
{
    public Strength[] Strengths { get; } = Options.Strength.All;

    /// <summary>The responses to all motions, of each site at each strength.</summary>
    public Response[][] Suites { get; } = [.. Responses.Chunk(Motions.Length)];

    /// <summary>That of the levels comes first.</summary>
    public Measure[] Measures => [.. Motions[0].Shaking.Measures.OrderBy(one => one != Options.Strength.Measure)];

    public bool HasIntensity => Motions.Any(motion => motion.Components.Count == 2);

    public static double GeometricMean(IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));

    public static Quantity AtSurface(Measure measure) =>
        measure.Quantity with
        {
            ReferenceGround = ReferenceGround.Surface.ToString(),
        };

    public Quantity OfInput(Measure measure) => measure.Quantity with { ReferenceGround = Sites.Ground };

    public Quantity OfFactor(Measure measure) => OfInput(measure) with { Unit = "ratio" };

    /// <summary>Names a run by what tells it from the others.</summary>
    public string NameOf(Run run)
    {
        List<string> parts = [];
        if (Sites.All.Length > 1 || Responses.Length == 1)
            parts.Add(run.Site.Name);
        if (Motions.Length > 1)
            parts.Add(run.Motion.Name);
        if (Strengths.Length > 1)
            parts.Add(run.Strength.Tag);
        return string.Join('_', parts);
    }

    public string NameOf(Run run, Detail detail) =>
        run.Motion.Components.Count == 1 ? NameOf(run) : $"{NameOf(run)}_{detail.Component}";
}
