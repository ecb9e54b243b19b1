namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The test where the user gives none: a fit to the earlier events predicts the latest.</summary>
internal static class HoldOut
{
    /// <summary>Ours.</summary>
    private const double ShareOfEvents = 0.2;

    public static void AddTo(
        Result result,
        Flatfile flatfile,
        Network all,
        SiteTermsOptions options,
        RunContext context
    )
    {
        var (inOrder, order) = EventOrder.Of(all, flatfile.Reader, context);
        int count = (int)Math.Ceiling(ShareOfEvents * inOrder.Length);
        string latest = $"the last {Words.Count(count, "event")} by {order}";
        result.Summary["held_out_events"] = count;
        result.Summary["held_out_by"] = order;

        var earlier = new Network(inOrder[..^count].SelectMany(reports => reports));
        if (earlier.Shortfall() is { } shortfall)
        {
            TestVerdict.Unknown(result, $"without {latest}, the flatfile {shortfall}", context);
            return;
        }

        var model = new SiteModel(earlier, options, flatfile.Floor, "the earlier events", context);
        Report[] tested = [.. inOrder[^count..].SelectMany(reports => reports).Where(model.IsClearOfFloor)];
        var scores = new Scores(Predictor.Predict(model, tested, context), report => report.Value);
        if (scores.Events.Count == 0)
            TestVerdict.Unknown(result, $"none of {latest} has two records that are clear of the floor.", context);
        else
            TestVerdict.AddTo(result, scores, $"{latest}, which a first fit left out", options.Measure, context);
    }
}
