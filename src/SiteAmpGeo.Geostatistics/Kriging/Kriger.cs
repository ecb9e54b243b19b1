using System.Runtime.InteropServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Ordinary kriging, or kriging with external drift, from all stations or from the nearest few. As in gstat, "nearest"
/// is by plain distance even under anisotropy, and the drift's coefficients are estimated afresh in each neighbourhood
/// unless it <see cref="SharesDrift"/>. Thread-safe.
/// A grid that is kriged from hundreds of stations at once goes by a quicker way, which is checked as it runs to agree
/// with the plain one within 1e-5 of the values' standard deviation. Give its cells row by row, whole or in tiles.
/// </summary>
public sealed class Kriger
{
    public const int MaxDriftTerms = PanelRow.Lanes - KrigingSystem.FirstDriftLane;

    /// <summary>Stands in for a sill of 0, which leaves the weights undefined.</summary>
    internal const double LeastSill = 1e-60;

    /// <summary>The factor and the inverse of so many stations take 290 MB, and a few seconds.</summary>
    private const int MostForAll = 6000;

    private readonly Observations data;
    private readonly Variogram variogram;
    private readonly int neighbors;
    private readonly Lazy<GlobalSystem> globalSystem;
    private readonly Lazy<SharedDriftFit> sharedDrift;
    private readonly Lazy<PatchBlend> patches;
    private int notes;

    /// <param name="data">The stations.</param>
    /// <param name="variogram">Of the residuals from the drift, if there is one.</param>
    /// <param name="neighbors">How many stations each estimate uses; all by default.</param>
    public Kriger(Observations data, Variogram variogram, int? neighbors = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(data.Drift.Length, MaxDriftTerms);
        ArgumentOutOfRangeException.ThrowIfLessThan(neighbors ?? 1, 1);
        VariogramLimits.Require(variogram, data.Drift.Length);

        this.data = data;
        this.variogram = variogram.Sill > 0 ? variogram : variogram with { Nugget = LeastSill };
        this.neighbors = Math.Min(neighbors ?? data.Count, data.Count);
        globalSystem = new Lazy<GlobalSystem>(BuildGlobalSystem);
        sharedDrift = new Lazy<SharedDriftFit>(FitSharedDrift);
        patches = new Lazy<PatchBlend>(BuildPatches);
    }

    /// <summary>
    /// Whether the drift's coefficients and curve come from all stations, so that only the rest is kriged from the
    /// nearest few. It makes no difference where all stations are used.
    /// </summary>
    public bool SharesDrift { get; init; }

    /// <summary>
    /// Whether overlapping patches of stations are blended, in place of the nearest few, which leave seams. Each patch
    /// fits its own drift. It makes no difference where all stations are used.
    /// </summary>
    public bool BlendsPatches { get; init; }

    /// <summary>
    /// What is known of the mean beforehand; by default nothing. A variance of 0 gives simple kriging, and any other
    /// simple kriging with that variance added to every covariance. The stations must have no drift.
    /// </summary>
    public Estimate? MeanPrior
    {
        get;
        init
        {
            bool isUsable =
                value is not { } prior || (double.IsFinite(prior.Value + prior.Variance) && prior.Variance >= 0);
            if (!isUsable || (value is not null && data.Drift.Length > 0))
                throw new ArgumentException("A prior on the mean needs finite numbers, and no drift.", nameof(value));
            field = value;
        }
    }

    /// <summary>Stops every estimate of this kriger.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Takes the share that is done of a factorisation of all stations, or of a leave-one-out.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Over all estimates so far.</summary>
    public KrigingNotes Notes => patches.IsValueCreated ? patches.Value.Notes : (KrigingNotes)notes;

    /// <summary>How much it keeps of the boxes that it has built for a map.</summary>
    private long? BoxBytes { get; init; }

    private bool UsesAllStations => neighbors == data.Count;

    private bool UsesPatches => BlendsPatches && !UsesAllStations;

    /// <summary>All of up to 6,000 stations (null). Otherwise 64, for which see <see cref="BlendsPatches"/>.</summary>
    public static int? UsualNeighbors(int stations) => stations <= MostForAll ? null : 64;

    /// <summary>A target whose place or drift is NaN gets <see cref="Estimate.None"/>.</summary>
    public Estimate[] Predict(Targets targets)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(targets.Drift.Length, data.Drift.Length);
        if (UsesPatches)
            return patches.Value.Predict(targets);

        var results = NoEstimates(targets.Easting.Length);
        var usable = CollectionsMarshal.AsSpan(targets.Usable());
        if (UsesAllStations)
        {
            globalSystem.Value.Predict(targets, usable, results);
            return results;
        }

        // Targets that share their stations share one factorisation.
        var system = NewLocalSystem(neighbors);
        var panel = PanelRow.Allocate(neighbors);
        foreach (var (stations, group) in Neighborhoods.Group(data, targets, usable, neighbors))
            system.Predict(stations, targets, CollectionsMarshal.AsSpan(group), results, panel);

