using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The stations' ground and composite parameters, by name.</summary>
internal sealed class CheckStations
{
    private readonly Dictionary<string, Profile> logs;
    private readonly Composite[] composites;
    private readonly Dictionary<string, int> compositeRows;

    public CheckStations(CompositeCheckOptions options)
    {
        logs = options.Profiles.ByName();
        composites = Composite.Read(options.Sites);

        var rows = Enumerable.Range(0, composites.Length);
        compositeRows = SiteNames.Index(rows, options.Sites.NameOf, options.Sites.Source);
    }

    /// <summary>The recordings at stations that have both. It warns of the rest, and of doubtful ground.</summary>
    public List<Recording> KeepKnown(IReadOnlyList<Recording> recordings, RunContext context)
    {
        var sites = recordings.Select(recording => recording.Site).Distinct().ToList();
        context.WarnOf(
            sites.Where(site => !IsKnown(site)),
            "A station has no profile or no composite parameters, and is left out"
        );

        var known = sites.FindAll(IsKnown);
        context.WarnOf(
            known.Where(site => LogOf(site).Layers[^1].Vs < GroundRules.SeismicBedrockVs),
            "A profile ends above seismic bedrock, so its factors are from its last layer"
        );
        context.WarnOf(
            known.Where(site => LogOf(site).Layers.Any(layer => layer.Density is null)),
            $"A missing density is taken as {GroundRules.DensityRule}"
        );

        return [.. recordings.Where(recording => IsKnown(recording.Site))];
    }

    public SoilColumn ColumnOf(string site) => new(GroundRules.Complete(LogOf(site)).Profile);

    public Composite CompositeOf(string site) => composites[compositeRows[Words.Key(site)]];

    private bool IsKnown(string site) =>
        logs.ContainsKey(Words.Key(site)) && compositeRows.ContainsKey(Words.Key(site));

    private Profile LogOf(string site) => logs[Words.Key(site)];
}
