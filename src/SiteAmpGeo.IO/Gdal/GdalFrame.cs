using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>A run's coordinate systems, converted by GDAL and, for cells, by ProjNet.</summary>
internal sealed class GdalFrame(Crs plane, Crs map) : Frame
{
    // The ellipsoid GRS80.
    private const double SemiMajorAxis = 6_378_137;
    private const double EccentricitySquared = 0.00669438002290;

    // The longest edge that is taken as straight on any projection.
    private const double LongestEdgeDegrees = 0.02;
    private const double LongestEdgeMetres = 2000;

    private const int SpaceCount = 3;

    /// <summary>By source and target; null until it is needed.</summary>
    private readonly CrsTransform?[,] transforms = new CrsTransform?[SpaceCount, SpaceCount];

    public Crs Plane => plane;

    public Crs Map => map;

    public Crs CrsOf(Space space) =>
        space switch
        {
            Space.Plane => plane,
            Space.Map => map,
            _ => Crs.Jgd2011,
        };

    public override void Convert(Space source, Space target, Span<double> x, Span<double> y) =>
        Between(source, target).Apply(x, y);

    /// <summary>The coordinates of locations in an input file's own system. The arrays are the caller's.</summary>
    public (double[] X, double[] Y) CoordinatesIn(Crs crs, Locations at)
    {
        var (east, north) = at.In(Space.Map);
        double[] x = [.. east];
        double[] y = [.. north];
        var transform = CrsTransform.Between(map, crs);
        if (at.Tile is null)
            transform.Apply(x, y);
        else
            transform.ApplyToCells(x, y);
        return (x, y);
    }

    /// <summary>
    /// Measured on the cylindrical equal-area projection, with long edges cut so that they keep their course.
    /// </summary>
    public override double Area(Geometry geometry, Space space)
    {
        if (geometry.IsEmpty)
            return 0;

        double longestEdge = CrsOf(space).IsGeographic ? LongestEdgeDegrees : LongestEdgeMetres;
        var densifier = new Densifier(geometry) { DistanceTolerance = longestEdge, Validate = false };
        var projected = Move([densifier.GetResultGeometry()], (x, y) =>
        {
            Convert(space, Space.Geographic, x, y);
            ToEqualArea(x, y);
        });
        return projected[0]!.Area;
    }

    /// <summary>The length on the plane of one metre on the ground, eastward and northward.</summary>
    public static (double East, double North) ScaleAt(Crs plane, double longitude, double latitude)
    {
        // The place itself, a step to its east, and a step to its north.
        const double StepDegrees = 1e-3;
        double[] x = [longitude, longitude + StepDegrees, longitude];
        double[] y = [latitude, latitude, latitude + StepDegrees];
        CrsTransform.Between(Crs.Jgd2011, plane).Apply(x, y);

        double eastOnPlane = double.Hypot(x[1] - x[0], y[1] - y[0]);
        double northOnPlane = double.Hypot(x[2] - x[0], y[2] - y[0]);
        var perDegree = MetresPerDegree(latitude);
        return (eastOnPlane / (StepDegrees * perDegree.East), northOnPlane / (StepDegrees * perDegree.North));
    }

    /// <summary>From the radius of the parallel, a cos φ / W, and that of the meridian, a (1 - e²) / W³.</summary>
    public static (double East, double North) MetresPerDegree(double latitude)
    {
        var (sin, cos) = double.SinCosPi(latitude / 180);
        double w = Math.Sqrt(1 - EccentricitySquared * sin * sin);
        double atEquator = double.DegreesToRadians(SemiMajorAxis);
        double east = atEquator * cos / w;
        double north = atEquator * (1 - EccentricitySquared) / (w * w * w);
        return (east, north);
    }

    internal override (double[] X, double[] Y) CellsIn(Space target, double[] x, double[] y) =>
        Between(Space.Map, target).OfCells(x, y);

    private CrsTransform Between(Space source, Space target) =>
        transforms[(int)source, (int)target] ??= CrsTransform.Between(CrsOf(source), CrsOf(target));

    /// <summary>
    /// Degrees to metres, in place. Longitude is counted from the first point, so a shape may cross 180°.
    /// </summary>
    private static void ToEqualArea(double[] x, double[] y)
    {
        double eccentricity = Math.Sqrt(EccentricitySquared);
        double firstLongitude = x[0];
        for (int i = 0; i < x.Length; i++)
        {
            double degreesEast = Math.IEEERemainder(x[i] - firstLongitude, 360);
            x[i] = SemiMajorAxis * double.DegreesToRadians(degreesEast);

            double sin = Math.Sin(double.DegreesToRadians(y[i]));
            double areaFromEquator =
                sin / (1 - EccentricitySquared * sin * sin) + Math.Atanh(eccentricity * sin) / eccentricity;
            y[i] = SemiMajorAxis * (1 - EccentricitySquared) / 2 * areaFromEquator;
        }
    }
}
