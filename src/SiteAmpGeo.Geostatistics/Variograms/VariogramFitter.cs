namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Fits variograms by restricted maximum likelihood, which needs no choice of bins and allows for drift and measurement
/// error. Over 512 stations it sums the likelihoods of compact blocks, and of at most 8 spread over the area.
/// Thread-safe.
/// </summary>
public sealed class VariogramFitter
{
    private const int BlockSize = 512;
    private const int MaxBlocks = 8;

    /// <summary>A variance under this share of the largest squared value is only rounding.</summary>
    private const double RoundingShare = 1e-24;

    private readonly Observations data;
    private readonly int[][] blocks;
    private readonly double residualVariance;
    private readonly double spacing;

    public VariogramFitter(Observations data)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(data.Count, data.Drift.Length + 2);
        this.data = data;
        blocks = SpreadBlocks(data);
        spacing = data.Search.Spacing();

        int freedom = data.Count - 1 - data.Drift.Length;
        residualVariance = data.Detrended().Sum(residual => residual * residual) / freedom;
    }

    /// <summary>Stops every fit and test of this fitter.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Takes the share done of a <see cref="VariogramContest"/> or a <see cref="FormChoice"/>.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Whether the mean and drift leave nothing but rounding to explain.</summary>
    public bool IsConstant => residualVariance <= RoundingShare * data.Values.Max(value => value * value);

    internal Observations Data => data;

    /// <summary>The best model with no spatial structure.</summary>
    public VariogramFit FitNugget()
    {
        if (IsConstant)
            return new VariogramFit(new Variogram(VariogramShape.Exponential, PartialSill: 0, spacing), double.NaN);

        return Fit(new VariogramRequest(VariogramShape.Exponential) { PartialSill = 0, Range = spacing });
    }

    public VariogramFit Fit(VariogramRequest request)
    {
        var space = new VariogramSearchSpace(request, data, residualVariance, spacing);
        var likelihood = new RestrictedLikelihood(data, blocks, space.HasFreeScale, Cancellation);
        double DevianceAt(double[] point) => likelihood.Of(space.VariogramAt(point)).Deviance;

        double[] start = space.StartingPoints().MinBy(DevianceAt)!;
        var (best, deviance) = NelderMead.Minimize(DevianceAt, start, step: 0.15, tolerance: 2e-3, maxSteps: 150);

        var unscaled = space.VariogramAt(best);
        double scale = likelihood.Of(unscaled).Scale;
        var variogram = unscaled with { PartialSill = unscaled.PartialSill * scale, Nugget = unscaled.Nugget * scale };
        return new VariogramFit(variogram, deviance, space.ReachesLongestRange(variogram));
    }

    /// <summary>The leave-one-out error of a model, within the blocks that are used for fitting.</summary>
    public double LeaveOneOutRmse(Variogram variogram)
    {
        List<double> errors = [];
        foreach (int[] block in blocks)
        {
            var stations = data.Subset(block);
            var estimates = new Kriger(stations, variogram) { Cancellation = Cancellation }.LeaveOneOut();
            errors.AddRange(estimates.Select((estimate, i) => stations.Values[i] - estimate.Value));
        }

        return Descriptive.RootMeanSquare(errors);
    }

    /// <summary>Fits every number of a variogram of any form, from the likeliest of some guesses.</summary>
    /// <param name="guesses">Of one form.</param>
    /// <param name="free">What is not held.</param>
    /// <param name="toBeat">A fit that cannot get its deviance under this is given up.</param>
    internal VariogramFit Refine(IEnumerable<Variogram> guesses, FormSearchSpace.Freedom free, double toBeat)
    {
        var likelihood = new RestrictedLikelihood(data, blocks, hasFreeScale: false, Cancellation);
        var guess = guesses.MinBy(variogram => likelihood.Of(variogram).Deviance)!;
        var space = new FormSearchSpace(guess, free, data, residualVariance, spacing);

        var (best, deviance) = FisherScoring.Minimize(
            at => likelihood.InDetail(space.VariogramAt(at)),
            space.Axes,
            toBeat
        );
        var fitted = space.VariogramAt(best);
        return new VariogramFit(fitted, deviance, space.ReachesLongestRange(fitted));
    }

    internal VariogramFit[] InParallel<T>(IEnumerable<T> items, Func<T, VariogramFit> fit)
    {
        T[] all = [.. items];
        var fits = new VariogramFit[all.Length];
        AllCores.For(all.Length, i => fits[i] = fit(all[i]), Cancellation);
        return fits;
    }

    /// <summary>Cuts the list of all blocks into equal runs, and takes the middle block of each.</summary>
    private static int[][] SpreadBlocks(Observations data)
    {
        var all = data.Search.Blocks(BlockSize).ToList();
        int runs = Math.Min(MaxBlocks, all.Count);
        return [.. Enumerable.Range(0, runs).Select(run => all[(2 * run + 1) * all.Count / (2 * runs)])];
    }
}
