namespace SiteAmpGeo.IO;

/// <summary>The logs of one file: those with Vs, those with N values in its place, and those at fault.</summary>
internal sealed record LogFile
{
    public ImmutableList<Profile> Sites { get; init; } = [];

    public ImmutableList<Boring> Borings { get; init; } = [];

    public ImmutableList<BadSite> BadSites { get; init; } = [];

    public bool IsSynthetic { get; init; }

    /// <summary>The format holds one hole, whose name need only be its own within its job.</summary>
    public bool IsOneHole { get; init; }

    public IEnumerable<string> Names => [.. Sites.Select(log => log.Site), .. Borings.Select(boring => boring.Site)];

    /// <summary>Adds a hole with its short gaps bridged: as a profile, if every layer has a Vs.</summary>
    public LogFile With(Boring hole)
    {
        var boring = UntestedLayers.Bridged(hole);
        if (boring.Layers.All(layer => layer.Vs > 0))
            return this with { Sites = Sites.Add(boring.ToProfile(boring.Layers)) };
        return this with { Borings = Borings.Add(boring) };
    }

    public LogFile Renamed(Func<string, string> rename) =>
        this with
        {
            Sites = Sites.ConvertAll(log => log with { Site = rename(log.Site) }),
            Borings = Borings.ConvertAll(boring => boring with { Site = rename(boring.Site) }),
        };
}
