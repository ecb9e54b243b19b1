using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Reads all the rows of a layer or rupture file as one fault.</summary>
internal sealed class FaultLayer
{
    private readonly List<FaultPlane> planes = [];
    private readonly List<FaultCorner> grid = [];
    private readonly List<RectangularFault> rectangles = [];
    private readonly FaultRow[] rows;
    private readonly FaultZ? givenZ;
    private readonly RunContext context;

    public FaultLayer(Table layer, FaultZ? givenZ, RunContext context)
    {
        var table = layer.In(Space.Geographic);
        rows = [.. Enumerable.Range(0, table.RowCount).Select(index => new FaultRow(table, index))];
        this.givenZ = givenZ;
        this.context = context;
    }

    /// <summary>How Z was read. Null if it had no say.</summary>
    public FaultDepths? Depths { get; private set; }

    public string Source => rows[0].Table.Source;

    /// <summary>The place, if the layer is one point and no plane.</summary>
    public GeoPoint? LonePoint =>
        rows is [{ Shape: { NumPoints: 1 } point } row] && Reading(row, () => row.Dip is null && row.Strike is null)
            ? PlaceOf(point.Coordinate)
            : null;

    public Fault Read()
    {
        foreach (var row in rows)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            planes.AddRange(Reading(row, () => CheckedPlanesOf(row)));
        }

        var fault = (rectangles, planes, grid) is ([var only], [_], []) ? new Fault(only) : new Fault(planes, grid);
        FaultChecks.CheckWhole(fault, Source, context);
        return fault;
    }

    /// <summary>What the rows say of the whole earthquake. Null if none does.</summary>
    public T? Stated<T>(string option, Func<FaultRow, T?> read)
        where T : struct
    {
        T[] values = [.. rows.Select(row => Reading(row, () => read(row))).OfType<T>().Distinct()];
        BadInputException.ThrowIf(
            values.Length > 1,
            "fault",
            $"The rows of {Source} differ in {option}: {Words.Some([.. values.Select(value => $"{value}")])}. "
                + $"All are taken as one earthquake: keep only its rows, or give {option}."
        );
        return values is [var value] ? value : null;
    }

    private static T Reading<T>(FaultRow row, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FormatException error)
        {
            throw row.Table.Fault(row.Index, error.Message);
        }
    }

    private static GeoPoint PlaceOf(Coordinate point) => new(point.X, point.Y);

    private static GeoPoint[] PlacesOf(Geometry line) => Array.ConvertAll(line.Coordinates, PlaceOf);

    private static List<Geometry> LinesOf(Geometry shape) => [.. LinearComponentExtracter.GetLines(shape)];

    private List<FaultPlane> CheckedPlanesOf(FaultRow row)
    {
        var found = PlanesOf(row);
        foreach (var (index, plane) in found.Index())
        {
            if ((FaultChecks.DefectOfSize(plane) ?? plane.Defect()) is { } defect)
                throw new FormatException($"plane {planes.Count + index + 1} {defect}");
        }

        SourceLayer.RequireUnmoved(row, found);
        return found;
    }

    private List<FaultPlane> PlanesOf(FaultRow row)
    {
        if (SourceLayer.PlaneIn(row) is { } written)
            return [written];
        if ((SourceLayer.GridIn(row) ?? GridOf(row)) is { } points)
        {
            grid.AddRange(points);
            return [];
        }

        if (row.Solid is { } edges && row.Form == "edges")
        {
            var corners = LinesOf(edges).ConvertAll(Corners);
            return [.. corners.Zip(corners.Skip(1), FaultPlane.Between)];
        }

        if (row.Solid is { Dimension: Dimension.Surface } solid)
            return LinesOf(solid).ConvertAll(ring => FaultRing.ToPlane(Corners(ring)));
        if (StartOf(row) is { } start)
            return [Rectangle(start, row)];
        if (row.Shape is { Dimension: Dimension.Curve } trace)
            return LinesOf(trace).ConvertAll(line => FaultTrace.ToPlane(PlacesOf(line), row, context));

        throw new FormatException(
            "it has no depths. Give polygons with a Z at each corner, lines with dip, width and top, "
                + "or rows with lon, lat, strike, dip, length, width and top."
        );
    }

    private FaultCorner[]? GridOf(FaultRow row) => row is { Form: "grid", Solid: { } points } ? Corners(points) : null;

    private static GeoPoint? StartOf(FaultRow row) =>
        row.Place("start") ?? (row.Shape is { NumPoints: 1 } point ? PlaceOf(point.Coordinate) : null);

    private FaultPlane Rectangle(GeoPoint start, FaultRow row)
    {
        var rectangle = new RectangularFault(
            start,
            FaultRow.Require(row.Strike, "strike"),
            FaultTrace.DipFromRight(row),
            FaultRow.Require(row.LengthKm, "length"),
            FaultRow.Require(row.WidthKm, "width"),
            FaultRow.Require(row.TopKm, "top")
        );
        rectangles.Add(rectangle);
        return FaultPlane.Of(rectangle);
    }

    private FaultCorner[] Corners(Geometry solid)
    {
        Depths ??= ChooseDepths();
        return Depths.CornersOf(solid);
    }

    /// <summary>Both kinds of rupture file have depths in km.</summary>
    private FaultDepths ChooseDepths()
    {
        if (givenZ is not null || rows[0].Form is not null)
            return new FaultDepths(givenZ ?? FaultZ.DepthKm);

        var corners = rows.Where(row => row.Solid is IPolygonal).SelectMany(row => row.Solid!.Coordinates);
        return FaultDepths.Infer([.. corners.Select(corner => corner.Z).Where(double.IsFinite)], Source);
    }
}
