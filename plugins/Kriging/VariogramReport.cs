using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>The variogram as tables, a figure, summary numbers and a sentence.</summary>
internal static class VariogramReport
{
    public static Table Bins(IReadOnlyList<KrigingModel> models)
    {
        var rows = models.SelectMany(model => model.Bins.Select(bin => (model, bin))).ToList();
        return new Table([
            new Column("value", rows.Select(row => row.model.Name)),
            new Column("distance_m", rows.Select(row => row.bin.Distance)),
            new Column("pairs", rows.Select(row => row.bin.Pairs)),
            new Column("semivariance", rows.Select(row => row.bin.Semivariance)),
            new Column("model", rows.Select(row => row.model.Selection.Variogram.At(row.bin.Distance))),
        ]);
    }

    public static Table Candidates(IReadOnlyList<KrigingModel> models)
    {
        var rows = models.SelectMany(model => model.Selection.Candidates.Select(tried => (model, tried))).ToList();
        return new Table([
            new Column("value", rows.Select(row => row.model.Name)),
            new Column("variogram", rows.Select(row => ShapeOf(row.tried.Variogram))),
            new Column("partial_sill", rows.Select(row => row.tried.Variogram.PartialSill)),
            new Column("range_m", rows.Select(row => RangeOf(row.tried.Variogram))),
            new Column("nugget", rows.Select(row => row.tried.Variogram.Nugget)),
            new Column("deviance", rows.Select(row => row.tried.Deviance)),
            new Column("loo_rmse", rows.Select(row => row.tried.LeaveOneOutRmse)),
            new Column("used", rows.Select(row => row.tried.Variogram == row.model.Selection.Variogram ? "yes" : "no")),
        ]);
    }

    public static Figure Figure(KrigingModel model)
    {
        var variogram = model.Selection.Variogram;
        double[] lags = [.. Enumerable.Range(0, 201).Select(i => model.Cutoff * Math.Max(i, 1e-3) / 200)];
        string quantity = model.Samples.Band.Scale == Scale.Log10 ? $"log10 {model.Name}" : model.Name;
        return new Figure(
            $"Variogram of {quantity}{(model.Data.Drift.IsEmpty ? "" : ", less its drift")}",
            new FigureAxis(variogram.Anisotropy.Ratio < 1 ? "Distance, scaled to the major axis (km)" : "Distance (km)")
            {
                FromZero = true,
            },
            new FigureAxis("Semivariance") { FromZero = true },
            [
                new Series(
                    "Station pairs, in bins",
                    [.. model.Bins.Select(bin => bin.Distance / 1000)],
                    [.. model.Bins.Select(bin => bin.Semivariance)],
                    Mark.Dots
                ),
                new Series(Describe(variogram), [.. lags.Select(lag => lag / 1000)], [.. lags.Select(variogram.At)]),
            ]
        );
    }

    public static (string Key, object Value)[] Summary(KrigingModel model)
    {
        var variogram = model.Selection.Variogram;
        return
        [
            ("variogram", ShapeOf(variogram)),
            ("partial_sill", variogram.PartialSill),
            ("range", RangeOf(variogram)),
            ("nugget", variogram.Nugget),
            ("neighbors", model.Neighbors ?? model.Samples.Count),
        ];
    }

    public static string Sentence(KrigingModel model) =>
        $"{model.Name}: {(model.Selection.IsFitted ? "fitted" : "given")} variogram {Describe(model.Selection.Variogram)}; "
        + $"each estimate uses {(model.Neighbors is { } count ? $"the nearest {count} of" : "all")} {model.Samples.Count:N0} stations.";

    private static string ShapeOf(Variogram variogram) =>
        variogram.PartialSill == 0 ? "nugget" : $"{variogram.Shape}".ToLowerInvariant();

    private static double RangeOf(Variogram variogram) => variogram.PartialSill == 0 ? double.NaN : variogram.Range;

    private static string Describe(Variogram v) =>
        v.PartialSill == 0
            ? $"pure nugget {Numeral.Format(v.Nugget)}"
            : $"{ShapeOf(v)}{(v.Shape == VariogramShape.Matern ? $" {v.Smoothness}" : "")}, partial sill {Numeral.Format(v.PartialSill)}, "
                + $"range {Numeral.Format(v.Range / 1000)} km, nugget {Numeral.Format(v.Nugget < 1e-5 * v.Sill ? 0 : v.Nugget)}";
}
