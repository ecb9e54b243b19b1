using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Where several steps estimate one value from the same stations: which did best on stations that it had not seen.</summary>
/// <param name="Value">The band's name.</param>
/// <param name="Scale">Of the errors.</param>
/// <param name="Ranking">Best first.</param>
/// <param name="Stations">Those that every step could estimate.</param>
/// <param name="IsClear">The best beats the second by more than chance.</param>
internal sealed record MethodComparison(
    string Value,
    Scale Scale,
    IReadOnlyList<(string Step, double Rmse)> Ranking,
    int Stations,
    bool IsClear
)
{
    public string Text =>
        $"{Value}: '{Ranking[0].Step}' validates better than {string.Join(" and ", Ranking.Skip(1).Select(other => $"'{other.Step}'"))}, with a leave-one-out RMSE of "
        + $"{Numeral.Format(Ranking[0].Rmse)} against {string.Join(" and ", Ranking.Skip(1).Select(other => Numeral.Format(other.Rmse)))}{(Scale == Scale.Log10 ? " in log10 units" : "")} at {Stations:N0} stations. "
        + (IsClear ? "The difference is more than chance would give." : "The difference is small enough to be chance.");

    public static IReadOnlyList<MethodComparison> Of(IEnumerable<(string Step, CrossValidation Validation)> all) =>
        [
            .. all.GroupBy(entry => (Words.Key(entry.Validation.Name), entry.Validation.Samples.Table))
                .Where(group => group.Count() > 1)
                .Select(group => Compare([.. group]))
                .OfType<MethodComparison>(),
        ];

    public static Table ToTable(IReadOnlyList<MethodComparison> comparisons)
    {
        var rows = comparisons
            .SelectMany(comparison =>
                comparison.Ranking.Select((entry, i) => (comparison, entry.Step, entry.Rmse, Rank: i + 1))
            )
            .ToList();
        return new Table([
            new Column("value", rows.Select(row => row.comparison.Value)),
            new Column("step", rows.Select(row => row.Step)),
            new Column("rank", rows.Select(row => row.Rank)),
            new Column("stations", rows.Select(row => row.comparison.Stations)),
            new Column("loo_rmse", rows.Select(row => row.Rmse)),
            new Column("scale", rows.Select(row => OptionDescriptor.Show(row.comparison.Scale))),
        ]);
    }

    private static MethodComparison? Compare(List<(string Step, CrossValidation Validation)> rivals)
    {
        var scale = rivals.All(rival => rival.Validation.Samples.Band.Scale == Scale.Log10)
            ? Scale.Log10
            : Scale.Linear;
        var errors = rivals
            .Select(rival =>
                (
                    rival.Step,
                    ByRow: rival
                        .Validation.Samples.Items.Select(
                            (item, i) =>
                                (
                                    Row: item.Rows[0],
                                    Error: scale.Apply(item.Value)
                                        - scale.Apply(rival.Validation.LeaveOneOut.Estimates[i].Estimate)
                                )
                        )
                        .Where(pair => double.IsFinite(pair.Error))
                        .ToDictionary(pair => pair.Row, pair => pair.Error)
                )
            )
            .ToList();
        int[] shared = [.. errors[0].ByRow.Keys.Where(row => errors.All(other => other.ByRow.ContainsKey(row)))];
        if (shared.Length < 3)
            return null;
        var ranked = errors
            .Select(entry =>
                (entry.Step, entry.ByRow, Rmse: Descriptive.RootMeanSquare(shared.Select(row => entry.ByRow[row])))
            )
            .OrderBy(entry => entry.Rmse)
            .ToList();
        bool clear = Verdict.LeastGain([.. shared.Select(row => (ranked[0].ByRow[row], ranked[1].ByRow[row]))]) > 0;
        return new MethodComparison(
            rivals[0].Validation.Name,
            scale,
            [.. ranked.Select(entry => (entry.Step, entry.Rmse))],
            shared.Length,
            clear
        );
    }
}
