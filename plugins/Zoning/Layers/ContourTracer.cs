using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Marching squares between cell centres. A saddle is settled by the mean of its corners; lines stop at missing data.
/// </summary>
/// <remarks>
/// A square's corners are numbered clockwise from the north-west, and side i runs from corner i to the next. A line
/// enters by a side that falls through the level and leaves by one that rises, so the higher ground keeps to one hand.
/// </remarks>
internal static class ContourTracer
{
    private const int Top = 0;
    private const int Right = 1;
    private const int Bottom = 2;
    private const int Sides = 4;

    private const int Clockwise = 1;
    private const int Anticlockwise = Sides - 1;

    public static IEnumerable<LineString> Trace(CellStore<double> values, double level)
    {
        var segments = Segments(values, level);

        // Open lines come first, from their beginnings, to which no segment leads. What is left is rings.
        var ledTo = segments.Values.ToHashSet();
        var starts = segments.Keys.OrderBy(ledTo.Contains).ToList();
        foreach (var start in starts)
        {
            var points = new CoordinateList { start.Place(values, level) };
            var at = start;
            while (segments.Remove(at, out var next))
            {
                points.Add(next.Place(values, level), allowRepeated: false);
                at = next;
            }

            if (points.Count > 1)
                yield return GeometryFactory.Default.CreateLineString(points.ToCoordinateArray());
        }
    }

    /// <summary>For each crossing by which a line enters a square, the one by which it leaves.</summary>
    private static Dictionary<Crossing, Crossing> Segments(CellStore<double> values, double level)
    {
        Dictionary<Crossing, Crossing> segments = [];
        var corners = new double[Sides];
        foreach (var (column, row, value) in values.Cells())
        {
            corners[0] = value;
            corners[1] = values[column + 1, row];
            corners[2] = values[column + 1, row + 1];
            corners[3] = values[column, row + 1];
            double mean = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
            if (double.IsNaN(mean))
                continue;

            for (int entry = 0; entry < Sides; entry++)
            {
                if (Falls(corners, entry, level))
                {
                    int exit = ExitFrom(entry, corners, level, turn: mean >= level ? Clockwise : Anticlockwise);
                    segments[Crossing.On(entry, column, row)] = Crossing.On(exit, column, row);
                }
            }
        }

        return segments;
    }

    /// <summary>The first side round the square that rises. Only at a saddle does the way round matter.</summary>
    private static int ExitFrom(int entry, double[] corners, double level, int turn)
    {
        int side = (entry + turn) % Sides;
        while (!Rises(corners, side, level))
            side = (side + turn) % Sides;
        return side;
    }

    private static bool Falls(double[] corners, int side, double level) =>
        corners[side] >= level && corners[(side + 1) % Sides] < level;

    private static bool Rises(double[] corners, int side, double level) =>
        corners[side] < level && corners[(side + 1) % Sides] >= level;

    /// <summary>Where a line passes between a cell and the next to its east, or else to its south.</summary>
    private readonly record struct Crossing(int Column, int Row, bool Eastward)
    {
        /// <summary>On a side of the square whose north-west corner is the given cell.</summary>
        public static Crossing On(int side, int column, int row) =>
            side switch
            {
                Top => new Crossing(column, row, Eastward: true),
                Right => new Crossing(column + 1, row, Eastward: false),
                Bottom => new Crossing(column, row + 1, Eastward: true),
                _ => new Crossing(column, row, Eastward: false),
            };

        public Coordinate Place(CellStore<double> values, double level)
        {
            double here = values[Column, Row];
            double there = Eastward ? values[Column + 1, Row] : values[Column, Row + 1];
            double share = (level - here) / (there - here);

            double column = Column + 0.5;
            double row = Row + 0.5;
            if (Eastward)
                column += share;
            else
                row += share;
            return new Coordinate(values.Grid.X.At(column), values.Grid.Y.At(row));
        }
    }
}
