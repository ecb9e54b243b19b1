namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Where the hazard is given.</summary>
/// <param name="Sites">Those that get curves. Null on a map of many cells.</param>
/// <param name="AreMapped">The host evaluates bands, on its grid or at its points.</param>
internal sealed record HazardPlaces(Table? Sites, bool AreMapped)
{
    /// <summary>Up to so many cells of a mesh also get curves at their centres.</summary>
    private const int FewCells = 8;

    /// <summary>The user's points or area come first, then the factors' own sites, and then the curves'.</summary>
    public static HazardPlaces Choose(CurveSource curves, FactorSource factors, RunContext context)
    {
        if (context.PointLayer is { } points)
            return new HazardPlaces(points, AreMapped: true);

        // A project's cell may be meant for its other steps, so it does not rule out factors of single sites.
        var factorSites = factors.SitesOfItsOwn(curves);
        if (context.IsMapAskedFor && (factors.FitsMap || factorSites is null))
            return Map(null, factors);
        if (factorSites is not null)
            return new HazardPlaces(factorSites, AreMapped: false);

        return curves.Sites switch
        {
            null => Map(null, factors),
            { AreCells: true } cell when context.Grid is { Columns: 1, Rows: 1 } => new HazardPlaces(
                cell.Points,
                AreMapped: false
            ),
            { AreCells: true } cells => Map(cells.Count <= FewCells ? cells.Points : null, factors),
            { ArePlaced: false, Count: 1 } when context.Grid is not null => Map(null, factors),
            var sites => new HazardPlaces(sites.Points, AreMapped: false),
        };
    }

    private static HazardPlaces Map(Table? sites, FactorSource factors)
    {
        factors.RequireFitForMap();
        return new HazardPlaces(sites, AreMapped: true);
    }
}
