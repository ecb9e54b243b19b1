using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Sorts targets into groups that have the same nearest stations, exactly as a search for each would, ties included.
/// For all targets within r of a centre, a station's distance is within r of its distance from that centre. That
/// settles most stations as in or out for a whole patch, and patches are halved until few stations are left in doubt.
/// </summary>
internal sealed class Neighborhoods(Observations data, Targets targets, int size)
{
    // In metres. The targets of a patch outside these sizes are searched for one by one.
    private const double LeastDiagonal = 1e-3;
    private const double MaxDiagonal = 1e9;

    private const int MaxOnStack = 128;

    /// <summary>The neighbourhood that is being put together, with the stations that are settled as in first.</summary>
    private readonly int[] chosen = new int[size];

    private readonly int[] scratch = new int[size];
    private readonly StationRanking ranking = new(data, targets);
    private readonly Dictionary<int[], List<int>> groups = new(new SameStations());

    /// <param name="data">More stations than <paramref name="size"/>.</param>
    /// <param name="targets">The places.</param>
    /// <param name="usable">Those to group, all finite. They are reordered.</param>
    /// <param name="size">How many stations each has.</param>
    /// <returns>The targets of each set of stations, which are in rising order.</returns>
    public static Dictionary<int[], List<int>> Group(Observations data, Targets targets, Span<int> usable, int size)
    {
        var neighborhoods = new Neighborhoods(data, targets, size);
        neighborhoods.GroupPatch(usable, doubtful: null, settled: 0);
        return neighborhoods.groups;
    }

    /// <param name="patch">Some targets.</param>
    /// <param name="doubtful">The stations not yet settled for them; null at first.</param>
    /// <param name="settled">How many of <see cref="chosen"/> they all have.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GroupPatch(Span<int> patch, int[]? doubtful, int settled)
    {
        var bounds = new PatchBounds(targets, patch);
        bool isWorthSharing = patch.Length > 2 && bounds.Diagonal is > LeastDiagonal and < MaxDiagonal;
        if (!isWorthSharing)
        {
            GroupOneByOne(patch);
            return;
        }

        doubtful ??= StationsInReach(bounds);
        doubtful = Settle(doubtful, bounds, ref settled);
        if (doubtful.Length <= StationRanking.MaxStations)
        {
            GroupByRank(patch, doubtful, settled);
            return;
        }

        int lowerHalf = Halve(patch, bounds);
        if (lowerHalf == 0)
        {
            GroupOneByOne(patch);
            return;
        }

        GroupPatch(patch[..lowerHalf], doubtful, settled);
        GroupPatch(patch[lowerHalf..], doubtful, settled);
    }

    /// <summary>Every station that some target within the bounds could have, in rising order.</summary>
    private int[] StationsInReach(in PatchBounds bounds)
    {
        data.Search.Nearest(bounds.CentreX, bounds.CentreY, scratch);
        int furthest = scratch[^1];
        double reach = double.Hypot(data.Easting[furthest] - bounds.CentreX, data.Northing[furthest] - bounds.CentreY);

        int[] stations = [.. data.Search.Within(bounds.CentreX, bounds.CentreY, reach + bounds.Slack(reach))];
        Array.Sort(stations);
        return stations;
    }

    /// <summary>
    /// Moves the stations that every target has to <see cref="chosen"/>, drops those that none has, and gives the rest
    /// in order.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Settle(int[] stations, in PatchBounds bounds, ref int settled)
    {
        int count = stations.Length;
        Span<double> distances = count <= MaxOnStack ? stackalloc double[count] : new double[count];
        Span<double> rising = count <= MaxOnStack ? stackalloc double[count] : new double[count];
        Span<int> doubtful = count <= MaxOnStack ? stackalloc int[count] : new int[count];
        for (int i = 0; i < count; i++)
        {
            double dx = data.Easting[stations[i]] - bounds.CentreX;
            double dy = data.Northing[stations[i]] - bounds.CentreY;
            distances[i] = Math.Sqrt(dx * dx + dy * dy);
        }

        // The centre's own neighbourhood ends between these two distances.
        distances.CopyTo(rising);
        ShortSort.Sort(rising);
        int wanted = size - settled;
        double lastIn = wanted == 0 ? double.NegativeInfinity : rising[wanted - 1];
        double firstOut = wanted == count ? double.PositiveInfinity : rising[wanted];

        double slack = bounds.Slack(rising[^1]);
        int inDoubt = 0;
        for (int i = 0; i < count; i++)
        {
            if (distances[i] + slack < firstOut)
                chosen[settled++] = stations[i];
            else if (distances[i] - slack <= lastIn)
                doubtful[inDoubt++] = stations[i];
        }

        return doubtful[..inDoubt].ToArray();
    }

    /// <summary>Moves the targets in the lower half of the longer side to the front, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Halve(Span<int> patch, in PatchBounds bounds)
    {
        var coordinates = bounds.IsWide ? targets.Easting : targets.Northing;
        double middle = bounds.IsWide ? bounds.CentreX : bounds.CentreY;
        int lower = 0;
        for (int i = 0; i < patch.Length; i++)
        {
            if (coordinates[patch[i]] < middle)
            {
                (patch[i], patch[lower]) = (patch[lower], patch[i]);
                lower++;
            }
        }

        return lower;
    }

    /// <summary>Each target picks from the doubtful stations, and joins the others that picked the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GroupByRank(ReadOnlySpan<int> patch, int[] doubtful, int settled)
    {
        // A patch has few masks, and the next target mostly has the latest, so a list is searched from its end.
        List<long> knownMasks = [];
        List<List<int>> knownGroups = [];
        for (int first = 0; first < patch.Length; first += StationRanking.Lanes)
        {
            var batch = patch.Slice(first, Math.Min(StationRanking.Lanes, patch.Length - first));
            var masks = ranking.PickNearest(batch, doubtful, wanted: size - settled);
            for (int lane = 0; lane < batch.Length; lane++)
            {
                long mask = masks[lane];
                int known = knownMasks.LastIndexOf(mask);
                if (known < 0)
                {
                    known = knownMasks.Count;
                    knownMasks.Add(mask);
                    knownGroups.Add(GroupOfMask(mask, doubtful, settled));
                }

                knownGroups[known].Add(batch[lane]);
            }
        }
    }

    private void GroupOneByOne(ReadOnlySpan<int> patch)
    {
        var nearest = new int[size];
        foreach (int target in patch)
        {
            data.Search.Nearest(targets.Easting[target], targets.Northing[target], nearest);
            GroupOf(nearest).Add(target);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> GroupOfMask(long mask, int[] doubtful, int settled)
    {
        for (int i = 0; i < doubtful.Length; i++)
        {
            bool isPicked = (mask & (1L << i)) != 0;
            if (isPicked)
                chosen[settled++] = doubtful[i];
        }

        return GroupOf(chosen);
    }

    private List<int> GroupOf(int[] stations)
    {
        stations.CopyTo(scratch, 0);
        ShortSort.Sort<int>(scratch);
        if (!groups.TryGetValue(scratch, out var group))
        {
            group = [];
            groups.Add([.. scratch], group);
        }

        return group;
    }

    private sealed class SameStations : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] stations)
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(stations.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
