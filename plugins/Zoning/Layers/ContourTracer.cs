using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>Marching squares between cell centres. A saddle is settled by the mean of its corners; lines stop at missing data.</summary>
internal static class ContourTracer
{
    public static IEnumerable<LineString> Trace(CellStore<double> values, double level)
    {
        // A crossing is named by the two cells that it lies between. Each line keeps the higher ground on one side.
        var next = new Dictionary<Crossing, Crossing>();
        var corners = new double[4];
        foreach (var (column, row, value) in values.Cells())
        {
            (corners[0], corners[1], corners[2], corners[3]) = (
                value,
                values[column + 1, row],
                values[column + 1, row + 1],
                values[column, row + 1]
            );
            double mean = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
            for (int side = 0; side < 4 && !double.IsNaN(mean); side++)
            {
                if (!(corners[side] >= level && corners[(side + 1) % 4] < level))
                    continue;
                int turn = mean >= level ? 1 : 3,
                    exit = (side + turn) % 4;
                while (!(corners[exit] < level && corners[(exit + 1) % 4] >= level))
                    exit = (exit + turn) % 4;
                next[Crossing.On(side, column, row)] = Crossing.On(exit, column, row);
            }
        }

        var reached = next.Values.ToHashSet();
        foreach (var start in next.Keys.OrderBy(reached.Contains).ToList())
        {
            var points = new CoordinateList { start.Place(values, level) };
            for (var at = start; next.Remove(at, out at); )
                points.Add(at.Place(values, level), allowRepeated: false);
            if (points.Count > 1)
                yield return GeometryFactory.Default.CreateLineString(points.ToCoordinateArray());
        }
    }

    private readonly record struct Crossing(int Column, int Row, bool Eastward)
    {
        /// <summary>Sides run clockwise from the top of the square whose north-west corner is the given cell.</summary>
        public static Crossing On(int side, int column, int row) =>
            new(column + (side == 1 ? 1 : 0), row + (side == 2 ? 1 : 0), side % 2 == 0);

        public Coordinate Place(CellStore<double> values, double level)
        {
            double here = values[Column, Row],
                share = (level - here) / ((Eastward ? values[Column + 1, Row] : values[Column, Row + 1]) - here);
            return new Coordinate(
                values.Grid.X.At(Column + 0.5 + (Eastward ? share : 0)),
                values.Grid.Y.At(Row + 0.5 + (Eastward ? 0 : share))
            );
        }
    }
}
