using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>A row for each site, which sums up the motions at each strength.</summary>
internal static class StationLayer
{
    public static Table Of(Study study, RunContext context)
    {
        var sites = study.Sites.All;
        List<Column> columns =
        [
            .. RunTables.SoilColumns(sites),
            new Column("base_depth_m", sites.Select(site => site.Depth)),
            new Column("base_vs", sites.Select(site => site.HalfSpace.Vs)) { Quantity = new() { Unit = "m/s" } },
        ];

        string SuffixOf(Strength strength) => study.Strengths.Length == 1 ? "" : $"_{strength.Tag}";
        foreach (var suites in study.Suites.GroupBy(suite => suite[0].Run.Strength))
            columns.AddRange(SuiteColumns.Of(study, [.. suites], SuffixOf(suites.Key)));

        if (sites.Any(site => site.Log.HasEstimatedVs))
            columns.AddRange(Avs30Error.Columns([.. sites.Select(site => site.Log)]));

        // Where the logs have their places, a project's points are for its maps.
        bool arePlaced = sites.All(site => site.Log.Position is not null);
        var listed = study.Options.Sites ?? (arePlaced ? null : context.PointLayer);
        var places = SiteNames.Layer([.. sites.Select(site => (site.Name, site.Log.Position))], listed, context);
        return places.With(columns).WithLegend(new Legend("PGA at the surface", $"pga{SuffixOf(study.Strengths[^1])}"));
    }
}
