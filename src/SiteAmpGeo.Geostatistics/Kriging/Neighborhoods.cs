using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Sorts targets into groups that have the same nearest stations, exactly as a search for each would, ties included.
/// For all targets within r of a centre, a station's distance is within r of its distance from that centre. That settles
/// most stations as in or out for a whole patch, and patches are halved until few stations are left in doubt.
/// </summary>
internal sealed class Neighborhoods
{
    private const int MaxDoubtful = 16,
        Lanes = 8;

    private readonly Observations data;
    private readonly Targets targets;
    private readonly int[] chosen,
        sorted;
    private readonly Dictionary<int[], List<int>> groups = new(new SameStations());

    private Neighborhoods(Observations data, Targets targets, int size) =>
        (this.data, this.targets, chosen, sorted) = (data, targets, new int[size], new int[size]);

    /// <param name="data">More stations than <paramref name="size"/>.</param>
    /// <param name="targets">The places.</param>
    /// <param name="usable">Those to group, all finite. They are reordered.</param>
    /// <param name="size">How many stations each has.</param>
    /// <returns>The targets of each set of stations, which are in rising order.</returns>
    public static Dictionary<int[], List<int>> Group(Observations data, Targets targets, Span<int> usable, int size)
    {
        var sorter = new Neighborhoods(data, targets, size);
        sorter.Split(usable, null, 0);
        return sorter.groups;
    }

    /// <param name="patch">Some targets.</param>
    /// <param name="doubtful">The stations not yet settled for them; null at first.</param>
    /// <param name="settled">How many of <see cref="chosen"/> they all have.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(Span<int> patch, int[]? doubtful, int settled)
    {
        var (east, north) = (targets.Easting, targets.Northing);
        double west = double.MaxValue,
            south = west,
            right = -west,
            top = right;
        foreach (int target in patch)
        {
            (west, right, south, top) = (
                double.MinNative(west, east[target]),
                double.MaxNative(right, east[target]),
                double.MinNative(south, north[target]),
                double.MaxNative(top, north[target])
            );
        }

        double x = (west + right) / 2,
            y = (south + top) / 2,
            across = Math.Sqrt((right - west) * (right - west) + (top - south) * (top - south));
        if (patch.Length <= 2 || !(across > 1e-3 && across < 1e9))
        {
            SearchEach(patch);
            return;
        }

        doubtful = Narrow(doubtful ?? Around(x, y, across), x, y, across, ref settled);
        if (doubtful.Length <= MaxDoubtful)
        {
            Rank(patch, doubtful, settled);
            return;
        }

        var (along, middle) = right - west > top - south ? (east, x) : (north, y);
        int low = 0;
        for (int i = 0; i < patch.Length; i++)
        {
            if (along[patch[i]] < middle)
            {
                (patch[i], patch[low]) = (patch[low], patch[i]);
                low++;
            }
        }

        if (low == 0)
        {
            SearchEach(patch);
            return;
        }

        Split(patch[..low], doubtful, settled);
        Split(patch[low..], doubtful, settled);
    }

    /// <summary>With a little to spare for rounding.</summary>
    private static double Slack(double across, double distance) => across + 1e-9 * (across + distance) + 1e-6;

    private int[] Around(double x, double y, double across)
    {
        data.Search.Nearest(x, y, sorted);
        double reach = double.Hypot(data.Easting[sorted[^1]] - x, data.Northing[sorted[^1]] - y);
        int[] near = [.. data.Search.Within(x, y, reach + Slack(across, reach))];
        Array.Sort(near);
        return near;
    }

