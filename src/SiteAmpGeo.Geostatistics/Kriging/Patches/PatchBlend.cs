using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Kriging without seams from more stations than one system can hold: a partition of unity. Each patch of a
/// <see cref="PatchLayout"/> kriges from its own <see cref="PatchStations"/>, and smooth weights blend the patches. A
/// patch has every station where it has weight, so the blend passes through exact stations. Thread-safe.
/// </summary>
internal sealed class PatchBlend
{
    /// <summary>Stations to a patch.</summary>
    public const int UsualSize = 896;

    /// <summary>What each patch's kriger may keep of its boxes: those that lead down to a tile or two.</summary>
    public const long BoxBytes = 4_500_000;

    /// <summary>At most this share of a patch's stations lie where it has weight. The rest are around it.</summary>
    private const double ReachedShare = 0.4;

    /// <summary>The krigers that are kept take about this much: 8 n² bytes for n stations, and their boxes.</summary>
    public const long KeptBytes = 300_000_000;

    /// <summary>Cross-validation reports its progress after so many patches for each core.</summary>
    private const int PatchesPerCore = 8;

    private readonly Observations data;
    private readonly Func<Observations, Kriger> krigerOf;
    private readonly PatchLayout layout;
    private readonly PatchStations stations;
    private readonly BoundedCache<Patch, PatchKriger> kept = new(KeptBytes, patch => patch.Bytes);
    private readonly CancellationToken cancellation;
    private int notes;

    /// <param name="data">All stations.</param>
    /// <param name="krigerOf">Gives a kriger from all of some stations. It is called on several threads.</param>
    /// <param name="anisotropy">That of the krigers' variogram.</param>
    /// <param name="size">Stations to a patch.</param>
    /// <param name="cancellation">Stops the preparation and cross-validation. The krigers must heed it too.</param>
    public PatchBlend(
        Observations data,
        Func<Observations, Kriger> krigerOf,
        Anisotropy anisotropy,
        int size = UsualSize,
        CancellationToken cancellation = default
    )
    {
        this.data = data;
        this.krigerOf = krigerOf;
        this.cancellation = cancellation;
        layout = new PatchLayout(data, anisotropy, mostReached: (int)(ReachedShare * size));
        stations = new PatchStations(data, layout, size, cancellation);
    }

    /// <summary>Takes the share that is done of a cross-validation.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Over all estimates so far.</summary>
    public KrigingNotes Notes => (KrigingNotes)notes;

    private Targets AtStations => new(data.Easting, data.Northing) { Drift = data.Drift };

    /// <summary>A target whose place or drift is NaN gets <see cref="Estimate.None"/>.</summary>
    public Estimate[] Predict(Targets targets)
    {
        var blend = new WeightedEstimates(targets.Easting.Length);
        var usable = targets.Usable();

        // A patch may get too thin a strip of a tile to know it for one.
        targets = targets with
        {
            MapStep = targets.MapStep ?? GridStep.Of(targets, CollectionsMarshal.AsSpan(usable)),
        };
        foreach (var share in layout.Share(targets, usable))
        {
            var kriger = KrigerOf(share.Patch).Kriger;
            blend.Add(share, kriger.Predict(Pick(targets, share.Targets)));
            Note(kriger);
        }

        return blend.Means();
    }

    /// <summary>Each station estimated from the others.</summary>
    public Estimate[] LeaveOneOut() => Validate([.. Enumerable.Range(0, data.Count)], LeaveOneOutOf);

    /// <summary>
    /// Every station of each fold estimated from the stations outside that fold. None for a station in no fold, or
    /// where there is no answer.
    /// </summary>
    public Estimate[] LeaveOut(IReadOnlyList<int[]> folds)
    {
        var foldOf = new int[]?[data.Count];
        foreach (int[] fold in folds)
        {
            foreach (int station in fold)
                foldOf[station] = fold;
        }

        List<int> tested = [.. Enumerable.Range(0, data.Count).Where(station => foldOf[station] is not null)];
        return Validate(tested, share => LeaveFoldsOutOf(share, foldOf));
    }

