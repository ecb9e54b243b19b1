namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>A sublayer as one horizontal of a run leaves it, with its peak strain.</summary>
internal sealed record Slice(Run Run, string Component, Sublayer Sublayer, SoilState State, double Strain)
{
    public static IEnumerable<Slice> Of(Run run, Detail detail) =>
        run.Site.Sublayers.Select(
            (sublayer, i) =>
                new Slice(run, detail.Component, sublayer, detail.Solution.States[i], detail.Solution.Strains[i])
        );
}