        Note(system.Notes);
        return results;
    }

    /// <summary>The mean, from all stations and any prior. The stations must have no drift.</summary>
    public Estimate EstimateMean() =>
        data.Drift.IsEmpty ? globalSystem.Value.Mean : throw new InvalidOperationException("A drift has no one mean.");

    /// <summary>Each station estimated from the others.</summary>
    public Estimate[] LeaveOneOut()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(data.Count, 2);
        if (UsesPatches)
            return patches.Value.LeaveOneOut();

        var results = UsesAllStations ? globalSystem.Value.LeaveOneOut() : NoEstimates(data.Count);

        // The closed form serves neither neighbourhoods nor a station that alone determines a drift term.
        int[] remaining = [.. Enumerable.Range(0, data.Count).Where(station => results[station].IsNone)];
        if (remaining.Length > 0)
            KrigeEachFromOthers(remaining, results);
        return results;
    }

    /// <summary>
    /// The stations of each fold, estimated from those outside it. With all stations that takes no new factorisation.
    /// </summary>
    /// <param name="folds">No station may be in two.</param>
    /// <returns>For each station. None for one that is in no fold, or whose fold leaves no others.</returns>
    public Estimate[] LeaveOut(IReadOnlyList<int[]> folds)
    {
        if (folds.SelectMany(fold => fold).Distinct().Count() < folds.Sum(fold => fold.Length))
            throw new ArgumentException("A station is listed twice.", nameof(folds));
        if (UsesPatches)
            return patches.Value.LeaveOut(folds);

        var results = NoEstimates(data.Count);
        var inClosedForm = UsesAllStations ? globalSystem.Value.PrepareFolds() : null;
        void EstimateFold(int index)
        {
            int[] fold = folds[index];
            foreach (var (station, estimate) in fold.Zip(inClosedForm?.Invoke(fold) ?? KrigeFromOthers(fold)))
                results[station] = estimate;
        }

        AllCores.For(folds.Count, EstimateFold, Cancellation);
        return results;
    }

    private static Estimate[] NoEstimates(int count)
    {
        var estimates = new Estimate[count];
        Array.Fill(estimates, Estimate.None);
        return estimates;
    }

    private Estimate[] KrigeFromOthers(int[] fold)
    {
        int[] others = [.. Enumerable.Range(0, data.Count).Except(fold)];
        if (fold.Length == 0 || others.Length == 0)
            return NoEstimates(fold.Length);

        var kriger = new Kriger(data.Subset(others), variogram, neighbors)
        {
            SharesDrift = SharesDrift,
            MeanPrior = MeanPrior,
            Cancellation = Cancellation,
        };
        var left = data.Subset(fold);
        return kriger.Predict(new Targets(left.Easting, left.Northing) { Drift = left.Drift });
    }

    private void KrigeEachFromOthers(int[] stations, Estimate[] results)
    {
        int size = Math.Min(neighbors, data.Count - 1);
        var targets = new Targets(data.Easting, data.Northing) { Drift = data.Drift };
        var system = NewLocalSystem(size);
        var panel = new PanelRow[size];
        var nearest = new int[size + 1];
        foreach (var (done, station) in stations.Index())
        {
            data.Search.Nearest(data.Easting[station], data.Northing[station], nearest);
            int[] others = [.. nearest.Where(other => other != station).Take(size)];
            system.Predict(others, targets, [station], results, panel);
            system.LeaveOutOfDrift(station, ref results[station]);
            Progress?.Report((done + 1.0) / stations.Length);
        }

        Note(system.Notes);
    }

    private GlobalSystem BuildGlobalSystem()
    {
        var system = new KrigingSystem(data, data.Count)
        {
            MeanPrior = MeanPrior,
            Cancellation = Cancellation,
            Progress = Progress,
        };
        var built = new GlobalSystem(data, variogram, system, BoxBytes ?? BoxForms.BytesPerStation * data.Count);
        Note(system.Notes);
        return built;
    }

    private PatchBlend BuildPatches()
    {
        Kriger KrigerOf(Observations some) =>
            new(some, variogram)
            {
                MeanPrior = MeanPrior,
                Cancellation = Cancellation,
                BoxBytes = PatchBlend.BoxBytes,
            };

        return new PatchBlend(data, KrigerOf, variogram.Anisotropy, cancellation: Cancellation) { Progress = Progress };
    }

    private LocalSystem NewLocalSystem(int size)
    {
        bool isShared = SharesDrift && !UsesAllStations && data.Drift.Length > 0;
        return new LocalSystem(data, variogram, size, isShared ? sharedDrift.Value : null, MeanPrior, Cancellation);
    }

    private SharedDriftFit FitSharedDrift()
    {
        var fit = new SharedDriftFit(data, variogram, Cancellation);
        if (fit.Basis.Lines < data.Drift.Length)
            Note(KrigingNotes.DriftDropped);
        return fit;
    }

    private void Note(KrigingNotes more) => Interlocked.Or(ref notes, (int)more);
}
