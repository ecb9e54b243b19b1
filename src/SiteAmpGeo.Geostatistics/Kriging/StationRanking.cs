using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Picks the nearest of a few stations for eight targets at once, one to a vector lane. It does not sort: a station's
/// rank is the count of those that are nearer, which takes no branches.
/// </summary>
internal sealed class StationRanking(Observations data, Targets targets)
{
    public const int MaxStations = 16;
    public const int Lanes = 8;

    private readonly double[] targetX = new double[Lanes];
    private readonly double[] targetY = new double[Lanes];
    private readonly Vector512<double>[] squaredDistances = new Vector512<double>[MaxStations];
    private readonly Vector512<long>[] ranks = new Vector512<long>[MaxStations];

    /// <returns>For each target of the batch, a mask in which bit i is set if it takes station i.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector512<long> PickNearest(ReadOnlySpan<int> batch, int[] stations, int wanted)
    {
        for (int lane = 0; lane < batch.Length; lane++)
        {
            targetX[lane] = targets.Easting[batch[lane]];
            targetY[lane] = targets.Northing[batch[lane]];
        }

        Rank(stations);

        var masks = Vector512<long>.Zero;
        for (int i = 0; i < stations.Length; i++)
        {
            var isPicked = Vector512.LessThan(ranks[i], Vector512.Create((long)wanted));
            masks |= isPicked & Vector512.Create(1L << i);
        }

        return masks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Rank(int[] stations)
    {
        var xs = Vector512.Create(targetX);
        var ys = Vector512.Create(targetY);
        Span<Vector512<double>> squares = squaredDistances;
        Span<Vector512<long>> rankOf = ranks;
        for (int i = 0; i < stations.Length; i++)
        {
            var dx = Vector512.Create(data.Easting[stations[i]]) - xs;
            var dy = Vector512.Create(data.Northing[stations[i]]) - ys;
            var square = dx * dx + dy * dy;

            // A station starts behind all earlier ones, and moves up past each that is strictly further.
            // A true comparison is -1.
            var rank = Vector512.Create((long)i);
            for (int earlier = 0; earlier < i; earlier++)
            {
                var overtakes = Vector512.LessThan(square, squares[earlier]).AsInt64();
                rank += overtakes;
                rankOf[earlier] -= overtakes;
            }

            squares[i] = square;
            rankOf[i] = rank;
        }
    }
}
