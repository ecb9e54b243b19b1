using System.Collections.Concurrent;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// Where a step runs, and how it speaks to the user. <c>new RunContext()</c> serves in a test. Thread-safe.
/// </summary>
public sealed class RunContext
{
    /// <summary>So many skipped sites get a warning each. The table has them all.</summary>
    private const int MostSkipsWarned = 10;

    private const int LongestRun = 8;
    private const int FewestRunsPerCore = 50;

    private readonly List<string> warnings = [];
    private readonly List<BadSite> skippedSites = [];
    private readonly ConcurrentDictionary<string, string> passedOver = [];

    public Frame Frame { get; init; } = Frame.Local;

    /// <summary>The cells that surfaces are written on. Null when the run is at points, or has no area.</summary>
    public Grid? Grid
    {
        get
        {
            WasAskedForGrid = true;
            return field;
        }
        init;
    }

    /// <summary>The study area in <see cref="Space.Map"/>, if the user gave one.</summary>
    public Geometry? Region
    {
        get
        {
            WasAskedForRegion = true;
            return field;
        }
        init;
    }

    /// <summary>The points of <c>--at</c>.</summary>
    public Locations? Points
    {
        get
        {
            WasAskedForPoints = true;
            return field;
        }
        init;
    }

    /// <summary>The layer of <c>--at</c>, with its columns.</summary>
    public Table? PointLayer => Points?.Table;

    /// <summary>The user gave a cell size or an area. Otherwise any <see cref="Grid"/> is the host's choice.</summary>
    public bool IsMapAskedFor { get; init; }

    /// <summary>The user asked for bad sites to be left out. See <see cref="LeaveOut"/>.</summary>
    public bool SkipsBadSites { get; init; }

    /// <summary>Those that <see cref="LeaveOut"/> has taken, which the host lists in a table.</summary>
    public IReadOnlyList<BadSite> SkippedSites
    {
        get
        {
            lock (skippedSites)
                return [.. skippedSites];
        }
    }

    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Takes the share of the present stage that is done, from 0 to 1. Inside <see cref="For"/>, that of the item.
    /// </summary>
    public IProgress<double>? Progress
    {
        get => field is null ? null : SharedLoop.ItemProgress ?? field;
        init;
    }

    /// <summary>Each distinct warning so far.</summary>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            lock (warnings)
                return [.. warnings];
        }
    }

    /// <summary>The reason for each option of <see cref="PassOver"/>.</summary>
    public IReadOnlyDictionary<string, string> PassedOver => passedOver;

    // A setting of the area that no step asks for has no effect.
    internal bool WasAskedForGrid { get; private set; }

    internal bool WasAskedForRegion { get; private set; }

    internal bool WasAskedForPoints { get; private set; }

    /// <summary>Without a region: the cells that exist, where the grid is that of a table of mesh codes.</summary>
    internal Func<Window, double[]?>? Listed { get; init; }

    /// <summary>The host's, which deletes them all when the run ends. Without it, scratch is kept in memory.</summary>
    internal Func<ScratchFile>? ScratchSource { get; init; }

    /// <summary>Gives empty room on disk, for a step whose memory would otherwise grow with the map.</summary>
    public ScratchFile OpenScratch() => ScratchSource?.Invoke() ?? new ScratchFile(path: null);

    /// <summary>May be called while a surface is evaluated: a repeated text is kept once.</summary>
    public void Warn(string message)
    {
        lock (warnings)
        {
            if (!warnings.Contains(message))
                warnings.Add(message);
        }
    }

    /// <summary>Names sites that cannot be used, so that the step can go on without them.</summary>
    /// <exception cref="BadInputException">With every cause, unless <see cref="SkipsBadSites"/>.</exception>
    public void LeaveOut(IEnumerable<BadSite> sites)
    {
        BadSite[] bad = [.. sites];
        if (bad.Length > 0 && !SkipsBadSites)
            throw BadSite.Refusal(bad, othersAreSound: true);

        lock (skippedSites)
        {
            foreach (var site in bad.Except(skippedSites).ToList())
            {
                skippedSites.Add(site);
                bool isNamed = skippedSites.Count <= MostSkipsWarned;
                Warn(isNamed ? $"Left out: {site.Message}" : "More sites were left out: see the table skipped_sites.");
            }
        }
    }

    /// <summary>
    /// Says that an option has no effect on this run. The host warns only if the user gave it, so there is no need to
    /// tell a given value from the default.
    /// </summary>
    /// <param name="option">As users spell it, without the dashes.</param>
    /// <param name="reason">A sentence, such as "Only the Matern shape has a smoothness."</param>
    public void PassOver(string option, string reason) => passedOver.TryAdd(option, reason);

    /// <summary>
    /// Tells the user what the step does next, starts its progress from 0, and heeds cancellation. Inside
    /// <see cref="For"/>, as in a fold of cross-validation, the loop's own stage stays on show.
    /// </summary>
    /// <param name="name">A few words in lower case, such as "fitting the variogram".</param>
    public void BeginStage(string name)
    {
        Cancellation.ThrowIfCancellationRequested();
        (Progress as IStagedProgress)?.Begin(name);
    }

    /// <summary>Visits each tile that has cells in the region, on all cores and in no fixed order.</summary>
    public void Scan(Action<Tile> visit)
    {
        var grid = Grid ?? throw new InvalidOperationException("This run has no grid.");
        var mask = Region is null ? Listed : new CellCoverage(grid, Region).Shares;

        // Each core takes a run of tiles. Cores on adjacent ones would wait for whatever their tiles share.
        int run = Math.Clamp(grid.TileCount / (FewestRunsPerCore * Environment.ProcessorCount), 1, LongestRun);
        For((grid.TileCount + run - 1) / run, part =>
        {
            for (int index = part * run; index < Math.Min((part + 1) * run, grid.TileCount); index++)
            {
                Cancellation.ThrowIfCancellationRequested();
                if (Tile.Cut(grid, index, mask, Frame) is { } tile)
                    visit(tile);
            }
        });
    }

    /// <summary>Computes something from each item, as <see cref="For"/> does, and keeps their order.</summary>
    public TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> compute)
    {
        var results = new TResult[items.Count];
        For(items.Count, index => results[index] = compute(items[index]));
        return results;
    }

    /// <summary>
    /// A loop on all cores that reports progress, heeds cancellation and throws the first failure unwrapped.
    /// </summary>
    public void For(int count, Action<int> body) => new SharedLoop(count, body, Progress, Cancellation).Run();
}
