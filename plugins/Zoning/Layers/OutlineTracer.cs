using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Follows cell edges round each patch. The polygons are valid, and neighbours share every vertex of their common
/// border, so there are no gaps or overlaps. Nothing is smoothed: a polygon holds exactly its cells.
/// </summary>
internal static class OutlineTracer
{
    /// <summary>The polygon of patch 1, 2, ...</summary>
    public static Polygon[] Trace(Patches patches)
    {
        var labels = patches.Labels;
        var shells = new LinearRing[patches.Count];
        var holes = new List<LinearRing>?[patches.Count];

        // Every ring runs along the top of some cell, so each is started from the first such top that is met.
        var topTraced = new CellStore<bool>(labels.Grid, false);
        foreach (var cell in labels.Cells())
        {
            bool topIsBorder = labels[cell.Column, cell.Row - 1] != cell.Value;
            if (!topIsBorder || topTraced[cell.Column, cell.Row])
                continue;

            // Reversed, a shell runs anticlockwise and a hole clockwise.
            var points = Follow(labels, topTraced, cell);
            Array.Reverse(points);
            var ring = GeometryFactory.Default.CreateLinearRing(points);
            int index = cell.Value - 1;
            if (Orientation.IsCCW(points))
                shells[index] = ring;
            else if (holes[index] is { } others)
                others.Add(ring);
            else
                holes[index] = [ring];
        }

        return [.. shells.Select((shell, i) => GeometryFactory.Default.CreatePolygon(shell, holes[i]?.ToArray()))];
    }

    /// <summary>Starts east along a cell's top, and keeps the patch on the right until it is back.</summary>
    private static Coordinate[] Follow(CellStore<int> labels, CellStore<bool> topTraced, Cell<int> first)
    {
        var (column, row, patch) = first;
        var ahead = Step.East;
        List<Coordinate> points = [];
        do
        {
            if (ahead == Step.East)
                topTraced[column, row] = true;

            var left = ahead.TurnedLeft;
            var diagonal = ahead.Plus(left);
            int patchAhead = labels[column + ahead.Columns, row + ahead.Rows];
            int patchToLeft = labels[column + left.Columns, row + left.Rows];
            int patchOnDiagonal = labels[column + diagonal.Columns, row + diagonal.Rows];

            // Turning left wherever the patch touches itself at a corner keeps a ring from touching itself.
            bool turnsLeft = patchOnDiagonal == patch;
            bool goesStraight = !turnsLeft && patchAhead == patch;
            bool neighbourChanges = patchOnDiagonal != patchToLeft;
            if (!goesStraight || neighbourChanges)
                points.Add(Corner(labels.Grid, column, row, diagonal));

            if (turnsLeft)
            {
                column += diagonal.Columns;
                row += diagonal.Rows;
                ahead = left;
            }
            else if (goesStraight)
            {
                column += ahead.Columns;
                row += ahead.Rows;
            }
            else
            {
                ahead = ahead.TurnedRight;
            }
        } while (column != first.Column || row != first.Row || ahead != Step.East);

        return [.. points, points[0].Copy()];
    }

    /// <summary>The corner that a cell shares with a diagonal neighbour.</summary>
    private static Coordinate Corner(Grid grid, int column, int row, Step diagonal)
    {
        double x = grid.X.At(diagonal.Columns > 0 ? column + 1 : column);
        double y = grid.Y.At(diagonal.Rows > 0 ? row + 1 : row);
        return new Coordinate(x, y);
    }
}
