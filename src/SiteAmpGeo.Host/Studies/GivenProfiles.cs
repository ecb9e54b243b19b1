namespace SiteAmpGeo.Host;

/// <summary>What the host says of the logs that a step was given, so that no step can leave it unsaid.</summary>
internal static class GivenProfiles
{
    /// <summary>Names the bad sites or stops for them, and says which Vs is an estimate.</summary>
    public static void Report(IEnumerable<Profiles> given, Result result, RunContext context)
    {
        foreach (var profiles in given)
        {
            context.LeaveOut(profiles.BadSites);
            string[] estimated = [.. profiles.Logs.Where(log => log.HasEstimatedVs).Select(log => log.Site)];
            if (estimated.Length > 0)
            {
                context.Warn(
                    $"Vs in {profiles.Source} is estimated from N values, not measured "
                        + $"({Words.Count(estimated.Length, "site")}: {Words.Some(estimated)})."
                );
            }
        }

        if (context.SkippedSites is { Count: > 0 } skipped)
        {
            var names = new Column("site", skipped.Select(site => site.Site));
            result.Tables["skipped_sites"] = new Table([names, new("cause", skipped.Select(site => site.Cause))]);
            result.Summary["skipped_sites"] = skipped.Count;
        }
    }
}
