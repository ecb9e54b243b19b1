using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>One value column, ready to krige: its stations, its variogram, and the surface that they give.</summary>
internal sealed class KrigingModel
{
    /// <summary>Up to this many stations, kriging each fold afresh is as quick as any shortcut.</summary>
    private const int FewStations = 250;

    private readonly KrigingOptions options;
    private readonly KrigingProgress progress;
    private readonly Kriger kriger;

    public KrigingModel(KrigingOptions options, int valueIndex, RunContext context)
    {
        this.options = options;
        Cancellation = context.Cancellation;
        Stations = new KrigingStations(options, valueIndex, context);
        var given = options.Neighbors.For(Stations.Samples.Count);
        Selection = new VariogramSelector(Stations, Stations.Observations, options, context).Select();
        Neighborhood = given ?? UsualNeighborhood.For(Stations.Samples.Count, Variogram, options, context);
        progress = new KrigingProgress(Stations.Observations, context);
        kriger = KrigerOf(Stations.Observations, Variogram, progress);
        if (Stations.ObserveSharedErrors() is { } errors)
        {
            var errorKriger = KrigerOf(errors, Variogram);
            SharedError = new SharedError(errors, targets => Predict(errorKriger, targets));
        }

        options.Structures.PassOverIdle(options, this, context);
    }

    public CancellationToken Cancellation { get; }

    public KrigingStations Stations { get; }

    /// <summary>It is in the map's deviation, and not in cross-validation, whose stations have it too.</summary>
    public SharedError? SharedError { get; }

    public Neighborhood Neighborhood { get; }

    public VariogramSelection Selection { get; }

    public Variogram Variogram => Selection.Variogram;

    public string Name => Stations.Name;

    /// <summary>As the option would say it, and so auto for patches. Null where there is no drift.</summary>
    public DriftFit? DriftFitUsed =>
        Neighborhood.Kind switch
        {
            _ when Stations.Observations.Drift.IsEmpty => null,
            NeighborhoodKind.Patches => DriftFit.Auto,
            NeighborhoodKind.Nearest when !kriger.SharesDrift => DriftFit.Local,
            _ => DriftFit.Global,
        };

    private bool HasFoldShortcut =>
        Neighborhood.Kind != NeighborhoodKind.Nearest && options.Nodes is null && Stations.Samples.Count > FewStations;

    public Surface ToSurface(RunContext context)
    {
        var warnings = new EstimateWarnings(Stations, context);
        return SurfaceOf(kriger, warnings, SharedError).RestingOn(Stations.Samples.Locations);
    }

    /// <summary>For cross-validation. Training keeps the variogram, and refitting chooses it again.</summary>
    public Fit ToFit() =>
        new(Stations.Samples, Train)
        {
            LeaveOneOut = LeaveOneOut,
            LeaveOut = HasFoldShortcut ? LeaveOut : null,
            Refit = Selection.IsFitted ? Refit : null,
        };

    private Surface Refit(Samples training)
    {
        var data = Stations.Observe(training);
        var unheard = new RunContext { Cancellation = Cancellation };
        var variogram = new VariogramSelector(Stations, data, options, unheard).Select().Variogram;
        return SurfaceOf(KrigerOf(data, variogram), warnings: null);
    }

    private Surface Train(Samples training) =>
        SurfaceOf(KrigerOf(Stations.Observe(training), Variogram), warnings: null);

    private Kriger KrigerOf(Observations data, Variogram variogram, IProgress<double>? listener = null) =>
        new(data, variogram, Neighborhood.Limit)
        {
            BlendsPatches = Neighborhood.Kind == NeighborhoodKind.Patches,
            SharesDrift = options.Structures.SharesDrift(options, variogram),
            Cancellation = Cancellation,
            Progress = listener,
        };

    private HeldOut[] LeaveOneOut()
    {
        if (options.Nodes is not { } spacing)
            return AsHeldOut(kriger.LeaveOneOut());

        int? nearest = Neighborhood.Kind == NeighborhoodKind.Nearest ? Neighborhood.Count : null;
        var data = Stations.Observations;
        return AsHeldOut(NodeGrid.LeaveOneOut(data, Variogram, nearest, spacing.Metres, progress, Cancellation));
    }

    private HeldOut[] LeaveOut(IReadOnlyList<int[]> folds) => AsHeldOut(kriger.LeaveOut(folds));

    private HeldOut[] AsHeldOut(Estimate[] estimates) =>
        Array.ConvertAll(estimates, estimate => new HeldOut(ValueOf(estimate), DeviationOf(estimate)));

    private Surface SurfaceOf(Kriger source, EstimateWarnings? warnings, SharedError? shared = null) =>
        new(Stations.Samples.Band.WithDeviation(), at => Evaluate(source, at, warnings, shared));

    private double[][] Evaluate(Kriger source, Locations at, EstimateWarnings? warnings, SharedError? shared)
    {
        var targets = new Targets(at.Easting, at.Northing) { Drift = Stations.DriftAt(at) };
        var estimates = Predict(source, targets);
        warnings?.Check(estimates, source.Notes);

        double[] deviations = Array.ConvertAll(estimates, DeviationOf);
        return [Array.ConvertAll(estimates, ValueOf), shared?.Widen(deviations, targets) ?? deviations];
    }

    private Estimate[] Predict(Kriger source, Targets targets) =>
        options.Nodes is { } spacing ? NodeGrid.Predict(source, targets, spacing.Metres) : source.Predict(targets);

    /// <summary>Under the log transform this is the median, 10^z.</summary>
    private double ValueOf(Estimate estimate) => Stations.Scale.Undo(estimate.Value);

    /// <summary>Under the log transform this stays in log10 units.</summary>
    private static double DeviationOf(Estimate estimate) => Math.Sqrt(estimate.Variance);
}
