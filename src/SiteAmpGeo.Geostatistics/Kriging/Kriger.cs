using System.Runtime.InteropServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>Places to estimate, with the value of each drift there.</summary>
public sealed record Targets(ImmutableArray<double> Easting, ImmutableArray<double> Northing)
{
    public ImmutableArray<ImmutableArray<double>> Drift { get; init; } = [];
}

/// <param name="Value">The best linear unbiased estimate.</param>
/// <param name="Variance">Of the true value about it: the nugget is included, measurement error is not.</param>
public readonly record struct Estimate(double Value, double Variance)
{
    public static Estimate None { get; } = new(double.NaN, double.NaN);
}

/// <summary>What a <see cref="Kriger"/> had to do to get an answer.</summary>
[Flags]
public enum KrigingNotes
{
    None = 0,

    /// <summary>A system was nearly singular, and a millionth of the sill was added to its diagonal.</summary>
    Stabilized = 1,

    /// <summary>A drift did not vary over some target's stations, or repeated another, and was left out there.</summary>
    DriftDropped = 2,
}

/// <summary>
/// Ordinary kriging, or kriging with external drift, from all stations or from the nearest few. As in gstat, "nearest" is by
/// plain distance even under anisotropy, and the drift's coefficients are estimated afresh in each neighbourhood. Thread-safe.
/// </summary>
public sealed class Kriger
{
    public const int MaxDriftTerms = PanelRow.Lanes - 2;

    /// <summary>Stands in for a sill of 0, which leaves the weights undefined.</summary>
    internal const double LeastSill = 1e-60;

    private readonly Observations data;
    private readonly Variogram variogram;
    private readonly int neighbors;
    private readonly Lazy<KrigingSystem> global;
    private int notes;

    /// <param name="data">The stations.</param>
    /// <param name="variogram">Of the residuals from the drift, if there is one.</param>
    /// <param name="neighbors">How many stations each estimate uses; all by default.</param>
    public Kriger(Observations data, Variogram variogram, int? neighbors = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(data.Drift.Length, MaxDriftTerms);
        ArgumentOutOfRangeException.ThrowIfLessThan(neighbors ?? 1, 1);
        if (
            !(
                variogram is
                { PartialSill: >= 0, Nugget: >= 0, Range: > 0, Smoothness: > 0, Anisotropy.Ratio: > 0 and <= 1 }
            )
        )
        {
            throw new ArgumentException($"{variogram} has a number out of range.", nameof(variogram));
        }

        this.data = data;
        this.variogram = variogram.Sill > 0 ? variogram : variogram with { Nugget = LeastSill };
        this.neighbors = Math.Min(neighbors ?? data.Count, data.Count);
        global = new(() => Build(new KrigingSystem(data, data.Count), [.. Enumerable.Range(0, data.Count)]));
    }

    /// <summary>Over all estimates so far.</summary>
    public KrigingNotes Notes => (KrigingNotes)notes;

    /// <summary>All of up to 1,000 stations (null), and otherwise 64: the others get almost no weight.</summary>
    public static int? UsualNeighbors(int stations) => stations <= 1000 ? null : 64;

    /// <summary>A target whose place or drift is NaN gets <see cref="Estimate.None"/>.</summary>
    public Estimate[] Predict(Targets targets)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(targets.Drift.Length, data.Drift.Length);
        var results = new Estimate[targets.Easting.Length];
        Array.Fill(results, Estimate.None);
        var usable = new List<int>(results.Length);
        for (int i = 0; i < results.Length; i++)
        {
            double sum = targets.Easting[i] + targets.Northing[i];
            foreach (var term in targets.Drift)
                sum += term[i];
            if (double.IsFinite(sum))
                usable.Add(i);
        }

        var panel = PanelRow.Allocate(neighbors);
        if (neighbors == data.Count)
        {
            global.Value.Predict(targets, CollectionsMarshal.AsSpan(usable), results, panel);
            return results;
        }
        var system = new KrigingSystem(data, neighbors);

        // Targets that share their stations share one factorisation.
        foreach (
            var (stations, cells) in Neighborhoods.Group(data, targets, CollectionsMarshal.AsSpan(usable), neighbors)
        )
        {
            Build(system, stations).Predict(targets, CollectionsMarshal.AsSpan(cells), results, panel);
        }

        return results;
    }

    /// <summary>Each station estimated from the others.</summary>
    public Estimate[] LeaveOneOut()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(data.Count, 2);
        var results =
            neighbors == data.Count ? global.Value.LeaveOneOut() : [.. data.Values.Select(_ => Estimate.None)];
        int[] open = [.. Enumerable.Range(0, data.Count).Where(i => double.IsNaN(results[i].Value))];
        if (open.Length == 0)
            return results;

        int size = Math.Min(neighbors, data.Count - 1);
        var targets = new Targets(data.Easting, data.Northing) { Drift = data.Drift };
        var (system, panel, found) = (new KrigingSystem(data, size), new PanelRow[size], new int[size + 1]);
        foreach (int station in open)
        {
            data.Search.Nearest(data.Easting[station], data.Northing[station], found);
            Build(system, [.. found.Where(other => other != station).Take(size)])
                .Predict(targets, [station], results, panel);
        }
        return results;
    }

    private KrigingSystem Build(KrigingSystem system, ReadOnlySpan<int> stations)
    {
        system.Build(variogram, stations);
        if (system.Notes != KrigingNotes.None)
            Interlocked.Or(ref notes, (int)system.Notes);
        return system;
    }
}
