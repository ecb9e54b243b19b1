namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A loop on one thread that makes up part of a stage: it reports progress and heeds cancellation.</summary>
/// <param name="Context">The step's.</param>
/// <param name="From">The share of the stage that is done when it starts.</param>
/// <param name="To">The share that is done when it ends.</param>
internal readonly record struct StagePart(RunContext Context, double From = 0, double To = 1)
{
    private const int ItemsPerReport = 4096;

    public void Report(double share)
    {
        Context.Cancellation.ThrowIfCancellationRequested();
        Context.Progress?.Report(From + share * (To - From));
    }

    /// <summary>For items that take almost no time, of which only some are reported.</summary>
    public void Count(long done, long all)
    {
        if (done % ItemsPerReport == 0)
            Report((double)done / all);
    }
}
