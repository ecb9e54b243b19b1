using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>The stations' ground and composite parameters, by name.</summary>
internal sealed class CheckStations
{
    private readonly Dictionary<string, Profile> logs;
    private readonly Composite[] composites;
    private readonly FitOrigin[] origins;
    private readonly Dictionary<string, int> compositeRows;
    private readonly double? baseVs;

    public CheckStations(CompositeCheckOptions options)
    {
        logs = options.Profiles.ByName();
        composites = Composite.Read(options.Sites);
        origins = FitOrigin.Read(options.Sites);
        baseVs = options.BaseVs;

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
        var mismatched = known.FindAll(EndsAtOtherGround);
        BadInputException.ThrowIf(
            mismatched.Count > 0,
            "profiles",
            $"The profile of {Words.Some(mismatched)} does not end at the bedrock that its composite is from, "
                + "so the two factors cannot be compared. Give profiles that reach it, say where it is with base-vs, "
                + "or remove those stations from sites."
        );

        context.WarnOf(
            known.Where(site => BedrockOf(site).Vs < GroundRules.SeismicBedrockVs),
            "A profile ends above seismic bedrock, so its factors are from its last layer. "
                + "The comparison holds only if its composite is from there too"
        );
        context.WarnOf(
            known.Where(site => LogOf(site).Layers.Any(layer => layer.Density is null)),
            $"A missing density is taken as {GroundRules.DensityRule}"
        );

        return [.. recordings.Where(recording => IsKnown(recording.Site))];
    }

    /// <summary>The ground down to its bedrock, which is the half-space.</summary>
    public SoilColumn ColumnOf(string site) => new(GroundOf(site));

    public (double Depth, double Vs) BedrockOf(string site)
    {
        var ground = GroundOf(site);
        return (ground.Depth, ground.Layers[^1].Vs);
    }

    public Composite CompositeOf(string site) => composites[compositeRows[Words.Key(site)]];

    private bool IsKnown(string site) =>
        logs.ContainsKey(Words.Key(site)) && compositeRows.ContainsKey(Words.Key(site));

    private bool EndsAtOtherGround(string site)
    {
        var fittedSpan = origins[compositeRows[Words.Key(site)]].Span;
        return fittedSpan != SpectrumSpan.Unstated && fittedSpan != GroundRules.SpanFrom(BedrockOf(site).Vs);
    }

    private Profile GroundOf(string site)
    {
        var ground = GroundRules.Complete(LogOf(site)).Profile;
        if (baseVs is not { } leastVs)
            return ground;

        var above = ground.Layers.TakeWhile(layer => layer.Vs < leastVs).ToList();
        BadInputException.ThrowIf(
            above.Count == ground.Layers.Length,
            "base-vs",
            $"The profile of {site} has no layer with Vs of {leastVs} m/s or more. Lower base-vs, or give a deeper one."
        );
        var bedrock = ground.Layers[above.Count] with { Thickness = double.PositiveInfinity };
        return new Profile(site, [.. above, bedrock]);
    }

    private Profile LogOf(string site) => logs[Words.Key(site)];
}
