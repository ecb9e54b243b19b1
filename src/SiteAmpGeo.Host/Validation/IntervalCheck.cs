namespace SiteAmpGeo.Host;

/// <summary>Whether a map's intervals held the stations that were left out as often as they claim.</summary>
/// <param name="Text">In a sentence.</param>
/// <param name="NeedsWarning">They may be too narrow to design from.</param>
internal sealed record IntervalCheck(string Text, bool NeedsWarning)
{
    /// <summary>With fewer clusters, intervals that hold 85 % could not be told from those that hold 95 %.</summary>
    private const int ClustersToJudge = 50;

    /// <summary>A coverage always has this much leeway, however many stations there are.</summary>
    private const double LeastLeeway = 0.03;

    public static IntervalCheck Of(CrossValidation validation)
    {
        var trial = validation.Strict;
        if (!trial.HasIntervals)
            return new IntervalCheck("The method gives no intervals to check.", NeedsWarning: false);

        var (judgement, needsWarning) = Judge(validation);
        string text =
            $"The 68% and 95% intervals hold {trial.Coverage68:0%} and {trial.Coverage95:0%} of the stations: "
            + $"{judgement}.";
        return new IntervalCheck(text, needsWarning);
    }

    private static (string Judgement, bool NeedsWarning) Judge(CrossValidation validation)
    {
        var trial = validation.Strict;
        int clusters = validation.Clusters.Count;
        double excess68 = ExcessInLeeways(trial.Coverage68, nominal: 0.68, clusters);
        double excess95 = ExcessInLeeways(trial.Coverage95, nominal: 0.95, clusters);
        if (excess95 < -1 || excess68 < -1.5)
            return ("they are too narrow, and the true uncertainty is larger", true);
        if (clusters < ClustersToJudge)
            return ("too few places to judge them, and the true uncertainty may be larger", true);
        if (excess68 > 1.5)
            return ("they are wider than most stations need", false);
        if (ErrorsSwampDeviations(validation))
            return ("that is mostly the stations' own error, so it says little of the map's deviation", false);

        return ("about right", false);
    }

    /// <summary>Sampling alone moves a share p by about sqrt(p (1 - p) / n). Twice that is its leeway.</summary>
    private static double ExcessInLeeways(double coverage, double nominal, int count)
    {
        double leeway = Math.Max(LeastLeeway, 2 * Math.Sqrt(nominal * (1 - nominal) / count));
        return (coverage - nominal) / leeway;
    }

    private static bool ErrorsSwampDeviations(CrossValidation validation)
    {
        var stations = validation.Samples.Items.Zip(validation.Strict.Estimates);
        int swamped = stations.Count(station => station.First.Error > station.Second.Deviation);
        return 2 * swamped > validation.Samples.Count;
    }
}
