namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Follows cell edges round each patch, from block to block. The polygons are valid, and neighbours share every vertex
/// of their common border, so there are no gaps or overlaps. Nothing is smoothed: a polygon holds exactly its cells.
/// </summary>
internal sealed class OutlineTracer(CellStore<byte> store, Patches patches, CellStore<bool> marks)
{
    private readonly CellCursor<byte> classes = new(store);
    private readonly CellCursor<bool> topTraced = new(marks);

    public static Outlines Trace(CellStore<byte> classes, RunContext context)
    {
        using var patches = new Patches(classes, context);

        context.BeginStage("outlining the zones");
        using var marks = new CellStore<bool>(classes.Grid, false, context);
        var tracer = new OutlineTracer(classes, patches, marks);
        var outlines = new Outlines(classes.Grid, context);

        // Every ring runs along the top of some cell, so each is started from the first such top that is met. No cell
        // of a patch is due north of its first, so its first ring is its shell.
        foreach (var cell in classes.Cells(new StagePart(context)))
        {
            if (tracer.StartsRing(cell))
                outlines.Add(patches.At(cell.Column, cell.Row), cell.Value, tracer.Follow(cell));
        }

        return outlines;
    }

    private bool StartsRing(Cell<byte> cell) =>
        classes[cell.Column, cell.Row - 1] != cell.Value && !topTraced[cell.Column, cell.Row];

    /// <summary>Starts east along a cell's top, and keeps the patch on the right until it is back.</summary>
    private IEnumerable<Corner> Follow(Cell<byte> first)
    {
        var (column, row, zone) = first;
        int patch = patches.At(column, row);
        var ahead = Step.East;
        do
        {
            if (ahead == Step.East)
                topTraced[column, row] = true;

            var left = ahead.TurnedLeft;
            var diagonal = ahead.Plus(left);
            bool patchIsAhead = classes[column + ahead.Columns, row + ahead.Rows] == zone;
            byte zoneToLeft = classes[column + left.Columns, row + left.Rows];
            byte zoneOnDiagonal = classes[column + diagonal.Columns, row + diagonal.Rows];

            // Turning left wherever the patch touches itself at a corner keeps a ring from touching itself.
            bool turnsLeft =
                zoneOnDiagonal == zone
                && (patchIsAhead || patches.At(column + diagonal.Columns, row + diagonal.Rows) == patch);
            bool goesStraight = !turnsLeft && patchIsAhead;
            bool neighbourChanges = zoneOnDiagonal != zoneToLeft;
            if (!goesStraight || neighbourChanges)
                yield return CornerOf(column, row, diagonal, isPinch: turnsLeft && !patchIsAhead);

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
    }

    /// <summary>The corner that a cell shares with a diagonal neighbour.</summary>
    private static Corner CornerOf(int column, int row, Step diagonal, bool isPinch) =>
        new(diagonal.Columns > 0 ? column + 1 : column, diagonal.Rows > 0 ? row + 1 : row, isPinch);
}
