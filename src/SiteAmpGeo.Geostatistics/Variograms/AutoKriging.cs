namespace SiteAmpGeo.Geostatistics;

/// <summary>Kriging as the estimator does it by default, for methods that map their own values.</summary>
public static class AutoKriging
{
    /// <summary>The variogram that the stations support best.</summary>
    public static Variogram ChooseVariogram(Observations data, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return VariogramContest.Run(new VariogramFitter(data)).Likeliest;
    }

    /// <summary>With the usual neighbourhood for that many stations.</summary>
    public static Kriger Prepare(Observations data, Variogram variogram) =>
        new(data, variogram, Kriger.UsualNeighbors(data.Count));
}
