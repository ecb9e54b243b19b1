namespace SiteAmpGeo.Host;

/// <summary>
/// Adds cross-validation to a step's result: residuals on the stations, a table, figures, summary numbers and verdicts.
/// </summary>
internal static class ValidationReport
{
    public static void AddTo(Result result, IReadOnlyList<CrossValidation> validations, RunContext context)
    {
        var outliers = validations.ToDictionary(validation => validation, validation => new Outliers(validation));
        AddStationTables(result, validations, outliers);
        if (validations.Count > 0)
            result.Tables["validation"] = TrialTable(validations);

        foreach (var validation in validations)
        {
            var verdict = Verdict.Of(validation);
            string prefix = validations.Count > 1 ? $"{validation.Name}_" : "";
            foreach (var (key, value) in Summary(validation, verdict, outliers[validation]))
                result.Summary[prefix + key] = value;

            Tell(verdict, validation, result, context);
            if (outliers[validation].Stations.Count > 0)
                context.Warn(outliers[validation].Warning());

            result.Figures[$"validation_{validation.Name}"] = Scatter(validation);
        }
    }

    public static string ResidualColumn(CrossValidation validation) => $"{validation.Name}_residual";

    /// <summary>A poor verdict is a warning. A good one is a note, though its intervals may need one.</summary>
    private static void Tell(Verdict verdict, CrossValidation validation, Result result, RunContext context)
    {
        if (!verdict.IsGood)
        {
            context.Warn(verdict.Text);
            return;
        }

        result.Notes.Add(verdict.Text);
        if (IntervalCheck.Of(validation) is { NeedsWarning: true } intervals)
            context.Warn($"{validation.Name}: take the deviation as a lower bound. {intervals.Text}");
    }

    /// <summary>Each station layer once, with the columns of every value that was fitted to it.</summary>
    private static void AddStationTables(
        Result result,
        IReadOnlyList<CrossValidation> validations,
        Dictionary<CrossValidation, Outliers> outliers
    )
    {
        var byLayer = validations.GroupBy(validation => validation.Samples.Table);
        foreach (var (index, ofLayer) in byLayer.Index())
        {
            string name = index == 0 ? "stations" : $"stations_{index + 1}";
            var strictColumns = ofLayer.SelectMany(validation => StrictColumns(validation, outliers[validation]));
            result.Tables[name] = ofLayer.Key.With([.. ofLayer.SelectMany(StationColumns), .. strictColumns]);
        }
    }

    private static Column[] StationColumns(CrossValidation validation)
    {
        var samples = validation.Samples;
        int?[] sampleOfRow = SampleOfEachRow(samples);
        Column ByRow(string column, Func<int, double> ofSample, Quantity quantity) =>
            new(column, sampleOfRow.Select(sample => sample is { } i ? ofSample(i) : double.NaN))
            {
                Quantity = quantity,
            };

        string name = validation.Name;
        var trial = validation.LeaveOneOut;
        var errorQuantity = samples.Band.WithDeviation()[1].Quantity;
        return
        [
            new Column($"{name}_status", sampleOfRow.Select(sample => Status(samples, sample))),
            ByRow($"{name}_loo", i => trial.Estimates[i].Estimate, samples.Band.Quantity),
            ByRow($"{name}_loo_sd", i => trial.Estimates[i].Deviation, errorQuantity),
            ByRow(ResidualColumn(validation), i => trial.Residuals[i], errorQuantity),
            ByRow($"{name}_z", i => trial.Scores[i], Quantity.Unstated),
            ByRow($"{name}_block_residual", i => validation.Blocks.Residuals[i], errorQuantity),
        ];
    }

    private static Column[] StrictColumns(CrossValidation validation, Outliers outliers)
    {
        int?[] sampleOfRow = SampleOfEachRow(validation.Samples);
        var farOff = outliers.Stations.ToHashSet();
        var clusters = sampleOfRow.Select(sample =>
            sample is { } i ? validation.Clusters.ClusterOf[i] + 1 : double.NaN
        );
        var residuals = sampleOfRow.Select(sample => sample is { } i ? validation.Strict.Residuals[i] : double.NaN);
        var marks = sampleOfRow.Select(sample => sample is { } i && farOff.Contains(i) ? "yes" : "no");

        string name = validation.Name;
        var errorQuantity = validation.Samples.Band.WithDeviation()[1].Quantity;
        return
        [
            new Column($"{name}_cluster", clusters),
            new Column($"{name}_strict_residual", residuals) { Quantity = errorQuantity },
            new Column($"{name}_outlier", marks),
        ];
    }

