namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The scores on unseen events, as numbers, a table, a figure and plain words.</summary>
internal static class TestVerdict
{
    /// <summary>Our mark: fewer events can pass by luck, and give no useful interval.</summary>
    private const int FewestEvents = 3;

    public static void AddTo(Result result, Scores scores, string tested, TermMeasure measure, RunContext context)
    {
        result.Summary["test_records"] = scores.Records;
        result.Summary["test_events"] = scores.Events.Count;
        if (scores.Events.Count == 0)
        {
            result.AddCaveat($"No event of {tested} has two usable values of {measure}, so nothing is scored.");
            return;
        }

        foreach (var (kind, (name, _)) in Prediction.Kinds.Index())
        {
            result.Summary[$"scatter_{name}"] = scores.Scatter(kind);
            result.Summary[$"bias_{name}"] = scores.Bias(kind);
        }

        if (scores.Events.Count >= FewestEvents)
            result.Summary["bias_margin"] = scores.BiasMargin(Scores.WithOwn);

        result.Tables["test_events"] = EventTable(scores);
        result.Figures["test"] = Figure(scores, measure);

        string verdict =
            $"{Judge(scores)} In {Words.Count(scores.Records, "record")} of {tested}, the scatter about each event's "
            + $"mean is {Numeral.Format(scores.Scatter(Scores.WithoutSite))} ({measure.TermUnit}) with no site term, "
            + $"{Describe(scores, Scores.WithMap, "by the map without that place")}, "
            + $"and {Describe(scores, Scores.WithOwn, "by the station's own term")}.";
        result.Summary["test_verdict"] = verdict;
        result.Headline = Judge(scores);
        if (IsProven(scores, Scores.WithMap))
            result.Notes.Add(verdict);
        else
            context.Warn(verdict);
    }

    public static void Unknown(Result result, string reason, RunContext context)
    {
        string verdict = $"The terms' worth for new earthquakes is unknown: {reason}";
        result.Summary["test_verdict"] = verdict;
        context.Warn(verdict);
    }

    private static bool IsProven(Scores scores, int kind) =>
        scores.Events.Count >= FewestEvents && scores.Gain(kind) > scores.GainMargin(kind);

    private static string Judge(Scores scores)
    {
        if (scores.Events.Count < FewestEvents)
            return $"The terms' worth for new earthquakes is unproven: a test takes {FewestEvents} events.";
        if (IsProven(scores, Scores.WithMap))
            return "The map helps to predict new earthquakes.";

        return IsProven(scores, Scores.WithOwn)
            ? "The stations' own terms help to predict new earthquakes, but the map between them is not shown to."
            : "The site terms are not shown to help in predicting new earthquakes.";
    }

    private static string Describe(Scores scores, int kind, string how)
    {
        double gain = scores.Gain(kind);
        string margin = scores.Events.Count < FewestEvents ? "" : $" ± {100 * scores.GainMargin(kind):0.0}";
        string direction = gain < 0 ? "more" : "less";
        return $"{Numeral.Format(scores.Scatter(kind))} {how} ({100 * Math.Abs(gain):0.0}{margin} % {direction})";
    }

    private static Table EventTable(Scores scores) =>
        new([
            new Column("event", scores.Events.Select(score => score.Event.Id)),
            new Column("records", scores.Events.Select(score => score.Records)),
            new Column("bias", scores.Events.Select(score => score.Means[Scores.WithOwn])),
            .. Prediction.Kinds.Select(
                (kind, index) => new Column($"scatter_{kind.Name}", scores.Events.Select(score => score.Scatter(index)))
            ),
        ]);

    private static Figure Figure(Scores scores, TermMeasure measure)
    {
        double[] Scatters(int kind) => [.. scores.Events.Select(score => score.Scatter(kind))];

        double[] without = Scatters(Scores.WithoutSite);
        double[] ends = [without.Min(), without.Max()];
        return new Figure(
            "Scatter within each event that the fit never saw",
            new FigureAxis($"With no site term ({measure.TermUnit})"),
            new FigureAxis($"With site terms ({measure.TermUnit})"),
            [
                new Series("By the map", without, Scatters(Scores.WithMap), Mark.Dots),
                new Series("By own terms", without, Scatters(Scores.WithOwn), Mark.Squares),
                new Series("No gain", ends, ends, Mark.Dashed),
            ]
        );
    }
}
