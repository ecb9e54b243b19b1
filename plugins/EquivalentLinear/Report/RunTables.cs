using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The tables that have a row for each run.</summary>
internal static class RunTables
{
    public static Table Runs(Study study)
    {
        var rows = study.Responses;
        Column Input(Measure measure) =>
            new($"input_{measure}", rows.Select(row => row.Input(measure))) { Quantity = study.OfInput(measure) };

        return new Table([
            .. Keys([.. rows.Select(row => row.Run)]),
            Input(Measure.Pga),
            Input(Measure.Pgv),
            .. SuiteColumns.Of(study, [.. rows.Select(row => new[] { row })], suffix: ""),
            new Column("max_strain_depth_m", rows.Select(row => row.MaxStrainDepth)),
            new Column("iterations", rows.Select(row => row.Iterations)),
            new Column("converged", rows.Select(row => row.Doubts.HasFlag(Doubts.NotConverged) ? "no" : "yes")),
        ]);
    }

    /// <summary>In the columns of region-sector's records, with the motions as events and the input as Sr.</summary>
    public static Table Records(Study study)
    {
        var rows = study.Measures.SelectMany(_ => study.Responses, (measure, response) => (measure, response)).ToList();
        var runs = rows.ConvertAll(row => row.response.Run);
        return new Table([
            new Column("event", runs.Select(run => run.Motion.Name)),
            new Column("station", runs.Select(run => run.Site.Name)),
            new Column("measure", rows.Select(row => row.measure.ToString())),
            .. SoilColumns(runs.ConvertAll(run => run.Site)),
            new Column("sr", rows.Select(row => row.response.Input(row.measure))),
            new Column("f", rows.Select(row => row.response.Factor(row.measure))),
            new Column("reference_ground", rows.Select(_ => study.Sites.Ground)),
            new Column("simulated", rows.Select(_ => "yes")),
            new Column("flags", rows.Select(row => DoubtReport.FlagsOf(row.response))),
        ]);
    }

    public static Column[] Keys(IReadOnlyList<Run> runs) =>
        [
            new Column("site", runs.Select(run => run.Site.Name)),
            new Column("motion", runs.Select(run => run.Motion.Name)),
            new Column("level", runs.Select(run => run.Strength.Of is null ? double.NaN : run.Strength.Value)),
            new Column("scale", runs.Select(run => run.Scale)),
        ];

    public static Column[] SoilColumns(IReadOnlyList<Site> sites) =>
        [
            new Column("avs30", sites.Select(site => site.Avs30)) { Quantity = SoilIndices.Avs30Quantity },
            new Column("sn", sites.Select(site => site.Sn)) { Quantity = SoilIndices.SnQuantity },
        ];
}
