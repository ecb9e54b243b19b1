namespace SiteAmpGeo.Sdk;

/// <summary>Works through many sites so that every bad one is named.</summary>
public static class SiteSkipping
{
    /// <summary>
    /// Computes something for each site on all cores, and gives the results of the sound ones in order. Those whose
    /// work throws a <see cref="BadInputException"/> go to <see cref="RunContext.LeaveOut"/> together.
    /// </summary>
    /// <param name="context">The step's.</param>
    /// <param name="sites">The items.</param>
    /// <param name="nameOf">Gives an item's name.</param>
    /// <param name="compute">The work.</param>
    /// <param name="source">What the sites are from, if its own bad sites are to be listed with these.</param>
    /// <exception cref="BadInputException">Also if no site is left.</exception>
    public static TResult[] SoundSites<T, TResult>(
        this RunContext context,
        IReadOnlyList<T> sites,
        Func<T, string> nameOf,
        Func<T, TResult> compute,
        Profiles? source = null
    )
    {
        var results = new TResult[sites.Count];
        var faults = new BadSite?[sites.Count];
        context.For(sites.Count, i =>
        {
            try
            {
                results[i] = compute(sites[i]);
            }
            catch (BadInputException error) when (error.Option is null)
            {
                var site = new BadSite(nameOf(sites[i]), error.Message);
                faults[i] = site with { Cause = site.Message };
            }
        });

        TResult[] sound = [.. results.Where((_, i) => faults[i] is null)];
        BadSite[] bad = [.. source?.BadSites ?? [], .. faults.OfType<BadSite>()];
        if (bad.Length > 0 && sound.Length == 0 && source is not { Logs.IsEmpty: false })
            throw BadSite.Refusal(bad, othersAreSound: false);

        context.LeaveOut(bad);
        return sound;
    }
}