    /// <summary>Moves the stations that every target has to <see cref="chosen"/>, drops those that none has, and gives the rest in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Narrow(int[] stations, double x, double y, double across, ref int settled)
    {
        int count = stations.Length,
            needed = chosen.Length - settled,
            kept = 0;
        Span<double> distances = count <= 128 ? stackalloc double[count] : new double[count],
            rising = count <= 128 ? stackalloc double[count] : new double[count];
        for (int i = 0; i < count; i++)
        {
            double dx = data.Easting[stations[i]] - x,
                dy = data.Northing[stations[i]] - y;
            rising[i] = distances[i] = Math.Sqrt(dx * dx + dy * dy);
        }

        rising.Sort();
        double lastIn = needed == 0 ? double.NegativeInfinity : rising[needed - 1],
            firstOut = needed == count ? double.PositiveInfinity : rising[needed],
            slack = Slack(across, rising[^1]);
        Span<int> rest = count <= 128 ? stackalloc int[count] : new int[count];
        for (int i = 0; i < count; i++)
        {
            if (distances[i] + slack < firstOut)
                chosen[settled++] = stations[i];
            else if (distances[i] - slack <= lastIn)
                rest[kept++] = stations[i];
        }

        return rest[..kept].ToArray();
    }

    /// <summary>For eight targets at a time, counts how many doubtful stations are nearer than each, and marks the nearest in a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank(ReadOnlySpan<int> patch, int[] doubtful, int settled)
    {
        Span<double> east = stackalloc double[Lanes],
            north = stackalloc double[Lanes];
        Span<Vector512<double>> squares = stackalloc Vector512<double>[MaxDoubtful];
        Span<Vector512<long>> ranks = stackalloc Vector512<long>[MaxDoubtful];
        List<long> masks = [];
        List<List<int>> found = [];
        for (int first = 0; first < patch.Length; first += Lanes)
        {
            int count = Math.Min(Lanes, patch.Length - first);
            for (int lane = 0; lane < count; lane++)
            {
                (east[lane], north[lane]) = (
                    targets.Easting[patch[first + lane]],
                    targets.Northing[patch[first + lane]]
                );
            }

            for (int i = 0; i < doubtful.Length; i++)
            {
                Vector512<double> dx = Vector512.Create(data.Easting[doubtful[i]]) - Vector512.Create<double>(east),
                    dy = Vector512.Create(data.Northing[doubtful[i]]) - Vector512.Create<double>(north);
                var (square, rank) = (squares[i] = dx * dx + dy * dy, Vector512.Create((long)i));
                for (int earlier = 0; earlier < i; earlier++)
                {
                    // A true comparison is -1. Of two equally far, the earlier is nearer.
                    var overtakes = Vector512.LessThan(square, squares[earlier]).AsInt64();
                    rank += overtakes;
                    ranks[earlier] -= overtakes;
                }

                ranks[i] = rank;
            }

            var picked = Vector512<long>.Zero;
            for (int i = 0; i < doubtful.Length; i++)
            {
                picked |=
                    Vector512.LessThan(ranks[i], Vector512.Create((long)chosen.Length - settled))
                    & Vector512.Create(1L << i);
            }

            for (int lane = 0; lane < count; lane++)
            {
                int known = masks.LastIndexOf(picked[lane]);
                if (known < 0)
                {
                    known = masks.Count;
                    masks.Add(picked[lane]);
                    found.Add(GroupOf(doubtful, picked[lane], settled));
                }

                found[known].Add(patch[first + lane]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> GroupOf(int[] doubtful, long mask, int settled)
    {
        for (int i = 0; i < doubtful.Length; i++)
        {
            if ((mask >> i & 1) != 0)
                chosen[settled++] = doubtful[i];
        }

        return GroupOf(chosen);
    }

    private List<int> GroupOf(int[] stations)
    {
        stations.CopyTo(sorted, 0);
        Array.Sort(sorted);
        if (!groups.TryGetValue(sorted, out var cells))
            groups[[.. sorted]] = cells = [];
        return cells;
    }

    private void SearchEach(ReadOnlySpan<int> patch)
    {
        var near = new int[chosen.Length];
        foreach (int target in patch)
        {
            data.Search.Nearest(targets.Easting[target], targets.Northing[target], near);
            GroupOf(near).Add(target);
        }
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
