using SiteAmpGeo.Geostatistics;
using static SiteAmpGeo.Plugins.Kriging.VariogramWords;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>One value's variogram as tables, a figure, summary numbers and a sentence.</summary>
internal sealed class VariogramReport
{
    private const int CurveSteps = 200;

    /// <summary>The curve starts this share of a step above 0, so that it shows the nugget.</summary>
    private const double FirstStep = 1e-3;

    private readonly KrigingModel model;
    private readonly double longestDistance;
    private readonly IReadOnlyList<VariogramBin> bins;

    private VariogramReport(KrigingModel model)
    {
        this.model = model;
        var data = model.Stations.Observations;
        longestDistance = LongestDistance(data, Variogram);
        bins = EmpiricalVariogram.For(Variogram, data, longestDistance, model.Cancellation);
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
            if (report.model.Selection.Trials.Any(trial => trial.IsSupported))
                result.Notes.Add(report.Reason());

            string prefix = reports.Count > 1 ? $"{report.Name}_" : "";
            foreach (var (key, value) in VariogramNumbers.Summary(report.model))
                result.Summary[prefix + key] = value;
        }

        result.Tables["variogram"] = BinTable(reports);
        result.Tables["variogram_models"] = VariogramNumbers.CandidateTable(models);
    }

    private static Table BinTable(List<VariogramReport> reports)
    {
        var rows = reports.SelectMany(report => report.bins.Select(bin => (report, bin))).ToList();
        return new Table([
            new Column("value", rows.Select(row => row.report.Name)),
            new Column("distance_m", rows.Select(row => row.bin.Distance)),
            new Column("pairs", rows.Select(row => row.bin.Pairs)),
            new Column("semivariance", rows.Select(row => row.bin.Semivariance)),
            new Column("model", rows.Select(row => row.report.ModelIn(row.bin))),
        ]);
    }

    private Figure Figure()
    {
        string quantity = model.Stations.Samples.Band.Scale == Scale.Log10 ? $"log10 {Name}" : Name;
        string lessDrift = model.Stations.Observations.Drift.IsEmpty ? "" : ", less its drift";
        string distance = Variogram.Anisotropy.Ratio < 1 ? "Distance, scaled to the major axis (km)" : "Distance (km)";
        Series[] forThePairs = Variogram.DriftDecay is null ? [] : [ModelForThePairs()];
        return new Figure(
            $"Variogram of {quantity}{lessDrift}",
            new FigureAxis(distance) { FromZero = true },
            new FigureAxis("Semivariance") { FromZero = true },
            [BinDots(), ModelCurve(), .. forThePairs]
        );
    }

    private string Sentence()
    {
        string origin = model.Selection.IsFitted ? "fitted" : "given";
        var (kind, count) = model.Neighborhood;
        string which = kind switch
        {
            NeighborhoodKind.Nearest => $"the nearest {count} of",
            NeighborhoodKind.Patches => $"a blend of overlapping patches, each with about {count} of",
            _ => "all",
        };
        bool isDriftApart = kind == NeighborhoodKind.Nearest && model.DriftFitUsed == DriftFit.Global;
        string drift = isDriftApart ? ", and a drift fitted to them all" : "";
        return $"{Name}: {origin} variogram {Describe(Variogram)}; "
            + $"each estimate uses {which} {StationCount:N0} stations{drift}.";
    }

    private string Reason()
    {
        var supported = model.Selection.Trials.Where(trial => trial.IsSupported);
        bool isUsed = model.Selection.Candidates.Any(tried => tried.Penalty > 0 && tried.Variogram == Variogram);
        string verdict = isUsed ? "the richer form is used, since" : "a plain shape cross-validates better, though";
        return $"{Name}: {verdict} {string.Join("; ", supported.Select(Evidence))}.";
    }

    /// <summary>Far enough to show the sill, and near enough to show the rise.</summary>
    private static double LongestDistance(Observations data, Variogram variogram)
    {
        double pastTheSill = Math.Min(data.Diagonal / 2, 2 * variogram.PracticalRange);
        double enoughPairs = 10 * data.Search.Spacing();
        return Math.Min(data.Diagonal, Math.Max(enoughPairs, pastTheSill));
    }

    private double ModelIn(VariogramBin bin) => Variogram.At(bin.Distance, bin.Likeness);

    private string CurveLabel()
    {
        if (!FormsOf(Variogram).Any())
            return FirstStructure(Variogram);

        string where = Variogram.DriftDecay is null ? "" : ", at equal drifts";
        return $"{ShapeOf(Variogram)}, {FormOf(Variogram)}{where}";
    }

    private Series ModelForThePairs() =>
        new(
            "The same, at the pairs' drifts",
            [.. bins.Select(bin => bin.Distance / MetresPerKm)],
            [.. bins.Select(ModelIn)]
        );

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
            CurveLabel(),
            [.. distances.Select(distance => distance / MetresPerKm)],
            [.. distances.Select(distance => Variogram.At(distance))]
        );
    }
}
