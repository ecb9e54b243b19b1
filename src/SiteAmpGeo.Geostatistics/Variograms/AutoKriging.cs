namespace SiteAmpGeo.Geostatistics;

/// <summary>Kriging as the estimator does it by default, for methods that map their own values.</summary>
public static class AutoKriging
{
    /// <summary>Where each cell must be solved for, more stations than this take much longer than patches do.</summary>
    private const int MostToSolveForEach = 2000;

    public static int StationsInPatch => PatchBlend.UsualSize;

    /// <summary>Up to 6,000 stations, or 2,000 where the covariance depends on the drifts. Beyond, patches.</summary>
    public static bool UsesAll(int stations, Variogram variogram) =>
        Kriger.UsualNeighbors(stations) is null && (BoxTree.Serves(variogram) || stations <= MostToSolveForEach);

    /// <summary>About how much memory a map takes, in bytes.</summary>
    public static long BytesFor(int stations, Variogram variogram) =>
        UsesAll(stations, variogram)
            ? stations * (sizeof(double) * (long)stations + BoxForms.BytesPerStation)
            : PatchBlend.KeptBytes;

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
        new(data, variogram, neighbors: UsesAll(data.Count, variogram) ? null : StationsInPatch)
        {
            BlendsPatches = true,
            Cancellation = cancellation,
        };
}
