using SiteAmpGeo.Geostatistics;
using static SiteAmpGeo.Plugins.Kriging.VariogramWords;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>A variogram's numbers by name, for the summary and for the table of those that were tried.</summary>
internal static class VariogramNumbers
{
    public static IEnumerable<(string Key, object Value)> Summary(KrigingModel model)
    {
        var variogram = model.Variogram;
        yield return ("variogram", ShapeOf(variogram));
        yield return ("partial_sill", variogram.PartialSill);
        yield return ("range", RangeOf(variogram));
        yield return ("nugget", variogram.Nugget);
        yield return ("neighbors", model.Neighborhood.Count);
        yield return ("neighborhood", $"{model.Neighborhood.Kind}".ToLowerInvariant());
        yield return ("variogram_form", FormOf(variogram));
        if (model.DriftFitUsed is { } driftFit)
            yield return ("drift_fit", $"{driftFit}".ToLowerInvariant());
        if (variogram.Second is { } second)
            yield return ("second_variogram", NameOf(second.Shape));
        foreach (var (key, number) in OfRicherForms(variogram))
            yield return (key, number);

        foreach (var trial in model.Selection.Trials)
        {
            string form = NameOf(trial.Form).Replace('-', '_');
            yield return ($"{form}_gain", trial.Gain);
            yield return ($"{form}_penalty", trial.Penalty);
        }
    }

    /// <summary>It has a column for each number of a richer form that some row has.</summary>
    public static Table CandidateTable(List<KrigingModel> models)
    {
        var rows = models.SelectMany(model => model.Selection.Candidates.Select(tried => (model, tried))).ToList();
        var richer = rows.ConvertAll(row => OfRicherForms(row.tried.Variogram).ToDictionary());
        var richerKeys = rows.SelectMany(row => OfRicherForms(row.tried.Variogram)).Select(number => number.Key);
        Column ColumnOf(string key) => new(key, richer.Select(numbers => numbers.GetValueOrDefault(key, double.NaN)));

        return new Table([
            new Column("value", rows.Select(row => row.model.Name)),
            new Column("variogram", rows.Select(row => ShapeOf(row.tried.Variogram))),
            new Column("partial_sill", rows.Select(row => row.tried.Variogram.PartialSill)),
            new Column("range_m", rows.Select(row => RangeOf(row.tried.Variogram))),
            new Column("nugget", rows.Select(row => row.tried.Variogram.Nugget)),
            new Column("deviance", rows.Select(row => row.tried.Deviance ?? double.NaN)),
            new Column("loo_rmse", rows.Select(row => row.tried.LeaveOneOutRmse ?? double.NaN)),
            new Column("used", rows.Select(row => row.tried.Variogram == row.model.Variogram ? "yes" : "no")),
            new Column("form", rows.Select(row => FormOf(row.tried.Variogram))),
            new Column("penalty", rows.Select(row => row.tried.Penalty)),
            .. richerKeys.Distinct().Select(ColumnOf),
        ]);
    }

    private static double RangeOf(Variogram variogram) => IsPureNugget(variogram) ? double.NaN : variogram.Range;

    private static List<(string Key, double Number)> OfRicherForms(Variogram variogram)
    {
        List<(string, double)> numbers = [];
        if (FormsOf(variogram).Contains(VariogramForm.Anisotropy))
        {
            numbers.Add(("anisotropy_angle", variogram.Anisotropy.Angle));
            numbers.Add(("anisotropy_ratio", variogram.Anisotropy.Ratio));
        }

        if (variogram.Second is { } second)
            numbers.AddRange(("second_partial_sill", second.PartialSill), ("second_range", second.Range));
        if (variogram.DriftDecay is { } decay)
        {
            numbers.AddRange(("decay_partial_sill", decay.PartialSill), ("decay_range", decay.Range));
            numbers.AddRange(ByDrift("decay_drift_range", decay.DriftRanges));
        }

        if (variogram.DriftCurve is { } curve)
        {
            numbers.Add(("curve_variance", curve.Variance));
            numbers.AddRange(ByDrift("curve_drift_range", curve.DriftRanges));
        }

        return numbers;
    }

    /// <summary>Drifts are numbered from 1. One that never varies has no range.</summary>
    private static IEnumerable<(string, double)> ByDrift(string key, ImmutableArray<double> ranges) =>
        from drift in ranges.Index()
        where double.IsFinite(drift.Item)
        select ($"{key}_{drift.Index + 1}", drift.Item);
}
