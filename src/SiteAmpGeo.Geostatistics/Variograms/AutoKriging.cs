namespace SiteAmpGeo.Geostatistics;

/// <summary>Kriging as the estimator does it by default, for methods that map their own values.</summary>
public static class AutoKriging
{
    /// <summary>The variogram that the stations support best, with any richer form that earns its place.</summary>
    public static Variogram ChooseVariogram(Observations data, CancellationToken cancellation) =>
        ChooseVariogram(data, progress: null, cancellation);

    /// <summary>The same, with progress from 0 to 1 for the plain shapes and again for the richer forms.</summary>
    public static Variogram ChooseVariogram(
        Observations data,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        var fitter = new VariogramFitter(data) { Cancellation = cancellation, Progress = progress };
        var contest = VariogramContest.Run(fitter);
        return FormChoice.Run(fitter, contest, new FormRequest()).Richer?.Variogram ?? contest.Likeliest;
    }

    /// <summary>From all stations, or from blended patches if there are too many.</summary>
    public static Kriger Prepare(Observations data, Variogram variogram) =>
        Prepare(data, variogram, CancellationToken.None);

    /// <summary>The same, for estimates that can be cancelled.</summary>
    public static Kriger Prepare(Observations data, Variogram variogram, CancellationToken cancellation) =>
        new(data, variogram, Kriger.UsualNeighbors(data.Count, variogram))
        {
            BlendsPatches = true,
            Cancellation = cancellation,
        };
}
