namespace SiteAmpGeo.Host;

/// <summary>Adds cross-validation to a step's result: residuals on the stations, a table, figures, summary numbers and verdicts.</summary>
internal static class ValidationReport
{
    public static void AddTo(Result result, IReadOnlyList<CrossValidation> validations, RunContext context)
    {
        foreach (var (index, group) in validations.GroupBy(validation => validation.Samples.Table).Index())
        {
            result.Tables[index == 0 ? "stations" : $"stations_{index + 1}"] = group.Key.With(
                group.SelectMany(Residuals)
            );
        }

        if (validations.Count > 0)
            result.Tables["validation"] = Figures(validations);

        foreach (var validation in validations)
        {
            var (trial, verdict) = (validation.LeaveOneOut, Verdict.Of(validation));
            (string, object)[] summary =
            [
                ("stations", validation.Samples.Count),
                (
                    "rows_left_out",
                    validation.Samples.Table.RowCount - validation.Samples.Items.Sum(item => item.Rows.Length)
                ),
                ("loo_rmse", trial.Rmse),
                ("mean_rmse", trial.MeanRmse),
                ("coverage_68", trial.Coverage68),
                ("coverage_95", trial.Coverage95),
                ("block_size", validation.BlockSize),
                ("block_rmse", validation.Blocks.Rmse),
                ("block_mean_rmse", validation.Blocks.MeanRmse),
                ("skill", verdict.Skill),
                ("verdict", verdict.Text),
            ];
            foreach (var (key, value) in summary)
                result.Summary[validations.Count > 1 ? $"{validation.Name}_{key}" : key] = value;
            if (verdict.IsGood)
                result.Notes.Add(verdict.Text);
            else
                context.Warn(verdict.Text);
            result.Figures[$"validation_{validation.Name}"] = Scatter(validation);
        }
    }

    public static string ResidualColumn(CrossValidation validation) => $"{validation.Name}_residual";

    private static Column[] Residuals(CrossValidation validation)
    {
        var (samples, name, trial) = (validation.Samples, validation.Name, validation.LeaveOneOut);
        int[] sampleOf = [.. Enumerable.Repeat(-1, samples.Table.RowCount)];
        foreach (var (index, item) in samples.Items.Index())
        {
            foreach (int row in item.Rows)
                sampleOf[row] = index;
        }
        var errorUnit = samples.Band.WithDeviation()[1].Quantity;
        Column Of(string column, Func<int, double> value, Quantity quantity) =>
            new(column, sampleOf.Select(i => i < 0 ? double.NaN : value(i))) { Quantity = quantity };
        return
        [
            new Column(
                $"{name}_status",
                sampleOf.Select(i =>
                    i < 0 ? "left out"
                    : samples.Items[i].Rows.Length > 1 ? "merged"
                    : "used"
                )
            ),
            Of($"{name}_loo", i => trial.Estimates[i].Estimate, samples.Band.Quantity),
            Of($"{name}_loo_sd", i => trial.Estimates[i].Deviation, errorUnit),
            Of(ResidualColumn(validation), i => trial.Residuals[i], errorUnit),
            Of($"{name}_z", i => trial.Scores[i], Quantity.Unstated),
            Of($"{name}_block_residual", i => validation.Blocks.Residuals[i], errorUnit),
        ];
    }

    private static Table Figures(IReadOnlyList<CrossValidation> validations)
    {
        var rows = validations
            .SelectMany(v =>
                new[]
                {
                    (v.Name, Test: "leave-one-out", Size: double.NaN, Trial: v.LeaveOneOut),
                    (v.Name, Test: "blocks", Size: v.BlockSize, Trial: v.Blocks),
                }
            )
            .ToList();
        return new Table([
            new Column("value", rows.Select(row => row.Name)),
            new Column("test", rows.Select(row => row.Test)),
            new Column("block_size_m", rows.Select(row => row.Size)),
            new Column("stations", rows.Select(row => row.Trial.Errors.Length)),
            new Column("rmse", rows.Select(row => row.Trial.Rmse)),
            new Column("mean_rmse", rows.Select(row => row.Trial.MeanRmse)),
            new Column("bias", rows.Select(row => row.Trial.Bias)),
            new Column("coverage_68", rows.Select(row => row.Trial.Coverage68)),
            new Column("coverage_95", rows.Select(row => row.Trial.Coverage95)),
        ]);
    }

    private static Figure Scatter(CrossValidation validation)
    {
        var band = validation.Samples.Band;
        double[] observed = [.. validation.Samples.Items.Select(item => item.Value)],
            ends = observed.Length == 0 ? [] : [observed.Min(), observed.Max()];
        string label =
            (band.Title ?? band.Name) + (band.Quantity.Unit is null or "ratio" ? "" : $" ({band.Quantity.Unit})");
        return new Figure(
            $"{band.Title ?? band.Name}: each station estimated from the others",
            new FigureAxis($"Estimated {label}", band.Scale),
            new FigureAxis($"Observed {label}", band.Scale),
            [
                new Series(
                    "Stations",
                    [.. validation.LeaveOneOut.Estimates.Select(held => held.Estimate)],
                    observed,
                    Mark.Dots
                ),
                new Series("Perfect agreement", ends, ends, Mark.Dashed),
            ]
        );
    }
}
