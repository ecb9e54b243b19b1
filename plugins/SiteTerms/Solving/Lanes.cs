using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// Eight regressions on the same rows are solved at once, one to a lane of a vector, for little more than the cost of
/// one. They are the data and simulations of it, or the folds of places. Lanes never mix.
/// </summary>
internal static class Lanes
{
    public const int Count = 8;

    public static Vector512<double> All(double value) => Vector512.Create(value);

    public static Vector512<double> Each(Func<int, double> ofLane)
    {
        Span<double> values = stackalloc double[Count];
        for (int lane = 0; lane < Count; lane++)
            values[lane] = ofLane(lane);
        return Vector512.Create<double>(values);
    }

    public static double Mean(Vector512<double> lanes) => Vector512.Sum(lanes) / Count;

    public static Vector512<double> Sum(IEnumerable<Vector512<double>> items) =>
        items.Aggregate(Vector512<double>.Zero, (sum, item) => sum + item);

    public static Vector512<double> Dot(Vector512<double>[] left, Vector512<double>[] right)
    {
        var sum = Vector512<double>.Zero;
        for (int i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return sum;
    }
}
