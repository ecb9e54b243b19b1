using System.Runtime.InteropServices;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// The exact share of each cell that polygons cover, by summing the signed area beside each edge. A polygon narrower
/// than a cell is not missed, and one that only borders a cell does not count. Overlapping polygons count twice.
/// Thread-safe.
/// </summary>
public sealed class CellCoverage
{
    /// <summary>A smaller share is only the rounding error of the sum.</summary>
    private const double LeastShare = 1e-10;

    /// <summary>So many edges are passed over at once, where they are not beside a window.</summary>
    private const int EdgesPerStretch = 32;

    private readonly List<Ring> rings = [];

    /// <param name="grid">The cells.</param>
    /// <param name="polygons">In <see cref="Space.Map"/>.</param>
    public CellCoverage(Grid grid, Geometry polygons)
    {
        foreach (var polygon in PolygonExtracter.GetPolygons(polygons).Cast<Polygon>())
        {
            if (polygon.IsEmpty)
                continue;
            rings.Add(InCells(grid, polygon.Shell, isShell: true));
            foreach (var hole in polygon.Holes)
                rings.Add(InCells(grid, hole, isShell: false));
        }
    }

    /// <summary>Shares from 0 to 1, row by row; null where no polygon comes near the window.</summary>
    public double[]? Shares(Window window)
    {
        double[]? cells = null;
        foreach (ref var ring in CollectionsMarshal.AsSpan(rings))
        {
            if (!ring.Bounds.Touches(window))
                continue;
            cells ??= new double[window.Width * window.Height];
            AddRing(cells, window, ring);
        }

        if (cells is not null)
            SumEastward(cells, window);
        return cells;
    }

    private static Ring InCells(Grid grid, LinearRing ring, bool isShell)
    {
        Coordinate InGrid(Coordinate point) => new(grid.X.PositionOf(point.X), grid.Y.PositionOf(point.Y));

        var points = Array.ConvertAll(ring.Coordinates, InGrid);
        bool isClockwise = Area.OfRingSigned(points) > 0;
        int sign = isClockwise == isShell ? 1 : -1;
        var stretches = new Box[(points.Length - 2) / EdgesPerStretch + 1];
        for (int i = 0; i < stretches.Length; i++)
            stretches[i] = Box.Around(Stretch(points, i));
        return new Ring(points, Box.Around(points), stretches, sign);
    }

    /// <summary>Its last point is the first of the next.</summary>
    private static ReadOnlySpan<Coordinate> Stretch(Coordinate[] points, int index)
    {
        int first = index * EdgesPerStretch;
        return points.AsSpan(first, Math.Min(EdgesPerStretch + 1, points.Length - first));
    }

    private static void AddRing(double[] changes, Window window, in Ring ring)
    {
        for (int stretch = 0; stretch < ring.Stretches.Length; stretch++)
        {
            if (!ring.Stretches[stretch].SharesRowsWith(window))
                continue;
            var points = Stretch(ring.Points, stretch);
            for (int i = 1; i < points.Length; i++)
                AddEdge(changes, window, points[i - 1], points[i], ring.Sign);
        }
    }

    /// <summary>Adds the area east of an edge to each row, as each cell's change from its western neighbour.</summary>
    private static void AddEdge(double[] changes, Window window, Coordinate from, Coordinate to, int sign)
    {
        if (from.Y > to.Y)
        {
            (from, to) = (to, from);
            sign = -sign;
        }

        double top = Math.Max(from.Y - window.Row, 0);
        double bottom = Math.Min(to.Y - window.Row, window.Height);
        if (!(top < bottom))
            return;

        double XAt(double y) =>
            from.X - window.Column + (to.X - from.X) * ((y + window.Row - from.Y) / (to.Y - from.Y));

        for (int row = (int)top; row < bottom; row++)
        {
            double enters = Math.Max(top, row);
            double leaves = Math.Min(bottom, row + 1);
            double left = Math.Min(XAt(enters), XAt(leaves));
            double right = Math.Max(XAt(enters), XAt(leaves));
            AddPiece(changes.AsSpan(row * window.Width, window.Width), left, right, sign * (leaves - enters));
        }
    }

    /// <summary>Adds the piece of an edge that lies within one row.</summary>
    private static void AddPiece(Span<double> changes, double left, double right, double signedHeight)
    {
        double westernShare = 0;
        for (int column = (int)Math.Clamp(left, 0, changes.Length); column < changes.Length; column++)
        {
            double share = ShareEastOfEdge(left - column, right - column);
            changes[column] += signedHeight * (share - westernShare);
            westernShare = share;
            if (column >= right)
                break;
        }
    }

    /// <summary>The mean of clamp(1 - x, 0, 1) as x runs from left to right, for a cell from 0 to 1.</summary>
    private static double ShareEastOfEdge(double left, double right)
    {
        double leftInCell = Math.Clamp(left, 0, 1);
        double rightInCell = Math.Clamp(right, 0, 1);
        if (right == left)
            return 1 - leftInCell;

        double westOfCell = Math.Min(right, 0) - Math.Min(left, 0);
        double withinCell = (rightInCell - leftInCell) * (1 - (leftInCell + rightInCell) / 2);
        return (westOfCell + withinCell) / (right - left);
    }

    /// <summary>Turns changes from the western neighbour into shares, in place.</summary>
    private static void SumEastward(double[] cells, Window window)
    {
        for (int row = 0; row < window.Height; row++)
        {
            double sum = 0;
            foreach (ref double cell in cells.AsSpan(row * window.Width, window.Width))
            {
                sum += cell;
                cell = sum < LeastShare ? 0 : sum;
            }
        }
    }

    /// <param name="Points">Counted in cells.</param>
    /// <param name="Bounds">Of the whole ring.</param>
    /// <param name="Stretches">The bounds of each of its stretches.</param>
    /// <param name="Sign">Makes a shell add area and a hole take it away, whichever way each is wound.</param>
    private readonly record struct Ring(Coordinate[] Points, Box Bounds, Box[] Stretches, int Sign);

    /// <summary>Counted in cells. Unlike an <see cref="Envelope"/>, it is a value, and so quick to scan.</summary>
    private readonly record struct Box(double Left, double Right, double Top, double Bottom)
    {
        public static Box Around(ReadOnlySpan<Coordinate> points)
        {
            var box = new Envelope();
            foreach (var point in points)
                box.ExpandToInclude(point);
            return new Box(box.MinX, box.MaxX, box.MinY, box.MaxY);
        }

        public bool SharesRowsWith(Window window) => Bottom >= window.Row && Top <= window.Row + window.Height;

        public bool Touches(Window window) =>
            SharesRowsWith(window) && Right >= window.Column && Left <= window.Column + window.Width;
    }
}
