using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Marching squares between cell centres. Each line is followed from block to block, and stops at missing data.
/// </summary>
internal sealed class ContourTracer(SurfaceCells surface, double level, CellStore<byte> marks)
{
    private readonly CellCursor<double> values = new(surface.Values);

    /// <summary>For each square, a bit for each side by which a line has entered it.</summary>
    private readonly CellCursor<byte> entered = new(marks);

    public static IEnumerable<LineString> Trace(SurfaceCells surface, double level, RunContext context)
    {
        using var marks = new CellStore<byte>(surface.Values.Grid, 0, context);
        var tracer = new ContourTracer(surface, level, marks);
        foreach (var points in tracer.Starts(context).Select(tracer.Follow).Where(points => points.Length > 1))
            yield return GeometryFactory.Default.CreateLineString(points);
    }

    /// <summary>Open lines come first, from their beginnings, to which no square leads. The rest are rings.</summary>
    private IEnumerable<Crossing> Starts(RunContext context)
    {
        using var others = new ScratchList<Crossing>(context);
        int[] blocks = [.. surface.Values.WrittenBlocks().Where(MaySpanLevel)];
        var scanning = new StagePart(context, To: 0.5);
        foreach (var (done, block) in blocks.Index())
        {
            scanning.Report((double)done / blocks.Length);
            foreach (var entry in EntriesIn(block))
            {
                if (SquareOf(entry.Beyond).IsWhole)
                    others.Add(entry);
                else
                    yield return entry;
            }
        }

        var closing = new StagePart(context, From: 0.5);
        for (long i = 0; i < others.Count; i++)
        {
            closing.Count(i, others.Count);
            if (!WasEntered(others[i]))
                yield return others[i];
        }
    }

    /// <summary>The last squares of a block reach into the blocks to its east and south.</summary>
    private bool MaySpanLevel(int block)
    {
        var (west, north) = surface.Values.Blocks.Corner(block);
        int east = west + Blocks.Side;
        int south = north + Blocks.Side;
        (double Least, double Most)?[] ranges =
        [
            surface.RangeAround(west, north),
            surface.RangeAround(east, north),
            surface.RangeAround(west, south),
            surface.RangeAround(east, south),
        ];
        return ranges.Any(range => range?.Least < level) && ranges.Any(range => range?.Most >= level);
    }

    private List<Crossing> EntriesIn(int block)
    {
        List<Crossing> entries = [];
        var (west, north) = surface.Values.Blocks.Corner(block);
        for (int row = north; row < north + Blocks.Side; row++)
        {
            var square = Square.At(values, west - 1, row);
            for (int column = west; column < west + Blocks.Side; column++)
            {
                // Each square shares two corners with the one before.
                double northEast = values[column + 1, row];
                double southEast = values[column + 1, row + 1];
                square = new Square(square.NorthEast, northEast, southEast, square.SouthEast);
                if (!square.Spans(level) || !square.IsWhole)
                    continue;

                for (int side = 0; side < Square.Sides; side++)
                {
                    if (square.Falls(side, level))
                        entries.Add(new Crossing(column, row, side));
                }
            }
        }

        return entries;
    }

    private Coordinate[] Follow(Crossing at)
    {
        var points = new CoordinateList { Place(at) };
        while (SquareOf(at) is { IsWhole: true } square && !WasEntered(at))
        {
            entered[at.Column, at.Row] |= (byte)(1 << at.Side);
            at = (at with { Side = square.ExitFrom(at.Side, level) }).Beyond;
            points.Add(Place(at), allowRepeated: false);
        }

        return points.ToCoordinateArray();
    }

    private Square SquareOf(Crossing crossing) => Square.At(values, crossing.Column, crossing.Row);

    private bool WasEntered(Crossing crossing) => (entered[crossing.Column, crossing.Row] & (1 << crossing.Side)) != 0;

    /// <summary>Always measured from the cell to the west or north, so that a ring ends just where it began.</summary>
    private Coordinate Place(Crossing crossing)
    {
        var (column, row, side) = crossing.Side is Square.Top or Square.Left ? crossing : crossing.Beyond;
        bool isEastward = side == Square.Top;
        double here = values[column, row];
        double there = isEastward ? values[column + 1, row] : values[column, row + 1];
        double share = (level - here) / (there - here);

        var grid = surface.Values.Grid;
        return isEastward
            ? new Coordinate(grid.X.At(column + 0.5 + share), grid.Y.At(row + 0.5))
            : new Coordinate(grid.X.At(column + 0.5), grid.Y.At(row + 0.5 + share));
    }
}
