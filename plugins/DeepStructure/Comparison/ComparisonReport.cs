using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The tables, notes and figures of the comparison.</summary>
internal sealed class ComparisonReport(Stations stations, List<Variant> variants, List<Trial> trials)
{
    private readonly double[] drawnFrequencies = [.. Frequencies.LogSpaced(0.2, 10, 100).Values];

    public Result ToResult()
    {
        var result = new Result();
        result.Tables["stations"] = stations.ToTable(StationColumns());
        result.Tables["scores"] = ScoreTable();
        result.Tables["distribution"] = DistributionTable();
        stations.Ground.AddTo(result);

        if (variants.Max(variant => variant.ClusterCount) is { } clusters)
        {
            result.Summary["clusters"] = clusters;
            result.Notes.Add($"Some stations are close together, so kriging left them out in {clusters:N0} clusters.");
        }

        foreach (var trial in trials)
        {
            result.Summary[$"share_{trial.Key}"] = trial.ShareUnderOne;
            if (trial.StationCount > 0)
                result.Notes.Add(Describe(trial));
        }

        if (trials.FirstOrDefault(trial => trial.StationCount > 0) is { } first)
            result.Headline = DescribeShare(first);

        result.Figures["rres"] = DistributionFigure();
        foreach (var (row, observed) in stations.Observed.Index())
            result.Figures[$"station_{observed.Site}"] = StationFigure(row);
        return result;
    }

    private IEnumerable<Column> StationColumns()
    {
        foreach (var variant in variants.Where(variant => !variant.BorrowsEstimates))
        {
            yield return new Column($"alf_{variant.Name}", variant.Alf.Select(alf => alf.Estimate));
            yield return new Column($"ra_{variant.Name}", variant.Ra.Select(ra => ra.Estimate));
        }

        foreach (var trial in trials)
            yield return new Column($"rres_{trial.Key}", trial.Misses.Select(miss => miss.Rres));
    }

    private Table ScoreTable() =>
        new([
            new Column("variant", trials.Select(trial => trial.Variant.Name)),
            new Column("from_hz", trials.Select(trial => trial.Band.Low)),
            new Column("to_hz", trials.Select(trial => trial.Band.High)),
            new Column("stations", trials.Select(trial => trial.StationCount)),
            new Column("share_under_1", trials.Select(trial => trial.ShareUnderOne)),
            new Column("median_rres", trials.Select(trial => trial.MedianRres)),
            new Column("rms_log10", trials.Select(trial => trial.CorrectedRms)),
            new Column("rms_log10_1d", trials.Select(trial => trial.UncorrectedRms)),
            new Column("bias_log10", trials.Select(trial => trial.Bias)),
            new Column("coverage_95", trials.Select(trial => trial.Coverage ?? double.NaN)),
        ]);

    /// <summary>A row for each trial and station.</summary>
    private Table DistributionTable()
    {
        var trialOfRow = trials.SelectMany(trial => Enumerable.Repeat(trial, trial.StationCount)).ToList();
        return new Table([
            new Column("variant", trialOfRow.Select(trial => trial.Variant.Name)),
            new Column("to_hz", trialOfRow.Select(trial => trial.Band.High)),
            new Column("rres", trials.SelectMany(trial => trial.SortedRres)),
            new Column("cumulative", trials.SelectMany(trial => trial.CumulativeShares)),
        ]);
    }

    private static string DescribeShare(Trial trial) =>
        $"{trial.Label}: closer than the 1-D transfer function "
        + $"at {trial.ShareUnderOne:0%} of {trial.StationCount:N0} stations.";

    private static string Describe(Trial trial)
    {
        string note =
            $"{DescribeShare(trial)} The spectra miss by {Numeral.Format(trial.CorrectedRms)} in log10, "
            + $"against {Numeral.Format(trial.UncorrectedRms)}";
        if (trial.Coverage is { } coverage)
            note += $"; the 95% interval from Alf and Ra holds {coverage:0%} of the observed values";
        return note + ".";
    }

    private Figure DistributionFigure() =>
        new(
            "Rres with each station left out",
            new FigureAxis("Rres (under 1: closer than the 1-D transfer function)", Scale.Log10),
            new FigureAxis("Share of stations") { FromZero = true },
            [.. trials.Select(DistributionCurve)]
        );

    private static Series DistributionCurve(Trial trial)
    {
        var mark = trial.Band == Trial.NarrowBand ? Mark.Line : Mark.Dashed;
        return new Series(trial.Label, trial.SortedRres, trial.CumulativeShares, mark);
    }

    private Figure StationFigure(int row)
    {
        var observed = stations.Observed[row];
        List<Series> curves =
        [
            SpectrumFigure.Curve("Observed", observed),
            ReportParts.TransferCurve(stations.Shapes[row]),
        ];
        foreach (var variant in variants.Where(variant => variant.Shapes[row] is not null))
        {
            double[] amplitudes = [.. drawnFrequencies.Select(frequency => variant.Amplitude(row, frequency))];
            curves.Add(new Series(variant.Title, drawnFrequencies, amplitudes));
        }

        return SpectrumFigure.Of($"{observed.Site}: estimated without its own record", "Amplification", curves);
    }
}
