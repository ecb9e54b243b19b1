namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>Where a test's flatfile is too like the one that was fitted, or too unlike it.</summary>
internal sealed class TestWarnings(RowReader reader, List<Report> reports, Flatfile training)
{
    private Table Table => reader.Table;

    /// <summary>
    /// An event is known by its name and magnitude, or under any name by its hypocentre and magnitude.
    /// </summary>
    public void OfSeenEvents(RunContext context)
    {
        var fitted = training.Reports.Select(report => report.Event).DistinctBy(quake => quake.Id).ToList();
        var names = fitted.Select(quake => (quake.Id, quake.Magnitude)).ToHashSet();
        var sources = fitted
            .Where(quake => quake.Epicentre is not null)
            .Select(quake => quake with { Id = "" })
            .ToHashSet();
        bool IsSeen(Quake quake) =>
            names.Contains((quake.Id, quake.Magnitude)) || sources.Contains(quake with { Id = "" });

        string[] seen = [.. reports.Select(report => report.Event).Distinct().Where(IsSeen).Select(quake => quake.Id)];
        if (seen.Length > 0)
        {
            context.Warn(
                $"{Table.Source} has {Words.Count(seen.Length, "event")} also in {training.Table.Source}: "
                    + $"{Words.Some(seen)}. The fit has seen them, so the test flatters it. Take them out of one file."
            );
        }
    }

    public void OfOtherColumns(RunContext context)
    {
        var fitted = training.Reader;
        if (Words.Key(reader.MagnitudeName) != Words.Key(fitted.MagnitudeName))
        {
            context.Warn(
                $"{Table.Source} has the magnitude {reader.MagnitudeName}, and the fit is to {fitted.MagnitudeName}. "
                    + "If the scales differ, the predictions are biased. Give both files the same column."
            );
        }

        if (reports.Count > 0 && reader.HasFaultDistances != fitted.HasFaultDistances)
        {
            context.Warn(
                $"Only one of {Table.Source} and {fitted.Table.Source} has rrup_km, so the predictions are biased near "
                    + "large events. Give it in both, or in neither."
            );
        }
    }

    public void OfExtrapolation(Curve curve, RunContext context)
    {
        var beyond = reports.FindAll(report => !curve.Covers(CurvePoint.Of(report)));
        if (beyond.Count > 0)
        {
            context.Warn(
                $"{Table.Source}: the predictions are extrapolated in {Words.Count(beyond.Count, "row")}, "
                    + "far outside the magnitudes, distances or depths that were fitted: "
                    + $"{Words.Some(beyond.ConvertAll(report => Table.Describe(report.Row)), most: 3)}."
            );
        }
    }
}
