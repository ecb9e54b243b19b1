using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>Where a run takes place: its coordinate systems, and its grid or its points.</summary>
internal sealed class StudyArea
{
    private const double DefaultCell = 10_000;

    private readonly RunSettings settings;

    public StudyArea(RunSettings settings, StudyInputs inputs, Action<string> warn)
    {
        this.settings = settings;
        var (region, like, at) = (inputs.Setting("region"), inputs.Setting("like")?.Footprint, inputs.Setting("at"));
        var given = settings.Crs is null ? null : Crs.Parse(settings.Crs);
        BadInputException.ThrowIf(
            given is { IsProjected: true, IsMetric: false },
            "crs",
            $"{given} is not in metres. Choose a system that is, or leave out crs."
        );
        BadInputException.ThrowIf(
            like is { Grid: null },
            "like",
            "'like' needs a raster whose cells run north and east. For polygons, use region."
        );
        BadInputException.ThrowIf(
            like is not null && given is not null && !like.Crs.IsSameAs(given),
            "crs",
            $"'like' puts the map in {like?.Crs}, and crs asks for {given}. Leave out one of them."
        );

        // The first input sets the default area; if it is stations, all the stations do.
        var data = inputs.Footprints is [var first, ..] all
            ? (first.IsPoints ? [.. all.Where(other => other.IsPoints)] : new List<Footprint> { first })
            : [];
        var main = data.FirstOrDefault();
        var extent = settings.Extent is { } typed ? ExtentFootprint(typed.Box, given, main?.Crs) : null;
        var area = like ?? extent ?? region?.Footprint ?? at?.Footprint;
        if (
            like is null
            && at is null
            && extent is null
            && settings.Cell is null
            && main?.Grid is not null
            && (given is null || given.IsSameAs(main.Crs))
        )
        {
            like = main;
        }

        // The plane follows the stations alone where there are any, so that a site gets the same value from a map as from a point.
        var anchors = main is { IsPoints: true } || area is null ? data : [area];
        Coordinate[] places = [.. anchors.SelectMany(anchor => anchor.In(Crs.Jgd2011))];
        var plane = given is { IsProjected: true }
            ? given
            : ProjectionChooser.Choose(anchors.FirstOrDefault()?.Crs, places);
        if (ProjectionChooser.Distortion(plane, places) is var distortion and > 0.02)
        {
            warn(
                $"{plane} distorts distances by up to {distortion:0.#%} over the data. Check for a stray coordinate, or choose a local system with --crs."
            );
        }

        bool onMesh = settings.Cell?.Mesh is not null;
        if (onMesh && given is { IsProjected: true })
            warn($"The JIS mesh is in degrees, so the outputs are in JGD2011; {given} is used for distances only.");
        Frame = new GdalFrame(
            plane,
            like?.Crs ?? (onMesh && given is not { IsGeographic: true } ? Crs.Jgd2011 : given ?? plane)
        );

        Listed = like?.Listed;
        Points = (Table?)at?.Place(Frame);
        Region = region is null ? null : Dissolve(region.Table!.In(Frame, Space.Map));
        if (at is null)
            Grid = like?.Grid ?? ((area ?? main) is null ? null : Cover(area, data));
        if (Grid is not null)
            CheckSize(Grid.Columns, Grid.Rows);
    }

    public GdalFrame Frame { get; }

    /// <summary>Null at points, and where no input has a place.</summary>
    public Grid? Grid { get; }

    /// <summary>In the map's system.</summary>
    public Geometry? Region { get; }

    public Table? Points { get; }

    /// <summary>Set where the grid is that of a table of mesh codes, which lists only some cells.</summary>
    public Func<Window, double[]?>? Listed { get; }

    private double CellMetres => settings.Cell?.Metres ?? DefaultCell;

    /// <summary>The distance from stations beyond which cells are left empty, if there is one.</summary>
    public double? MaskDistance(NeighborSearch stations) =>
        settings.MaxDistance?.Metres ?? (settings.HasArea || Points is not null ? null : Reach(stations));

    /// <summary>The stations' surroundings: wide enough to close the usual gaps between them, and to give each a few cells.</summary>
    public double Reach(NeighborSearch stations) =>
        Numeral.Round(
            new[] { 2 * stations.Spacing(), stations.Spacing(0.9), 1.5 * CellMetres }.Where(double.IsFinite).Max(),
            2
        );

