namespace SiteAmpGeo.Plugins.EquivalentLinear;

[Estimator(
    "equivalent-linear",
    "The response of layered soil to strong motions, with modulus and damping that depend on strain.",
    Source = "Schnabel, Lysmer and Seed (1972); Hardin and Drnevich (1972); Darendeli (2001).",
    Title = "Equivalent-linear response",
    Task = EstimatorTask.Ground
)]
[Output("runs", ValueKind.Table, "A row for each site, motion and level: the measures, the strain and any flags.")]
[Output("stations", ValueKind.Table, "A row for each site, for kriging: geometric means over the motions.")]
[Output("records", ValueKind.Table, "The factor of each run and measure, for amplitude-fit.")]
[Output("factors", ValueKind.Table, "Each site's factor by level, for amplified-hazard.")]
[Output("surface", ValueKind.Records, "With details: the acceleration at the surface.")]
[Output("horizontals*", ValueKind.Table, "With details: a run's two horizontals at the surface, in one file.")]
[Output("layers", ValueKind.Table, "With details: strain, modulus and damping by depth.")]
[Output("profiles", ValueKind.Profiles, "With details: the softened ground, for transfer-function.")]
internal sealed class EquivalentLinearEstimator : IEstimator<EquivalentLinearOptions>
{
    private const int MostRunsInDetail = 20;

    public Result Run(EquivalentLinearOptions options, RunContext context)
    {
        var sites = new SiteSet(options, context);
        var meter = new Meter(options.Periods);
        var motions = MotionReader.Read(options, meter, context);
        options.Strength.WarnIfInG(context);

        var strengths = options.Strength.All;
        Run[] runs =
        [
            .. from site in sites.All
            from strength in strengths
            from motion in motions
            select new Run(site, motion, strength),
        ];

        context.BeginStage("carrying the motions to the surface");
        using var solver = new Solver(options.Method, meter, options.Details || runs.Length <= MostRunsInDetail);
        var responses = context.Map(runs, run => solver.Solve(run, context.Cancellation));

        var study = new Study(options, sites, motions, responses);
        DoubtReport.Warn(study, context);
        return StudyReport.Of(study, context);
    }
}
