using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace SiteAmpGeo.Host;

/// <summary>Where a run takes place: its coordinate systems, and its grid or its points.</summary>
internal sealed class StudyArea
{
    /// <summary>An error of scale above this fraction gets a warning.</summary>
    private const double NotableDistortion = 0.02;

    private readonly RunSettings settings;

    /// <summary>The system of <c>--crs</c>.</summary>
    private readonly Crs? givenCrs;

    public StudyArea(RunSettings settings, StudyInputs inputs, Action<string> warn)
    {
        this.settings = settings;
        givenCrs = settings.Crs is null ? null : Crs.Parse(settings.Crs);
        var region = inputs.Setting("region");
        var like = inputs.Setting("like")?.Footprint;
        var at = inputs.Setting("at");
        CheckCrsAndLike(like);

        var data = MainData(inputs.Footprints);
        var main = data.FirstOrDefault();
        var extent = settings.Extent is { } typed ? TypedExtent.Locate(typed.Box, givenCrs, main?.Crs) : null;
        var givenArea = like ?? extent ?? region?.Footprint ?? at?.Footprint;
        var template = like ?? OwnCells(main);

        var plane = ChoosePlane(data, givenArea, warn);
        WarnIfMeshOverridesCrs(warn);
        Frame = new GdalFrame(plane, template?.Crs ?? ChooseMapCrs(plane));

        Listed = template?.Listed;
        Points = (Table?)at?.Place(Frame);
        Region = region is null ? null : Dissolve(region.Table!.In(Frame, Space.Map));
        if (at is null)
            Grid = template?.Grid ?? ChooseGrid(data, givenArea);
        if (Grid is not null)
            GridChooser.CheckSize(Grid.Columns, Grid.Rows);
    }

    public GdalFrame Frame { get; }

    /// <summary>Null at points, and where no input has a place.</summary>
    public Grid? Grid { get; }

    /// <summary>In the map's system.</summary>
    public Geometry? Region { get; }

    public Table? Points { get; }

    /// <summary>Set where the grid is that of a table of mesh codes, which lists only some cells.</summary>
    public Func<Window, double[]?>? Listed { get; }

    private bool IsOnMesh => settings.Cell?.Mesh is not null;

    /// <summary>The first input sets the default area; if it is stations, all the stations do.</summary>
    private static List<Footprint> MainData(IReadOnlyList<Footprint> all)
    {
        if (all.Count == 0)
            return [];
        return all[0].IsPoints ? [.. all.Where(footprint => footprint.IsPoints)] : [all[0]];
    }

    private static Geometry Dissolve(Table region)
    {
        var shapes = region.Geometry?.OfType<Geometry>() ?? [];
        var polygons = shapes.Where(shape => shape is IPolygonal && !shape.IsEmpty).ToList();
        BadInputException.ThrowIf(
            polygons.Count == 0,
            "region",
            $"{region.Source} has no polygons. Give a polygon layer as the region; for points, use 'at'."
        );
        return polygons.Count == 1 ? polygons[0] : OverlayNGRobust.Union(polygons);
    }

    private void CheckCrsAndLike(Footprint? like)
    {
        BadInputException.ThrowIf(
            givenCrs is { IsProjected: true, IsMetric: false },
            "crs",
            $"{givenCrs} is not in metres. Choose a system that is, or leave out crs."
        );
        if (like is null)
            return;

        BadInputException.ThrowIf(
            like.Grid is null,
            "like",
            "'like' needs a raster whose cells run north and east. For polygons, use region."
        );
        BadInputException.ThrowIf(
            givenCrs is not null && !like.Crs.IsSameAs(givenCrs),
            "crs",
            $"'like' puts the map in {like.Crs}, and crs asks for {givenCrs}. Leave out one of them."
        );
    }

    /// <summary>The main input, if it is a raster and no setting asks for other cells than its own.</summary>
    private Footprint? OwnCells(Footprint? main)
    {
        if (main?.Grid is null || settings is not { At: null, Extent: null, Cell: null })
            return null;
        return givenCrs is null || givenCrs.IsSameAs(main.Crs) ? main : null;
    }

    private Crs ChoosePlane(List<Footprint> data, Footprint? givenArea, Action<string> warn)
    {
        // The plane follows the stations alone where there are any, so that a site gets the same value from a map as
        // from a point.
        bool hasStations = data is [{ IsPoints: true }, ..];
        var anchors = hasStations || givenArea is null ? data : [givenArea];
        Coordinate[] places = [.. anchors.SelectMany(anchor => anchor.In(Crs.Jgd2011))];
        var plane = givenCrs is { IsProjected: true }
            ? givenCrs
            : ProjectionChooser.Choose(anchors.FirstOrDefault()?.Crs, places);

        double distortion = ProjectionChooser.Distortion(plane, places);
        if (distortion > NotableDistortion)
        {
            warn(
                $"{plane} distorts distances by up to {distortion:0.#%} over the data. "
                    + "Check for a stray coordinate, or choose a local system with --crs."
            );
        }
        return plane;
    }

    private void WarnIfMeshOverridesCrs(Action<string> warn)
    {
        if (IsOnMesh && givenCrs is { IsProjected: true })
            warn($"The JIS mesh is in degrees, so the outputs are in JGD2011; {givenCrs} is used for distances only.");
    }

    private Crs ChooseMapCrs(Crs plane)
    {
        if (IsOnMesh && givenCrs is not { IsGeographic: true })
            return Crs.Jgd2011;
        return givenCrs ?? plane;
    }

    private Grid? ChooseGrid(List<Footprint> data, Footprint? givenArea)
    {
        var chooser = new GridChooser(settings, Frame);
        if (givenArea is not null)
            return chooser.OverArea(givenArea);
        return data.Count == 0 ? null : chooser.OverData(data);
    }
}