    private static Footprint ExtentFootprint(Envelope box, Crs? given, Crs? input)
    {
        // Numbers this small are degrees, unless they are typed for a projected system and fall nowhere near Japan.
        bool degrees =
            new Envelope(-180, 360, -90, 90).Contains(box)
            && (given is not { IsProjected: true } || CoordinateCheck.Japan.Intersects(box));
        BadInputException.ThrowIf(
            !degrees
                && CoordinateCheck.Japan.Intersects(new Envelope(box.MinY, box.MaxY, box.MinX, box.MaxX))
                && box.MaxX <= 90
                && box.MinX > 0
                && box.MaxY <= 180,
            "extent",
            "The extent seems to have latitude first. Write west,south,east,north, as in 131,32.5,135,36."
        );
        var crs = degrees ? (given is { IsGeographic: true } ? given : Crs.Jgd2011) : given ?? input;
        BadInputException.ThrowIf(
            crs is null || crs.IsGeographic != degrees,
            "extent",
            "The extent is not in degrees. Name its projected system with --crs."
        );
        return Footprint.Of(crs, box);
    }

    private static Geometry Dissolve(Table region)
    {
        var polygons = region
            .Geometry?.OfType<Geometry>()
            .Where(shape => shape is IPolygonal && !shape.IsEmpty)
            .ToList()
            ?? [];
        BadInputException.ThrowIf(
            polygons.Count == 0,
            "region",
            $"{region.Source} has no polygons. Give a polygon layer as the region; for points, use 'at'."
        );
        return polygons.Count == 1 ? polygons[0] : OverlayNGRobust.Union(polygons);
    }

    private static void CheckSize(double columns, double rows) =>
        BadInputException.ThrowIf(
            !(columns * rows <= Limits.GridCells && Math.Max(columns, rows) <= Limits.GridSide),
            "cell",
            $"The grid would be {columns:N0} by {rows:N0} cells, over the limit of {Limits.GridCells:N0}. Use a larger cell (a bare number is metres), a smaller extent, or --at for single sites."
        );

    private Grid Cover(Footprint? area, List<Footprint> data)
    {
        var box = new Envelope([.. (area is null ? data : [area]).SelectMany(footprint => footprint.In(Frame.Map))]);
        BadInputException.ThrowIf(
            box.IsNull,
            "crs",
            $"The study area lies outside what {Frame.Map} can show. Choose another system, or leave out crs."
        );
        var (perX, perY) = Frame.Map.IsGeographic ? GdalFrame.MetresPerDegree(box.Centre.Y) : (1, 1);
        if (area is null && data[0].IsPoints)
        {
            var stations = data.SelectMany(footprint => footprint.In(Frame.Plane)).ToList();
            double margin = MaskDistance(
                new NeighborSearch([.. stations.Select(p => p.X)], [.. stations.Select(p => p.Y)])
            )!.Value;
            box.ExpandBy(
                margin
                    / (
                        Frame.Map.IsGeographic
                            ? GdalFrame.MetresPerDegree(Math.Min(80, Math.Max(box.MaxY, -box.MinY))).East
                            : 1
                    ),
                margin / perY
            );
        }
        if (settings.Cell?.Mesh is { } mesh)
            return mesh.Cover(box);

        // An extent typed in the map's system is kept as it is. Otherwise edges fall on multiples of the cell, so that maps line up.
        var (width, height) = (CellMetres / perX, CellMetres / perY);
        bool exact = settings.Extent is not null && area!.Crs.IsSameAs(Frame.Map);
        double west = exact ? box.MinX : Math.Floor(box.MinX / width + 1e-9) * width,
            north = exact ? box.MaxY : Math.Ceiling(box.MaxY / height - 1e-9) * height;
        double columns = Math.Max(1, Math.Ceiling((box.MaxX - west) / width - 1e-9)),
            rows = Math.Max(1, Math.Ceiling((north - box.MinY) / height - 1e-9));
        CheckSize(columns, rows);
        return new Grid(new GridAxis(west, width, (int)columns), new GridAxis(north, -height, (int)rows));
    }
}
