using NetTopologySuite.Geometries;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// The layers that show a scenario's source. The depths are in columns, so that the CSV file reads back as well.
/// </summary>
internal static class SourceLayer
{
    private const string TopCorners = "top_corners";
    private const string BottomCorners = "bottom_corners";
    private const string GridPoints = "grid_points";

    /// <summary>About 100 m.</summary>
    private const double MostShiftDegrees = 0.001;

    public static void AddTo(Result result, Scenario scenario, Frame frame)
    {
        var fault = scenario.Fault;
        if (FaultOutline.Uppermost(fault) is [_, ..] uppermost)
            result.Tables["top_edge"] = TopEdges(uppermost, frame);

        var shapes = FaultOutline.Shapes(fault);
        var columns = EarthquakeColumns(scenario, shapes.Count).Concat(FaultColumns(fault));
        result.Tables["source"] = new Table(columns, shapes, frame, Space.Geographic);

        if (!fault.IsPoint && scenario.Epicentre is { } epicentre)
        {
            var point = new Point(epicentre.Longitude, epicentre.Latitude);
            result.Tables["epicentre"] = new Table([new Column("mw", [scenario.Mw])], [point], frame, Space.Geographic);
        }
    }

    /// <summary>Null unless the row is a plane that this class wrote.</summary>
    public static FaultPlane? PlaneIn(FaultRow row)
    {
        if (row.Text(TopCorners) is not { } top)
            return null;

        var plane = new FaultPlane(FaultCorner.Read(top), FaultCorner.Read(row.Text(BottomCorners) ?? ""));
        if (plane.Top.Length < 2 || plane.Top.Length != plane.Bottom.Length)
            throw new FormatException($"{TopCorners} and {BottomCorners} need as many corners each, and two or more.");
        return plane;
    }

    public static FaultCorner[]? GridIn(FaultRow row) =>
        row.Text(GridPoints) is { } text ? FaultCorner.Read(text) : null;

    /// <summary>A shape that was moved in a GIS would otherwise have no effect.</summary>
    public static void RequireUnmoved(FaultRow row, List<FaultPlane> planes)
    {
        bool isByColumns = row.Text(TopCorners) is not null || row.Place("start") is not null;
        if (!isByColumns || row.Shape is not { IsEmpty: false, NumPoints: > 1 } shape)
            return;

        var drawn = shape.EnvelopeInternal;
        var stated = new Envelope(planes.SelectMany(plane => plane.Corners).Select(corner => corner.InPlan));
        double[] shifts =
        [
            drawn.MinX - stated.MinX,
            drawn.MaxX - stated.MaxX,
            drawn.MinY - stated.MinY,
            drawn.MaxY - stated.MaxY,
        ];
        if (shifts.Any(degrees => Math.Abs(Math.IEEERemainder(degrees, 360)) > MostShiftDegrees))
        {
            throw new FormatException(
                "its shape is not where its columns put the fault. Change the columns, and give the table as CSV."
            );
        }
    }

    private static Table TopEdges(List<FaultPlane> planes, Frame frame)
    {
        var depths = new Column("top_km", planes.Select(plane => plane.Top.Min(corner => corner.DepthKm)))
        {
            Quantity = new Quantity { Measure = "fault top", Unit = "km" },
        };
        return new Table([depths], planes.Select(FaultOutline.TopLine), frame, Space.Geographic);
    }

    private static IEnumerable<Column> EarthquakeColumns(Scenario scenario, int rows)
    {
        Column Same(string name, double value) => new(name, Enumerable.Repeat(value, rows));

        yield return Same("mw", scenario.Mw);
        yield return Same("depth_km", scenario.DepthKm);
        if (scenario.Type is { } type)
            yield return new Column("event_type", Enumerable.Repeat($"{type}".ToLowerInvariant(), rows));
        if (!scenario.Fault.IsPoint && scenario.Epicentre is { } epicentre)
        {
            yield return Same("hypo_lon", epicentre.Longitude);
            yield return Same("hypo_lat", epicentre.Latitude);
        }
    }

    private static List<Column> FaultColumns(Fault fault)
    {
        if (fault.Rectangle is { } rectangle)
            return fault.IsPoint ? [] : RectangleColumns(rectangle);

        var tops = fault.Planes.Select(plane => FaultCorner.Write(plane.Top));
        var bottoms = fault.Planes.Select(plane => FaultCorner.Write(plane.Bottom));
        if (fault.Grid.Count == 0)
            return [new(TopCorners, tops), new(BottomCorners, bottoms)];

        var grids = fault.Planes.Select(_ => "").Append(FaultCorner.Write(fault.Grid));
        return [new(TopCorners, tops.Append("")), new(BottomCorners, bottoms.Append("")), new(GridPoints, grids)];
    }

    private static List<Column> RectangleColumns(RectangularFault rectangle) =>
        [
            new("start_lon", [rectangle.Start.Longitude]),
            new("start_lat", [rectangle.Start.Latitude]),
            new("strike", [rectangle.Strike]),
            new("dip", [rectangle.Dip]),
            new("length_km", [rectangle.LengthKm]),
            new("width_km", [rectangle.WidthKm]),
            new("top_km", [rectangle.TopKm]),
        ];
}
