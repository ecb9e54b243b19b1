namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// The progress of a search that does not know how many factors it will need. It nears 1 ever more slowly.
/// </summary>
internal sealed class WorkMeter(IProgress<double>? progress, CancellationToken cancellation)
{
    /// <summary>The work of so many factorisations halves the way that is left. A usual fit takes about 20.</summary>
    private const double HalvingWork = 8;

    private const double WorkBetweenReports = 0.05;

    private double done;
    private double reported;

    public CancellationToken Cancellation => cancellation;

    /// <param name="factorisations">The work just done, in whole factorisations.</param>
    public void Add(double factorisations)
    {
        done += factorisations;
        if (done - reported < WorkBetweenReports)
            return;

        reported = done;
        progress?.Report(1 - Math.Pow(0.5, done / HalvingWork));
    }
}
