using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// A k-d tree of points on a plane. Exact; of two points equally far, the earlier is nearer. Thread-safe.
/// </summary>
/// <remarks>
/// The tree is the order of one array. A node is a stretch of it, whose middle point splits the rest along their longer
/// side: those before it lie west or south of it, and those after it east or north. A short stretch is a leaf.
/// </remarks>
public sealed class NeighborSearch
{
    private const int LeafSize = 16;
    private const int MaxOnStack = 512;

    /// <summary>How many of a point's nearest, itself included, are looked through for one at another place.</summary>
    private const int SpacingCandidates = 8;

    /// <summary>What <see cref="Nearest"/> leaves where it finds nothing, as for a place that is NaN.</summary>
    private const int NotFound = -1;

    private readonly Point[] points;

    /// <summary>For the middle point of each node.</summary>
    private readonly bool[] splitsOnX;

    /// <summary>From each point to the nearest other place. Null until it is asked for.</summary>
    private List<double>? gaps;

    public NeighborSearch(IReadOnlyList<double> easting, IReadOnlyList<double> northing)
    {
        points = new Point[easting.Count];
        for (int i = 0; i < points.Length; i++)
            points[i] = new Point(easting[i], northing[i], i);

        splitsOnX = new bool[points.Length];
        Build(0, points.Length);
    }

    /// <summary>The distance to the nearest point; infinite if there is none, or the place is NaN.</summary>
    public double Distance(double easting, double northing)
    {
        Span<double> squares = [double.PositiveInfinity];
        Span<int> found = [NotFound];
        Search(0, points.Length, easting, northing, found, squares);
        return Math.Sqrt(squares[0]);
    }

    /// <summary>
    /// Fills <paramref name="found"/>, which must not be longer than there are points, nearest first.
    /// </summary>
    public void Nearest(double easting, double northing, Span<int> found)
    {
        Span<double> squares = found.Length <= MaxOnStack ? stackalloc double[found.Length] : new double[found.Length];
        squares.Fill(double.PositiveInfinity);
        found.Fill(NotFound);
        Search(0, points.Length, easting, northing, found, squares);
    }

    /// <summary>
    /// A quantile of the distance from each point to the nearest other place. NaN if all are at one place.
    /// </summary>
    public double Spacing(double share = 0.5) => Descriptive.Quantile(gaps ??= FindGaps(), share);

    /// <summary>
    /// Splits the points into compact groups of at most <paramref name="size"/>, whatever their order.
    /// </summary>
    public IEnumerable<int[]> Blocks(int size)
    {
        List<int[]> blocks = [];
        CollectBlocks(0, points.Length, size, blocks);
        return blocks;
    }

    /// <summary>The points within a distance, in no particular order.</summary>
    internal List<int> Within(double easting, double northing, double distance)
    {
        List<int> found = [];
        CollectWithin(0, points.Length, easting, northing, distance, found);
        return found;
    }

    private static int WestToEast(Point a, Point b) => a.X.Equals(b.X) ? SouthToNorth(a, b) : a.X.CompareTo(b.X);

    private static int SouthToNorth(Point a, Point b)
    {
        if (!a.Y.Equals(b.Y))
            return a.Y.CompareTo(b.Y);
        return a.X.Equals(b.X) ? a.Index.CompareTo(b.Index) : a.X.CompareTo(b.X);
    }

    private static bool IsWiderThanHigh(ReadOnlySpan<Point> node)
    {
        var (west, south) = (node[0].X, node[0].Y);
        var (east, north) = (west, south);
        foreach (var point in node)
        {
            west = Math.Min(west, point.X);
            east = Math.Max(east, point.X);
            south = Math.Min(south, point.Y);
            north = Math.Max(north, point.Y);
        }

        return east - west >= north - south;
    }

