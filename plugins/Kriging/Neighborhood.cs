namespace SiteAmpGeo.Plugins.Kriging;

internal enum NeighborhoodKind
{
    All,
    Nearest,

    /// <summary>Overlapping patches of stations, blended.</summary>
    Patches,
}

/// <summary>The stations that an estimate uses.</summary>
/// <param name="Kind">How they are chosen.</param>
/// <param name="Count">How many there are, or about how many a patch has.</param>
internal sealed record Neighborhood(NeighborhoodKind Kind, int Count)
{
    /// <summary>As a kriger takes it: null for all.</summary>
    public int? Limit => Kind == NeighborhoodKind.All ? null : Count;
}
