using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>A run's coordinate systems, converted by GDAL.</summary>
internal sealed class GdalFrame(Crs plane, Crs map) : Frame
{
    /// <summary>GRS80.</summary>
    private const double SemiMajorAxis = 6_378_137,
        EccentricitySquared = 0.00669438002290;

    private readonly CrsTransform?[] transforms = new CrsTransform?[9];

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
        (transforms[3 * (int)source + (int)target] ??= CrsTransform.Between(CrsOf(source), CrsOf(target))).Apply(x, y);

    /// <summary>The coordinates of locations in an input file's own system.</summary>
    public (double[] X, double[] Y) CoordinatesIn(Crs crs, Locations at)
    {
        var (east, north) = at.In(Space.Map);
        (double[] x, double[] y) = ([.. east], [.. north]);
        CrsTransform.Between(map, crs).Apply(x, y);
        return (x, y);
    }

    /// <summary>Measured on the cylindrical equal-area projection, with long edges cut so that they keep their course.</summary>
    public override double Area(Geometry geometry, Space space)
    {
        if (geometry.IsEmpty)
            return 0;
        var dense = new Densifier(geometry)
        {
            DistanceTolerance = CrsOf(space).IsGeographic ? 0.02 : 2000,
            Validate = false,
        }.GetResultGeometry();
        return Move([dense], (x, y) =>
        {
            Convert(space, Space.Geographic, x, y);
            double e = Math.Sqrt(EccentricitySquared),
                first = x[0];
            for (int i = 0; i < x.Length; i++)
            {
                double sin = Math.Sin(double.DegreesToRadians(y[i]));
                x[i] = SemiMajorAxis * double.DegreesToRadians(Math.IEEERemainder(x[i] - first, 360));
                y[i] =
                    SemiMajorAxis
                    * (1 - EccentricitySquared)
                    / 2
                    * (sin / (1 - EccentricitySquared * sin * sin) + Math.Atanh(e * sin) / e);
            }
        })[0]!.Area;
    }

    /// <summary>The length on the plane of one metre on the ground, eastward and northward.</summary>
    public static (double East, double North) ScaleAt(Crs plane, double longitude, double latitude)
    {
        const double Step = 1e-3;
        double[] x = [longitude, longitude + Step, longitude],
            y = [latitude, latitude, latitude + Step];
        CrsTransform.Between(Crs.Jgd2011, plane).Apply(x, y);
        var (east, north) = MetresPerDegree(latitude);
        return (
            double.Hypot(x[1] - x[0], y[1] - y[0]) / (Step * east),
            double.Hypot(x[2] - x[0], y[2] - y[0]) / (Step * north)
        );
    }

    public static (double East, double North) MetresPerDegree(double latitude)
    {
        var (sin, cos) = double.SinCosPi(latitude / 180);
        double w = Math.Sqrt(1 - EccentricitySquared * sin * sin),
            degree = double.DegreesToRadians(SemiMajorAxis);
        return (degree * cos / w, degree * (1 - EccentricitySquared) / (w * w * w));
    }
}
