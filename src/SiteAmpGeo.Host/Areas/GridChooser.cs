using NetTopologySuite.Geometries;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Lays a grid of the run's cells over an area, in the map's system.</summary>
internal sealed class GridChooser(RunSettings settings, GdalFrame frame)
{
    /// <summary>An edge within this share of a cell from a grid line is on it, and adds no row or column.</summary>
    private const double EdgeTolerance = 1e-9;

    /// <summary>Nearer the poles, a margin in metres would span too many degrees of longitude.</summary>
    private const double MaxMarginLatitude = 80;

    public static void CheckSize(double columns, double rows)
    {
        bool fits = columns * rows <= Limits.GridCells && Math.Max(columns, rows) <= Limits.GridSide;
        BadInputException.ThrowIf(
            !fits,
            "cell",
            $"The grid would be {columns:N0} by {rows:N0} cells, over the limit of {Limits.GridCells:N0}. "
                + "Use a larger cell (a bare number is metres), a smaller extent, or --at for single sites."
        );
    }

    /// <summary>Covers the area that the user gave.</summary>
    public Grid OverArea(Footprint area)
    {
        var box = BoxOf([area]);
        bool keepsCorner = settings.Extent is not null && area.Crs.IsSameAs(frame.Map);
        return Cover(box, MetresPerUnit(box.Centre.Y), keepsCorner);
    }

    /// <summary>Covers the inputs and, if they are stations, their surroundings.</summary>
    public Grid OverData(IReadOnlyList<Footprint> data)
    {
        var box = BoxOf(data);
        var metresPerUnit = MetresPerUnit(box.Centre.Y);
        if (data[0].IsPoints)
        {
            double marginMetres = MarginAround(data);
            double polewardLatitude = Math.Min(MaxMarginLatitude, Math.Max(box.MaxY, -box.MinY));
            box.ExpandBy(marginMetres / MetresPerUnit(polewardLatitude).East, marginMetres / metresPerUnit.North);
        }
        return Cover(box, metresPerUnit, keepsCorner: false);
    }

    private Envelope BoxOf(IReadOnlyList<Footprint> footprints)
    {
        var box = new Envelope([.. footprints.SelectMany(footprint => footprint.In(frame.Map))]);
        BadInputException.ThrowIf(
            box.IsNull,
            "crs",
            $"The study area lies outside what {frame.Map} can show. Choose another system, or leave out crs."
        );
        return box;
    }

    /// <summary>A unit of the map is a degree or a metre.</summary>
    private (double East, double North) MetresPerUnit(double latitude) =>
        frame.Map.IsGeographic ? GdalFrame.MetresPerDegree(latitude) : (1, 1);

    /// <summary>As far as the distance mask lets cells have values.</summary>
    private double MarginAround(IReadOnlyList<Footprint> data)
    {
        var stations = data.SelectMany(footprint => footprint.In(frame.Plane)).ToList();
        var search = new NeighborSearch(
            [.. stations.Select(station => station.X)],
            [.. stations.Select(station => station.Y)]
        );
        return DistanceMask.Limit(search, settings)!.Value;
    }

    /// <summary>
    /// An extent typed in the map's system keeps its north-west corner. Otherwise edges fall on multiples of the cell,
    /// so that maps line up.
    /// </summary>
    private Grid Cover(Envelope box, (double East, double North) metresPerUnit, bool keepsCorner)
    {
        if (settings.Cell?.Mesh is { } mesh)
            return mesh.Cover(box);

        double width = settings.CellMetres / metresPerUnit.East;
        double height = settings.CellMetres / metresPerUnit.North;
        double west = keepsCorner ? box.MinX : Math.Floor(box.MinX / width + EdgeTolerance) * width;
        double north = keepsCorner ? box.MaxY : Math.Ceiling(box.MaxY / height - EdgeTolerance) * height;

        double columns = CellsAcross(box.MaxX - west, width);
        double rows = CellsAcross(north - box.MinY, height);
        CheckSize(columns, rows);
        return new Grid(new GridAxis(west, width, (int)columns), new GridAxis(north, -height, (int)rows));
    }

    private static double CellsAcross(double span, double cell) =>
        Math.Max(1, Math.Ceiling(span / cell - EdgeTolerance));
}
