using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>One value's variogram as tables, a figure, summary numbers and a sentence.</summary>
internal sealed class VariogramReport
{
    private const double MetresPerKm = 1000;
    private const int CurveSteps = 200;

    /// <summary>The curve starts this share of a step above 0, so that it shows the nugget.</summary>
    private const double FirstStep = 1e-3;

    /// <summary>A nugget under this share of the sill is told as 0.</summary>
    private const double NegligibleNuggetShare = 1e-5;

    private readonly KrigingModel model;
    private readonly double longestDistance;
    private readonly IReadOnlyList<VariogramBin> bins;

    private VariogramReport(KrigingModel model)
    {
        this.model = model;
        var data = model.Stations.Observations;
        longestDistance = LongestDistance(data, Variogram);
        bins = EmpiricalVariogram.Compute(data, Variogram.Anisotropy, longestDistance);
    }

    private string Name => model.Name;

    private Variogram Variogram => model.Variogram;

    private int StationCount => model.Stations.Samples.Count;

    public static void AddTo(Result result, List<KrigingModel> models)
    {
        var reports = models.ConvertAll(model => new VariogramReport(model));
        foreach (var report in reports)
        {
            result.Figures[$"variogram_{report.Name}"] = report.Figure();
            result.Notes.Add(report.Sentence());

            string prefix = reports.Count > 1 ? $"{report.Name}_" : "";
            foreach (var (key, value) in report.Summary())
                result.Summary[prefix + key] = value;
        }

        result.Tables["variogram"] = BinTable(reports);
        result.Tables["variogram_models"] = CandidateTable(models);
    }

    private static Table BinTable(List<VariogramReport> reports)
    {
        var rows = reports.SelectMany(report => report.bins.Select(bin => (report, bin))).ToList();
        return new Table([
            new Column("value", rows.Select(row => row.report.Name)),
            new Column("distance_m", rows.Select(row => row.bin.Distance)),
            new Column("pairs", rows.Select(row => row.bin.Pairs)),
            new Column("semivariance", rows.Select(row => row.bin.Semivariance)),
            new Column("model", rows.Select(row => row.report.Variogram.At(row.bin.Distance))),
        ]);
    }

    private static Table CandidateTable(List<KrigingModel> models)
    {
        var rows = models.SelectMany(model => model.Selection.Candidates.Select(tried => (model, tried))).ToList();
        return new Table([
            new Column("value", rows.Select(row => row.model.Name)),
            new Column("variogram", rows.Select(row => ShapeOf(row.tried.Variogram))),
            new Column("partial_sill", rows.Select(row => row.tried.Variogram.PartialSill)),
            new Column("range_m", rows.Select(row => RangeOf(row.tried.Variogram))),
            new Column("nugget", rows.Select(row => row.tried.Variogram.Nugget)),
            new Column("deviance", rows.Select(row => row.tried.Deviance ?? double.NaN)),
            new Column("loo_rmse", rows.Select(row => row.tried.LeaveOneOutRmse ?? double.NaN)),
            new Column("used", rows.Select(row => row.tried.Variogram == row.model.Variogram ? "yes" : "no")),
        ]);
    }

    private Figure Figure()
    {
        string quantity = model.Stations.Samples.Band.Scale == Scale.Log10 ? $"log10 {Name}" : Name;
        string lessDrift = model.Stations.Observations.Drift.IsEmpty ? "" : ", less its drift";
        string distance = Variogram.Anisotropy.Ratio < 1 ? "Distance, scaled to the major axis (km)" : "Distance (km)";
        return new Figure(
            $"Variogram of {quantity}{lessDrift}",
            new FigureAxis(distance) { FromZero = true },
            new FigureAxis("Semivariance") { FromZero = true },
            [BinDots(), ModelCurve()]
        );
    }

    private (string Key, object Value)[] Summary() =>
        [
            ("variogram", ShapeOf(Variogram)),
            ("partial_sill", Variogram.PartialSill),
            ("range", RangeOf(Variogram)),
            ("nugget", Variogram.Nugget),
            ("neighbors", model.Neighbors ?? StationCount),
        ];

    private string Sentence()
    {
        string origin = model.Selection.IsFitted ? "fitted" : "given";
        string which = model.Neighbors is { } count ? $"the nearest {count} of" : "all";
        return $"{Name}: {origin} variogram {Describe(Variogram)}; "
            + $"each estimate uses {which} {StationCount:N0} stations.";
    }

    /// <summary>Far enough to show the sill, and near enough to show the rise.</summary>
    private static double LongestDistance(Observations data, Variogram variogram)
    {
        double pastTheSill = Math.Min(data.Diagonal / 2, 2 * variogram.PracticalRange);
        double enoughPairs = 10 * data.Search.Spacing();
        return Math.Min(data.Diagonal, Math.Max(enoughPairs, pastTheSill));
    }

    private static bool IsPureNugget(Variogram variogram) => variogram.PartialSill == 0;

    private static string ShapeOf(Variogram variogram) =>
        IsPureNugget(variogram) ? "nugget" : variogram.Shape.ToString().ToLowerInvariant();

    private static double RangeOf(Variogram variogram) => IsPureNugget(variogram) ? double.NaN : variogram.Range;

    private static string Describe(Variogram variogram)
    {
        if (IsPureNugget(variogram))
            return $"pure nugget {Numeral.Format(variogram.Nugget)}";

        string smoothness = variogram.Shape == VariogramShape.Matern ? $" {variogram.Smoothness}" : "";
        double rangeKm = variogram.Range / MetresPerKm;
        double nugget = variogram.Nugget < NegligibleNuggetShare * variogram.Sill ? 0 : variogram.Nugget;
        return $"{ShapeOf(variogram)}{smoothness}, partial sill {Numeral.Format(variogram.PartialSill)}, "
            + $"range {Numeral.Format(rangeKm)} km, nugget {Numeral.Format(nugget)}";
    }

    private Series BinDots() =>
        new(
            "Station pairs, in bins",
            [.. bins.Select(bin => bin.Distance / MetresPerKm)],
            [.. bins.Select(bin => bin.Semivariance)],
            Mark.Dots
        );

    private Series ModelCurve()
    {
        var steps = Enumerable.Range(0, CurveSteps + 1);
        double[] distances = [.. steps.Select(step => longestDistance * Math.Max(step, FirstStep) / CurveSteps)];
        return new Series(
            Describe(Variogram),
            [.. distances.Select(distance => distance / MetresPerKm)],
            [.. distances.Select(Variogram.At)]
        );
    }
}
