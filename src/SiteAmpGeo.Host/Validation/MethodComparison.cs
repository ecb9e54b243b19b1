using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>A step, and its errors at the stations that it shares with its rivals.</summary>
/// <param name="Step">Its id.</param>
/// <param name="Errors">In the strict test.</param>
/// <param name="LeaveOneOutRmse">At the same stations.</param>
internal sealed record RankedStep(string Step, double[] Errors, double LeaveOneOutRmse)
{
    public double Rmse { get; } = Descriptive.RootMeanSquare(Errors);
}

/// <summary>
/// Where several steps estimate one value from the same stations: which did best on stations that it had not seen.
/// </summary>
/// <param name="Value">The band's name.</param>
/// <param name="Scale">Of the errors.</param>
/// <param name="Ranking">Best first.</param>
/// <param name="Stations">Those that every step could estimate.</param>
/// <param name="IsClear">The best beats the second by more than chance.</param>
internal sealed record MethodComparison(
    string Value,
    Scale Scale,
    IReadOnlyList<RankedStep> Ranking,
    int Stations,
    bool IsClear
)
{
    private const int StationsToCompare = 3;

    public string Text
    {
        get
        {
            var best = Ranking[0];
            string otherSteps = string.Join(" and ", Ranking.Skip(1).Select(other => $"'{other.Step}'"));
            string otherRmses = string.Join(" and ", Ranking.Skip(1).Select(other => Numeral.Format(other.Rmse)));
            string units = Scale == Scale.Log10 ? " in log10 units" : "";
            string difference = IsClear ? "more than chance would give" : "small enough to be chance";
            return $"{Value}: '{best.Step}' validates better than {otherSteps}, "
                + $"with an RMSE of {Numeral.Format(best.Rmse)} against {otherRmses}{units} "
                + $"at {Stations:N0} stations left out. The difference is {difference}.";
        }
    }

    public static IReadOnlyList<MethodComparison> Of(IEnumerable<(string Step, CrossValidation Validation)> all)
    {
        List<MethodComparison> comparisons = [];
        var byValueAndStations = all.GroupBy(entry =>
            (Words.Key(entry.Validation.Name), entry.Validation.Samples.Table)
        );
        foreach (var group in byValueAndStations)
        {
            var rivals = group.Select(entry => new Rival(entry.Step, entry.Validation)).ToList();
            if (rivals.Count > 1 && Compare(rivals) is { } comparison)
                comparisons.Add(comparison);
        }

        return comparisons;
    }

    public static Table ToTable(IReadOnlyList<MethodComparison> comparisons)
    {
        List<TableRow> rows = [];
        foreach (var comparison in comparisons)
            rows.AddRange(comparison.Ranking.Select((entry, i) => new TableRow(comparison, entry, Rank: i + 1)));

        return new Table([
            new Column("value", rows.Select(row => row.Comparison.Value)),
            new Column("step", rows.Select(row => row.Entry.Step)),
            new Column("rank", rows.Select(row => row.Rank)),
            new Column("stations", rows.Select(row => row.Comparison.Stations)),
            new Column("loo_rmse", rows.Select(row => row.Entry.LeaveOneOutRmse)),
            new Column("scale", rows.Select(row => OptionDescriptor.Show(row.Comparison.Scale))),
            new Column("strict_rmse", rows.Select(row => row.Entry.Rmse)),
        ]);
    }

    /// <summary>Null if the rivals share too few stations.</summary>
    private static MethodComparison? Compare(List<Rival> rivals)
    {
        bool allAreLogarithmic = rivals.All(rival => rival.Validation.Samples.Band.Scale == Scale.Log10);
        var scale = allAreLogarithmic ? Scale.Log10 : Scale.Linear;

        var errorsByRow = rivals.ConvertAll(rival =>
            ErrorsByRow(rival.Validation.Samples, rival.Validation.Strict, scale)
        );
        int[] sharedRows = [.. errorsByRow[0].Keys.Where(row => errorsByRow.All(errors => errors.ContainsKey(row)))];
        if (sharedRows.Length < StationsToCompare)
            return null;

        RankedStep Score(Rival rival, Dictionary<int, double> errors)
        {
            var alone = ErrorsByRow(rival.Validation.Samples, rival.Validation.LeaveOneOut, scale);
            double rmse = Descriptive.RootMeanSquare(sharedRows.Where(alone.ContainsKey).Select(row => alone[row]));
            return new RankedStep(rival.Step, Array.ConvertAll(sharedRows, row => errors[row]), rmse);
        }

        var ranking = rivals.Zip(errorsByRow, Score).OrderBy(step => step.Rmse).ToList();

        var coarsest = rivals.MinBy(rival => rival.Validation.Clusters.Count)!.Validation;
        var clusterOfRow = coarsest
            .Samples.Items.Select(sample => sample.Rows[0])
            .Zip(coarsest.Clusters.ClusterOf)
            .ToDictionary();
        var firstAndSecond = sharedRows.Select(
            (row, i) => new PairedErrors(ranking[0].Errors[i], ranking[1].Errors[i], clusterOfRow[row])
        );
        bool isClear = PairedErrors.LeastGain([.. firstAndSecond]) > 0;
        return new MethodComparison(rivals[0].Validation.Name, scale, ranking, sharedRows.Length, isClear);
    }

    /// <summary>The error of each station that has one, by its first row in the table.</summary>
    private static Dictionary<int, double> ErrorsByRow(Samples samples, Trial trial, Scale scale)
    {
        Dictionary<int, double> errors = [];
        foreach (var (sample, heldOut) in samples.Items.Zip(trial.Estimates))
        {
            double error = scale.Apply(sample.Value) - scale.Apply(heldOut.Estimate);
            if (double.IsFinite(error))
                errors.Add(sample.Rows[0], error);
        }

        return errors;
    }

    private sealed record Rival(string Step, CrossValidation Validation);

    private sealed record TableRow(MethodComparison Comparison, RankedStep Entry, int Rank);
}