    /// <summary>Null for a row that was left out.</summary>
    private static int?[] SampleOfEachRow(Samples samples)
    {
        var sampleOfRow = new int?[samples.Table.RowCount];
        foreach (var (index, sample) in samples.Items.Index())
        {
            foreach (int row in sample.Rows)
                sampleOfRow[row] = index;
        }

        return sampleOfRow;
    }

    private static string Status(Samples samples, int? sample)
    {
        if (sample is not { } index)
            return "left out";

        return samples.Items[index].Rows.Length > 1 ? "merged" : "used";
    }

    private static Table TrialTable(IReadOnlyList<CrossValidation> validations)
    {
        List<TrialRow> rows = [];
        foreach (var validation in validations)
        {
            rows.Add(new TrialRow(validation.Name, "leave-one-out", BlockSize: null, validation.LeaveOneOut));
            rows.Add(new TrialRow(validation.Name, "blocks", validation.BlockSize, validation.Blocks));
        }

        foreach (var validation in validations)
            rows.Add(new TrialRow(validation.Name, "strict", BlockSize: null, validation.Strict));

        return new Table([
            new Column("value", rows.Select(row => row.Value)),
            new Column("test", rows.Select(row => row.Test)),
            new Column("block_size_m", rows.Select(row => row.BlockSize ?? double.NaN)),
            new Column("stations", rows.Select(row => row.Trial.Errors.Count)),
            new Column("rmse", rows.Select(row => row.Trial.Rmse)),
            new Column("mean_rmse", rows.Select(row => row.Trial.MeanRmse)),
            new Column("bias", rows.Select(row => row.Trial.Bias)),
            new Column("coverage_68", rows.Select(row => row.Trial.Coverage68)),
            new Column("coverage_95", rows.Select(row => row.Trial.Coverage95)),
        ]);
    }

    private static (string Key, object Value)[] Summary(CrossValidation validation, Verdict verdict, Outliers outliers)
    {
        var samples = validation.Samples;
        int rowsUsed = samples.Items.Sum(sample => sample.Rows.Length);
        return
        [
            ("stations", samples.Count),
            ("rows_left_out", samples.Table.RowCount - rowsUsed),
            ("loo_rmse", validation.LeaveOneOut.Rmse),
            ("mean_rmse", validation.LeaveOneOut.MeanRmse),
            ("coverage_68", validation.LeaveOneOut.Coverage68),
            ("coverage_95", validation.LeaveOneOut.Coverage95),
            ("block_size", validation.BlockSize ?? double.NaN),
            ("block_rmse", validation.Blocks.Rmse),
            ("block_mean_rmse", validation.Blocks.MeanRmse),
            ("skill", verdict.Skill),
            ("verdict", verdict.Text),
            ("strict_rmse", validation.Strict.Rmse),
            ("strict_mean_rmse", validation.Strict.MeanRmse),
            ("strict_coverage_68", validation.Strict.Coverage68),
            ("strict_coverage_95", validation.Strict.Coverage95),
            ("least_gain", Verdict.LeastGain(validation)),
            ("clusters", validation.Clusters.Count),
            ("cell_distance", validation.Clusters.CellDistance),
            ("held_out_distance", validation.Clusters.HeldOutDistance),
            ("outliers", outliers.Stations.Count),
        ];
    }

    private static Figure Scatter(CrossValidation validation)
    {
        double[] observed = [.. validation.Samples.Items.Select(sample => sample.Value)];
        double[] estimated = [.. validation.Strict.Estimates.Select(heldOut => heldOut.Estimate)];
        double[] ends = observed.Length == 0 ? [] : [observed.Min(), observed.Max()];

        var band = validation.Samples.Band;
        string title = band.Title ?? band.Name;
        string label = band.Quantity.Unit is null or "ratio" ? title : $"{title} ({band.Quantity.Unit})";
        return new Figure(
            $"{title}: each station estimated from the others",
            new FigureAxis($"Estimated {label}", band.Scale),
            new FigureAxis($"Observed {label}", band.Scale),
            [
                new Series("Stations", estimated, observed, Mark.Dots),
                new Series("Perfect agreement", ends, ends, Mark.Dashed),
            ]
        );
    }

    private sealed record TrialRow(string Value, string Test, double? BlockSize, Trial Trial);
}
