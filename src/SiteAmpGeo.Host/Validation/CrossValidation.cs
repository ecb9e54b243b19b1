using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Tests any fit on stations that it has not seen: one at a time, by clusters, and by whole blocks.</summary>
internal sealed class CrossValidation
{
    // Unless it is given, a block's side is so many station spacings, or distances of a cell from a station.
    private const double SpacingsPerBlock = 5;
    private const double CellDistancesPerBlock = 3;

    /// <summary>Among more clusters, a fold has too little say in a variogram for that to flatter it.</summary>
    private const int MostClustersToRefit = 200;

    private CrossValidation(Fit fit, Length? blockSize, double[]? cellDistances, RunContext context)
    {
        Fit = fit;
        if (fit.Prior is { } prior && prior.Count != Samples.Count)
            throw new InvalidOperationException($"Its prior has {prior.Count} values for {Samples.Count} stations.");

        var at = Samples.Locations;

        // A regression reaches any distance, but twins would still flatter it.
        Clusters = StationClusters.For(at.Easting, at.Northing, fit.IsSpatial ? cellDistances : null);
        BlockSize = blockSize?.Metres ?? UsualBlockSize();
        IsRefitted = fit.Refit is not null && Clusters.Count <= MostClustersToRefit;

        // The tests run side by side.
        Func<Trial?>[] tests =
        [
            () => TestEachAlone(context),
            () => TestFolds(StationFolds.ByBlock(at, BlockSize), context),
            () => TestClusters(context),
        ];
        var trials = context.Map(tests, test => test());
        LeaveOneOut = trials[0]!;
        Blocks = trials[1]!;
        Strict = trials[2] ?? LeaveOneOut;
    }

    public Fit Fit { get; }

    public Samples Samples => Fit.Samples;

    public string Name => Samples.Band.Name;

    public Trial LeaveOneOut { get; }

    public Trial Blocks { get; }

    /// <summary>
    /// The test that the verdict rests on: by whole clusters, with everything fitted again where that can matter.
    /// Many well spread stations need neither, and it is then the leave-one-out itself.
    /// </summary>
    public Trial Strict { get; }

    public StationClusters Clusters { get; }

    /// <summary>Whether the strict test used <see cref="Fit.Refit"/>.</summary>
    public bool IsRefitted { get; }

    /// <summary>In metres. Null if none was given and the stations have no spacing to go by.</summary>
    public double? BlockSize { get; }

    /// <param name="fit">What to test.</param>
    /// <param name="blockSize">The user's, if any.</param>
    /// <param name="context">Runs the folds.</param>
    /// <param name="cellDistances">From <see cref="CellDistances"/>.</param>
    public static CrossValidation Run(Fit fit, Length? blockSize, RunContext context, double[]? cellDistances = null) =>
        new(fit, blockSize, cellDistances, context);

    private double? UsualBlockSize()
    {
        if (Samples.Count < 2)
            return null;

        double spacing = new NeighborSearch(Samples.Locations.Easting, Samples.Locations.Northing).Spacing();
        double size = double.MaxNumber(SpacingsPerBlock * spacing, CellDistancesPerBlock * Clusters.CellDistance);
        return size > 0 ? Numeral.Round(size, 1) : null;
    }

    private Trial TestEachAlone(RunContext context)
    {
        var alone = StationFolds.OneEach(Samples.Count);
        if (Samples.Count < 2 || Fit.LeaveOneOut is not { } shortcut)
            return TestFolds(alone, context);

        var estimates = shortcut();
        RequireOneForEachStation(estimates, Samples);
        return new Trial(Samples, estimates, alone, Fit.Prior);
    }

    /// <summary>Null where leaving out single stations is already a fair test.</summary>
    private Trial? TestClusters(RunContext context)
    {
        if (Clusters.Count == Samples.Count && !IsRefitted)
            return null;

        var folds = StationFolds.ByCluster(Clusters);
        return IsRefitted ? Test(Fit.Refit!, folds, context) : TestFolds(folds, context);
    }

    private Trial TestFolds(StationFolds folds, RunContext context)
    {
        if (Fit.LeaveOut is not { } shortcut)
            return Test(Fit.Train, folds, context);

        var estimates = shortcut(folds.Testable);
        RequireOneForEachStation(estimates, Samples);
        return new Trial(Samples, estimates, folds, Fit.Prior);
    }

    private Trial Test(Func<Samples, Surface> train, StationFolds folds, RunContext context)
    {
        var estimates = new HeldOut[Samples.Count];
        Array.Fill(estimates, new HeldOut(double.NaN, double.NaN));
        context.For(folds.Testable.Count, index => EstimateFold(train, folds, folds.Testable[index], estimates));
        return new Trial(Samples, estimates, folds, Fit.Prior);
    }

    private void EstimateFold(Func<Samples, Surface> train, StationFolds folds, int[] fold, HeldOut[] estimates)
    {
        Surface surface;
        try
        {
            surface = train(Samples.Subset(folds.StationsOutside(fold)));
        }
        catch (BadInputException)
        {
            // Too few stations remain. These get no estimate, which the verdict reports.
            return;
        }

        var at = Samples.Locations.Subset(fold);
        var values = surface.Evaluate(at);
        var deviations = surface.Deviation(at);
        for (int i = 0; i < fold.Length; i++)
            estimates[fold[i]] = new HeldOut(values[i], deviations?[i] ?? double.NaN);
    }

    /// <summary>A plugin's own shortcut may be faulty.</summary>
    private static void RequireOneForEachStation(IReadOnlyList<HeldOut> estimates, Samples samples)
    {
        if (estimates.Count != samples.Count)
        {
            throw new InvalidOperationException(
                $"Its leave-one-out gave {estimates.Count} estimates for {samples.Count} stations."
            );
        }
    }
}
