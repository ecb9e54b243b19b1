using System.Runtime.CompilerServices;

namespace SiteAmpGeo.Geostatistics;

/// <summary>A k-d tree of points on a plane. Exact; of two points equally far, the earlier is nearer. Thread-safe.</summary>
public sealed class NeighborSearch
{
    private const int LeafSize = 16;

    private readonly (double X, double Y, int Index)[] points;
    private readonly bool[] splitsOnX;

    public NeighborSearch(IReadOnlyList<double> easting, IReadOnlyList<double> northing)
    {
        points = [.. easting.Select((x, i) => (x, northing[i], i))];
        splitsOnX = new bool[points.Length];
        Build(0, points.Length);
    }

    /// <summary>The distance to the nearest point; infinite if there is none, or the place is NaN.</summary>
    public double Distance(double easting, double northing)
    {
        Span<double> squares = [double.PositiveInfinity];
        Span<int> found = [-1];
        Search(0, points.Length, easting, northing, found, squares);
        return Math.Sqrt(squares[0]);
    }

    /// <summary>Fills <paramref name="found"/>, which must not be longer than there are points, nearest first.</summary>
    public void Nearest(double easting, double northing, Span<int> found)
    {
        Span<double> squares = found.Length <= 512 ? stackalloc double[found.Length] : new double[found.Length];
        squares.Fill(double.PositiveInfinity);
        found.Fill(-1);
        Search(0, points.Length, easting, northing, found, squares);
    }

    /// <summary>A quantile of the distance from each point to the nearest other place. NaN if all are at one place.</summary>
    public double Spacing(double share = 0.5)
    {
        var found = new int[Math.Min(8, points.Length)];
        var squares = new double[found.Length];
        var gaps = points.Select(point =>
        {
            Array.Fill(squares, double.PositiveInfinity);
            Search(0, points.Length, point.X, point.Y, found, squares);
            return Math.Sqrt(squares.FirstOrDefault(square => square > 0));
        });
        return Descriptive.Quantile(gaps.Where(gap => gap > 0), share);
    }

    /// <summary>Splits the points into compact groups of at most <paramref name="size"/>, whatever their order.</summary>
    public IEnumerable<int[]> Blocks(int size)
    {
        IEnumerable<int[]> Split(int from, int to) =>
            to - from <= size
                ?
                [
                    [.. points[from..to].Select(point => point.Index)],
                ]
                : Split(from, (from + to) / 2).Concat(Split((from + to) / 2, to));
        return Split(0, points.Length);
    }

    /// <summary>The points within a distance, in no particular order.</summary>
    internal List<int> Within(double easting, double northing, double distance)
    {
        List<int> found = [];
        void Visit(int from, int to)
        {
            int middle = (from + to) / 2;
            bool isLeaf = to - from <= LeafSize;
            foreach (var (x, y, index) in isLeaf ? points.AsSpan(from..to) : points.AsSpan(middle, 1))
            {
                if ((x - easting) * (x - easting) + (y - northing) * (y - northing) <= distance * distance)
                    found.Add(index);
            }

            double beyond =
                isLeaf ? double.NaN
                : splitsOnX[middle] ? easting - points[middle].X
                : northing - points[middle].Y;
            if (beyond <= distance)
                Visit(from, middle);
            if (-beyond <= distance)
                Visit(middle + 1, to);
        }

        Visit(0, points.Length);
        return found;
    }

    private void Build(int from, int to)
    {
        if (to - from <= LeafSize)
            return;
        var part = new ArraySegment<(double X, double Y, int Index)>(points, from, to - from);
        int middle = (from + to) / 2;
        bool onX = splitsOnX[middle] =
            part.Max(p => p.X) - part.Min(p => p.X) >= part.Max(p => p.Y) - part.Min(p => p.Y);
        part.AsSpan().Sort((a, b) => onX ? a.CompareTo(b) : (a.Y, a.X, a.Index).CompareTo((b.Y, b.X, b.Index)));
        Build(from, middle);
        Build(middle + 1, to);
    }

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
        double beyond = splitsOnX[middle] ? x - points[middle].X : y - points[middle].Y;
        var (near, far) = beyond < 0 ? ((from, middle), (middle + 1, to)) : ((middle + 1, to), (from, middle));
        Search(near.Item1, near.Item2, x, y, found, squares);
        if (beyond * beyond <= squares[^1])
        {
            Offer(points[middle], x, y, found, squares);
            Search(far.Item1, far.Item2, x, y, found, squares);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Offer(
        in (double X, double Y, int Index) point,
        double x,
        double y,
        Span<int> found,
        Span<double> squares
    )
    {
        double square = (point.X - x) * (point.X - x) + (point.Y - y) * (point.Y - y);
        int at = squares.Length;
        while (at > 0 && (square < squares[at - 1] || (square == squares[at - 1] && point.Index < found[at - 1])))
        {
            if (at < squares.Length)
                (squares[at], found[at]) = (squares[at - 1], found[at - 1]);
            at--;
        }
        if (at < squares.Length)
            (squares[at], found[at]) = (square, point.Index);
    }
}
