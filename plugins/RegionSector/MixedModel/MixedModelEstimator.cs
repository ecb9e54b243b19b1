using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.RegionSector;

[Estimator(
    "mixed-model",
    "Fit a linear model with nested or crossed random terms, such as those of events and stations.",
    Source = "Bates, Mächler, Bolker and Walker (2015).",
    Title = "Mixed model",
    Task = EstimatorTask.SiteEffects
)]
[Output("coefficients", ValueKind.Table, "The fixed terms, with standard errors.")]
[Output("terms", ValueKind.Table, "Each level's term and its conditional deviation.")]
internal sealed class MixedModelEstimator : IEstimator<MixedModelOptions>
{
    private const int DigitsInNote = 4;

    /// <summary>A mark of our own: a residual deviation under this share of a group's has all but vanished.</summary>
    private const double LeastResidualShare = 1e-4;

    public Result Run(MixedModelOptions options, RunContext context)
    {
        var observations = new Observations(options, context);
        var fit = observations.Fit(options.Likelihood, context);
        WarnOfNoResidual(fit, options, context);

        var result = new Result
        {
            Tables =
            {
                ["coefficients"] = CoefficientTable(fit, options.Fixed),
                ["terms"] = TermTable(fit, options.Groups),
            },
            Summary =
            {
                ["rows"] = observations.Count,
                ["criterion"] = fit.Criterion,
                ["sigma_residual"] = fit.Sigma,
            },
            Notes = { DescribeDeviations(fit, options.Groups) },
        };
        foreach (var (group, term) in options.Groups.Zip(fit.Terms))
            result.Summary[$"sigma_{group}"] = term.Sigma;
        return result;
    }

    private static void WarnOfNoResidual(MixedFit fit, MixedModelOptions options, RunContext context)
    {
        if (fit.Sigma < LeastResidualShare * fit.Terms.Max(term => term.Sigma))
        {
            context.Warn(
                $"{options.Table.Source}: the groups leave next to nothing of {options.Response}, "
                    + "so the deviations cannot be trusted. Remove repeated rows, or leave out the finest group."
            );
        }
    }

    private static Table CoefficientTable(MixedFit fit, IReadOnlyList<string> fixedNames) =>
        new([
            new Column("term", fixedNames.Prepend("intercept")),
            new Column("coefficient", fit.Coefficients),
            new Column("standard_error", fit.StandardErrors),
        ]);

    private static Table TermTable(MixedFit fit, IReadOnlyList<string> groups)
    {
        List<TermRow> rows = [];
        foreach (var (group, term) in groups.Zip(fit.Terms))
        {
            foreach (var (level, effect) in term.Effects)
                rows.Add(new TermRow(group, level, effect));
        }

        return new Table([
            new Column("group", rows.Select(row => row.Group)),
            new Column("level", rows.Select(row => row.Level)),
            new Column("rows", rows.Select(row => row.Effect.Count)),
            new Column("term", rows.Select(row => row.Effect.Value)),
            new Column("term_sd", rows.Select(row => row.Effect.Deviation)),
        ]);
    }

    private static string DescribeDeviations(MixedFit fit, IReadOnlyList<string> groups)
    {
        var phrases = groups.Zip(fit.Terms, (group, term) => $"{group} {Numeral.Format(term.Sigma, DigitsInNote)}");
        string ofGroups = string.Join(", ", phrases);
        return $"Deviations: {ofGroups}, residual {Numeral.Format(fit.Sigma, DigitsInNote)}.";
    }

    private readonly record struct TermRow(string Group, string Level, RandomEffect Effect);
}
