using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// The exact share of each cell that polygons cover, by summing the signed area beside each edge. A polygon narrower than
/// a cell is not missed, and one that only borders a cell does not count. Overlapping polygons count twice. Thread-safe.
/// </summary>
public sealed class CellCoverage
{
    private const double Rounding = 1e-10;

    private readonly List<(Coordinate[] Points, Envelope Bounds, int Sign)> rings = [];

    /// <param name="grid">The cells.</param>
    /// <param name="polygons">In <see cref="Space.Map"/>.</param>
    public CellCoverage(Grid grid, Geometry polygons)
    {
        foreach (
            var polygon in PolygonExtracter.GetPolygons(polygons).Cast<Polygon>().Where(polygon => !polygon.IsEmpty)
        )
        {
            foreach (var ring in polygon.Holes.Prepend(polygon.Shell))
            {
                Coordinate[] points =
                [
                    .. ring.Coordinates.Select(c => new Coordinate(grid.X.PositionOf(c.X), grid.Y.PositionOf(c.Y))),
                ];
                bool clockwise = Area.OfRingSigned(points) > 0;
                rings.Add((points, new Envelope(points), clockwise == ReferenceEquals(ring, polygon.Shell) ? 1 : -1));
            }
        }
    }

    /// <summary>Shares from 0 to 1, row by row; null where no polygon comes near the window.</summary>
    public double[]? Shares(Window window)
    {
        var box = new Envelope(window.Column, window.Column + window.Width, window.Row, window.Row + window.Height);
        double[]? shares = null;
        foreach (var (points, bounds, sign) in rings)
        {
            if (!bounds.Intersects(box))
                continue;
            shares ??= new double[window.Width * window.Height];
            for (int i = 1; i < points.Length; i++)
                AddEdge(shares, window, points[i - 1], points[i], sign);
        }
        if (shares is null)
            return null;

        // So far each entry is the change from its western neighbour.
        for (int row = 0; row < window.Height; row++)
        {
            double sum = 0;
            foreach (ref double share in shares.AsSpan(row * window.Width, window.Width))
            {
                sum += share;
                share = sum < Rounding ? 0 : sum;
            }
        }
        return shares;
    }

    private static void AddEdge(double[] changes, Window window, Coordinate from, Coordinate to, int sign)
    {
        if (from.Y > to.Y)
            (from, to, sign) = (to, from, -sign);
        double top = Math.Max(from.Y - window.Row, 0),
            bottom = Math.Min(to.Y - window.Row, window.Height);
        if (!(top < bottom))
            return;
        double XAt(double y) =>
            from.X - window.Column + (to.X - from.X) * ((y + window.Row - from.Y) / (to.Y - from.Y));
        for (int row = (int)top; row < bottom; row++)
        {
            double y0 = Math.Max(top, row),
                y1 = Math.Min(bottom, row + 1),
                height = sign * (y1 - y0);
            double left = Math.Min(XAt(y0), XAt(y1)),
                right = Math.Max(XAt(y0), XAt(y1)),
                before = 0;
            for (int column = (int)Math.Clamp(left, 0, window.Width); column < window.Width; column++)
            {
                double share = ShareEastOfEdge(left - column, right - column);
                changes[row * window.Width + column] += height * (share - before);
                before = share;
                if (column >= right)
                    break;
            }
        }
    }

    /// <summary>The mean of clamp(1 - x, 0, 1) as x runs from left to right, for a cell from 0 to 1.</summary>
    private static double ShareEastOfEdge(double left, double right)
    {
        double a = Math.Clamp(left, 0, 1),
            b = Math.Clamp(right, 0, 1);
        if (right == left)
            return 1 - a;
        double westOfCell = Math.Min(right, 0) - Math.Min(left, 0);
        return (westOfCell + (b - a) * (1 - (a + b) / 2)) / (right - left);
    }
}
