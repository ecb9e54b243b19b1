using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.RegionSector;

internal sealed record MixedModelOptions
{
    [Option("A row for each observation.")]
    public required Table Table { get; init; }

    [Option("The column to explain.", ColumnOf = nameof(Table))]
    public required string Response { get; init; }

    [Option("The columns that it follows linearly. An intercept is always fitted.", ColumnOf = nameof(Table))]
    public IReadOnlyList<string> Fixed { get; init; } = [];

    [Option("The columns whose levels each get a random term. Write event:sector for one that is nested in another.")]
    public required IReadOnlyList<string> Groups { get; init; }

    [Option("What the fit maximises.")]
    public Likelihood Likelihood { get; init; } = Likelihood.Reml;
}

[Estimator(
    "mixed-model",
    "Fit a linear model with nested or crossed random terms, such as those of events and stations.",
    Source = "Bates, Mächler, Bolker and Walker (2015)."
)]
[Output("coefficients", ValueKind.Table, "The fixed terms, with standard errors.")]
[Output("terms", ValueKind.Table, "Each level's term and its conditional deviation.")]
internal sealed class MixedModelEstimator : IEstimator<MixedModelOptions>
{
    public Result Run(MixedModelOptions options, RunContext context)
    {
        var table = options.Table;
        var numbers = options.Fixed.Prepend(options.Response).Select(table.Numbers).ToList();
        var groups = options
            .Groups.Select(group =>
                table.Find(group) is { } whole ? [whole] : group.Split(':').Select(name => table[name]).ToArray()
            )
            .ToList();
        var complete = Enumerable
            .Range(0, table.RowCount)
            .ToLookup(row =>
                numbers.TrueForAll(column => !double.IsNaN(column[row]))
                && groups.TrueForAll(parts => parts.All(part => part.Text(row) is not null))
            );
        if (complete[false].Select(table.Describe).ToList() is [_, ..] gaps)
        {
            context.Warn(
                $"{table.Source}: {Words.Count(gaps.Count, "row")} left out for an empty cell: {Words.Some(gaps)}."
            );
        }

        int[] rows = [.. complete[true]];
        var levels = groups
            .Select(parts =>
                Array.ConvertAll(rows, row =>
                    parts is [var only] ? only.Text(row)! : string.Join(':', parts.Select(part => part.Text(row)))
                )
            )
            .ToList();
        foreach (var (name, count) in options.Groups.Zip(levels.Select(level => level.Distinct().Count())))
        {
            BadInputException.ThrowIf(
                count < 2 || count == rows.Length,
                "groups",
                $"{table.Source}: {name} has {Words.Count(count, "level")} in {Words.Count(rows.Length, "row")}, so its term cannot be told from the {(count < 2 ? "intercept" : "residual")}. Leave it out, or add rows."
            );
        }

        MixedFit fit;
        try
        {
            fit = new MixedModel(
                rows.Select(row => numbers[0][row]),
                [rows.Select(_ => 1.0), .. numbers.Skip(1).Select(column => rows.Select(row => column[row]))],
                levels
            ).Fit(options.Likelihood);
        }
        catch (ArgumentException error)
        {
            throw new BadInputException(
                $"{table.Source} cannot be fitted. {error.Message} Change the columns in fixed or groups.",
                error
            );
        }

        string[] names = ["intercept", .. options.Fixed];
        var effects = options
            .Groups.Zip(fit.Terms)
            .SelectMany(pair =>
                pair.Second.Effects.Select(effect => (Group: pair.First, Level: effect.Key, effect.Value))
            )
            .ToList();
        var result = new Result
        {
            Summary =
            {
                ["rows"] = rows.Length,
                ["criterion"] = fit.Criterion,
                ["sigma_residual"] = fit.Sigma,
            },
        };
        result.Tables["coefficients"] = new Table([
            new Column("term", names),
            new Column("coefficient", fit.Coefficients),
            new Column("standard_error", fit.StandardErrors),
        ]);
        result.Tables["terms"] = new Table([
            new Column("group", effects.Select(row => row.Group)),
            new Column("level", effects.Select(row => row.Level)),
            new Column("rows", effects.Select(row => row.Value.Count)),
            new Column("term", effects.Select(row => row.Value.Value)),
            new Column("term_sd", effects.Select(row => row.Value.Deviation)),
        ]);
        foreach (var (name, term) in options.Groups.Zip(fit.Terms))
            result.Summary[$"sigma_{name}"] = term.Sigma;
        result.Notes.Add(
            $"Deviations: {string.Join(", ", options.Groups.Zip(fit.Terms, (name, term) => $"{name} {Numeral.Format(term.Sigma, 4)}"))}, residual {Numeral.Format(fit.Sigma, 4)}."
        );
        return result;
    }
}