    private static Targets Pick(Targets targets, List<int> chosen)
    {
        if (chosen.Count == targets.Easting.Length)
            return targets;
        return new Targets(Pick(targets.Easting, chosen), Pick(targets.Northing, chosen))
        {
            Drift = [.. targets.Drift.Select(term => Pick(term, chosen))],
            MapStep = targets.MapStep,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ImmutableArray<double> Pick(ImmutableArray<double> list, List<int> chosen)
    {
        var picked = new double[chosen.Count];
        for (int i = 0; i < picked.Length; i++)
            picked[i] = list[chosen[i]];
        return ImmutableCollectionsMarshal.AsImmutableArray(picked);
    }

    /// <summary>Patches work on all cores, and are added up in their own order.</summary>
    private Estimate[] Validate(List<int> tested, Func<PatchShare, Estimate[]> estimate)
    {
        var blend = new WeightedEstimates(data.Count);
        PatchShare[] shares = [.. layout.Share(AtStations, tested)];
        int done = 0;
        foreach (var some in shares.Chunk(PatchesPerCore * Environment.ProcessorCount))
        {
            var estimates = new Estimate[some.Length][];
            AllCores.For(some.Length, i => estimates[i] = estimate(some[i]), cancellation);
            foreach (var (share, ofShare) in some.Zip(estimates))
                blend.Add(share, ofShare);
            done += some.Length;
            Progress?.Report((double)done / shares.Length);
        }

        return blend.Means();
    }

    private Estimate[] LeaveOneOutOf(PatchShare share)
    {
        var patch = KrigerOf(share.Patch);
        var estimates = patch.Kriger.LeaveOneOut();
        Note(patch.Kriger);
        return [.. share.Targets.Select(station => estimates[patch.RowOf(station)])];
    }

    /// <summary>A fold that takes most of a patch's stations leaves it too few, so the patch chooses again.</summary>
    private Estimate[] LeaveFoldsOutOf(PatchShare share, int[]?[] foldOf)
    {
        var patch = KrigerOf(share.Patch);
        var rowsByFold = Enumerable.Range(0, patch.Stations.Length).ToLookup(row => foldOf[patch.Stations[row]]);
        var tested = share.Targets.ToLookup(station => foldOf[station]!);
        bool TakesMost(int[] fold) => rowsByFold[fold].Count() > patch.Stations.Length / 2;

        int[][] folds = [.. tested.Select(group => group.Key)];
        int[][] smallFolds = [.. folds.Where(fold => !TakesMost(fold)).Select(fold => rowsByFold[fold].ToArray())];
        var estimates = smallFolds.Length > 0 ? patch.Kriger.LeaveOut(smallFolds) : new Estimate[patch.Stations.Length];
        Note(patch.Kriger);
        foreach (int[] fold in folds.Where(TakesMost))
        {
            foreach (var (station, estimate) in tested[fold].Zip(PredictWithout(fold, share.Patch, [.. tested[fold]])))
                estimates[patch.RowOf(station)] = estimate;
        }

        return [.. share.Targets.Select(station => estimates[patch.RowOf(station)])];
    }

    private Estimate[] PredictWithout(int[] fold, Patch patch, List<int> tested)
    {
        int[] others = stations.Of(patch, leftOut: [.. fold]);
        if (others.Length == 0)
            return [.. tested.Select(_ => Estimate.None)];
        return krigerOf(data.Subset(others)).Predict(Pick(AtStations, tested));
    }

    private PatchKriger KrigerOf(Patch patch) => kept.GetOrAdd(patch, () => NewKriger(stations.Of(patch)));

    private PatchKriger NewKriger(int[] chosen) => new(chosen, krigerOf(data.Subset(chosen)));

    private void Note(Kriger kriger) => Interlocked.Or(ref notes, (int)kriger.Notes);

    /// <summary>A patch's stations in ascending order, and the kriger that has them in that order.</summary>
    private sealed record PatchKriger(int[] Stations, Kriger Kriger)
    {
        public long Bytes => (long)sizeof(double) * Stations.Length * Stations.Length + BoxBytes;

        public int RowOf(int station) => Array.BinarySearch(Stations, station);
    }
}