    /// <summary>Puts a point in its place among the nearest so far, if it has one. The last then drops out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(in Point point, double x, double y, Span<int> found, Span<double> squares)
    {
        double square = point.SquaredDistanceTo(x, y);
        int at = squares.Length;
        while (at > 0 && (square < squares[at - 1] || (square == squares[at - 1] && point.Index < found[at - 1])))
        {
            if (at < squares.Length)
            {
                squares[at] = squares[at - 1];
                found[at] = found[at - 1];
            }

            at--;
        }

        if (at < squares.Length)
        {
            squares[at] = square;
            found[at] = point.Index;
        }
    }

    private List<double> FindGaps()
    {
        var found = new int[Math.Min(SpacingCandidates, points.Length)];
        var squares = new double[found.Length];
        List<double> distances = [];
        foreach (var point in points)
        {
            Array.Fill(squares, double.PositiveInfinity);
            Search(0, points.Length, point.X, point.Y, found, squares);
            int nearestElsewhere = Array.FindIndex(squares, square => square > 0);
            if (nearestElsewhere >= 0)
                distances.Add(Math.Sqrt(squares[nearestElsewhere]));
        }

        return distances;
    }

    private void Build(int from, int to)
    {
        if (to - from <= LeafSize)
            return;

        var node = points.AsSpan(from..to);
        int middle = (from + to) / 2;
        splitsOnX[middle] = IsWiderThanHigh(node);
        Comparison<Point> order = splitsOnX[middle] ? WestToEast : SouthToNorth;
        node.Sort(order);

        Build(from, middle);
        Build(middle + 1, to);
    }

    /// <summary>How far east or north of a node's dividing line a place is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OffsetFromSplit(int middle, double x, double y) =>
        splitsOnX[middle] ? x - points[middle].X : y - points[middle].Y;

    /// <summary>Improves the nearest points so far, and their squared distances, with those of one node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int from, int to, double x, double y, Span<int> found, Span<double> squares)
    {
        if (to - from <= LeafSize)
        {
            for (int i = from; i < to; i++)
                Offer(points[i], x, y, found, squares);
            return;
        }

        int middle = (from + to) / 2;
        double offset = OffsetFromSplit(middle, x, y);
        var before = (From: from, To: middle);
        var after = (From: middle + 1, To: to);
        var (nearSide, farSide) = offset < 0 ? (before, after) : (after, before);
        Search(nearSide.From, nearSide.To, x, y, found, squares);

        // The far side matters only if the dividing line is no further than the furthest point that is kept.
        if (offset * offset <= squares[^1])
        {
            Offer(points[middle], x, y, found, squares);
            Search(farSide.From, farSide.To, x, y, found, squares);
        }
    }

    private void CollectWithin(int from, int to, double x, double y, double distance, List<int> found)
    {
        int middle = (from + to) / 2;
        bool isLeaf = to - from <= LeafSize;
        var ownPoints = isLeaf ? points.AsSpan(from..to) : points.AsSpan(middle, 1);
        foreach (var point in ownPoints)
        {
            if (point.SquaredDistanceTo(x, y) <= distance * distance)
                found.Add(point.Index);
        }

        if (isLeaf)
            return;

        double offset = OffsetFromSplit(middle, x, y);
        if (offset <= distance)
            CollectWithin(from, middle, x, y, distance, found);
        if (-offset <= distance)
            CollectWithin(middle + 1, to, x, y, distance, found);
    }

    private void CollectBlocks(int from, int to, int size, List<int[]> blocks)
    {
        if (to - from <= size)
        {
            blocks.Add(Array.ConvertAll(points[from..to], point => point.Index));
            return;
        }

        int middle = (from + to) / 2;
        CollectBlocks(from, middle, size, blocks);
        CollectBlocks(middle, to, size, blocks);
    }

    private readonly record struct Point(double X, double Y, int Index)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double SquaredDistanceTo(double x, double y) => (X - x) * (X - x) + (Y - y) * (Y - y);
    }
}
