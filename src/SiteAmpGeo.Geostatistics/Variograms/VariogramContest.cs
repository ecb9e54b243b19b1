namespace SiteAmpGeo.Geostatistics;

/// <summary>Variograms of several shapes fitted to the same stations, and pure noise to judge them against.</summary>
/// <param name="Shapes">One fit for each request. Empty if the mean and drift leave nothing to explain.</param>
/// <param name="Noise">The best model with no spatial structure.</param>
public sealed record VariogramContest(IReadOnlyList<VariogramFit> Shapes, VariogramFit Noise)
{
    /// <summary>
    /// The 95 % point of chi-squared for a sill and a range: what structure must gain in deviance over pure noise.
    /// </summary>
    private const double LeastGain = 5.99;

    public bool ShowsStructure => Shapes.Any(fit => Noise.Deviance - fit.Deviance > LeastGain);

    /// <summary>The likeliest shape, or noise if none beats it clearly.</summary>
    public Variogram Likeliest => ShowsStructure ? Shapes.MinBy(fit => fit.Deviance)!.Variogram : Noise.Variogram;

    /// <param name="fitter">Holds the stations.</param>
    /// <param name="requests">Every shape, with nothing held, by default.</param>
    public static VariogramContest Run(VariogramFitter fitter, IEnumerable<VariogramRequest>? requests = null)
    {
        if (fitter.IsConstant)
            return new VariogramContest([], fitter.FitNugget());

        requests ??= Enum.GetValues<VariogramShape>().Select(shape => new VariogramRequest(shape));
        VariogramRequest[] all = [.. requests];
        int done = 0;
        var shapes = fitter.InParallel(all, request =>
        {
            var fit = fitter.Fit(request);
            fitter.Progress?.Report((double)Interlocked.Increment(ref done) / all.Length);
            return fit;
        });
        return new VariogramContest(shapes, fitter.FitNugget());
    }
}
