using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Follows cell edges round each patch. The polygons are valid, and neighbours share every vertex of their common border,
/// so there are no gaps or overlaps. Nothing is smoothed: a polygon holds exactly its cells.
/// </summary>
internal static class OutlineTracer
{
    /// <summary>The polygon of patch 1, 2, ...</summary>
    public static Polygon[] Trace(Patches patches)
    {
        var labels = patches.Labels;
        var shells = new LinearRing[patches.Count];
        var holes = new List<LinearRing>?[patches.Count];
        var topTraced = new CellStore<bool>(labels.Grid, false);
        foreach (var (column, row, patch) in labels.Cells())
        {
            if (labels[column, row - 1] == patch || topTraced[column, row])
                continue;
            var points = Follow(labels, topTraced, column, row);
            Array.Reverse(points);
            var ring = GeometryFactory.Default.CreateLinearRing(points);
            if (Orientation.IsCCW(points))
                shells[patch - 1] = ring;
            else
                (holes[patch - 1] ??= []).Add(ring);
        }
        return [.. shells.Select((shell, i) => GeometryFactory.Default.CreatePolygon(shell, holes[i]?.ToArray()))];
    }

    /// <summary>Starts east along a cell's top, and keeps the patch on the right.</summary>
    private static Coordinate[] Follow(CellStore<int> labels, CellStore<bool> topTraced, int firstColumn, int firstRow)
    {
        var (grid, patch) = (labels.Grid, labels[firstColumn, firstRow]);
        var (column, row, heading) = (firstColumn, firstRow, 0);
        List<Coordinate> points = [];
        do
        {
            if (heading == 0)
                topTraced[column, row] = true;
            var (ahead, left) = (Patches.Steps[heading], Patches.Steps[(heading + 3) % 4]);
            int beside = labels[column + left.Column, row + left.Row],
                diagonal = labels[column + ahead.Column + left.Column, row + ahead.Row + left.Row];
            bool straight = diagonal != patch && labels[column + ahead.Column, row + ahead.Row] == patch;
            if (!straight || diagonal != beside)
            {
                points.Add(
                    new Coordinate(
                        grid.X.At(column + (1 + ahead.Column + left.Column) / 2),
                        grid.Y.At(row + (1 + ahead.Row + left.Row) / 2)
                    )
                );
            }

            // Turning left wherever the patch touches itself at a corner keeps a ring from touching itself.
            (column, row, heading) =
                diagonal == patch ? (column + ahead.Column + left.Column, row + ahead.Row + left.Row, (heading + 3) % 4)
                : straight ? (column + ahead.Column, row + ahead.Row, heading)
                : (column, row, (heading + 1) % 4);
        } while ((column, row, heading) != (firstColumn, firstRow, 0));
        return [.. points, points[0].Copy()];
    }
}
