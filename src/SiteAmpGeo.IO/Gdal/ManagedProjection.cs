using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace SiteAmpGeo.IO;

/// <summary>
/// ProjNet's conversion from longitude and latitude to a plane on the same datum, or back. It answers only where it is
/// within 1 mm of GDAL, and each point alone decides that. Thread-safe.
/// </summary>
internal sealed class ManagedProjection
{
    private const string TransverseMercator = "Transverse_Mercator";
    private const string ConformalConic = "Lambert_Conformal_Conic_2SP";

    /// <summary>From the central meridian, in degrees. The series is 0.3 mm out there, and 5 mm at 8°.</summary>
    private const double MercatorReach = 5;

    /// <summary>The cone's formulas are exact. This keeps well away from its cut.</summary>
    private const double ConicReach = 90;

    private const double MaxLatitude = 80;
    private const double MaxLongitude = 360;

    /// <summary>On the 180th meridian, the two libraries may give opposite signs.</summary>
    private const double ShortOfTheDateLine = 179.999999;

    private const double ToleranceMetres = 0.001;
    private const double LongestDegreeMetres = 111_700;

    private readonly MathTransform forward;

    /// <summary>Null where the conversion is to the plane.</summary>
    private readonly MathTransform? inverse;

    private readonly double centralMeridian;
    private readonly double reach;
    private readonly double metresPerUnit;

    /// <summary>A box on the plane round all that is in reach. Far outside it, the inverse gives nonsense.</summary>
    private readonly (double West, double East, double South, double North) bounds;

    private ManagedProjection(ProjectedCoordinateSystem plane, bool isInverse)
    {
        var factory = new CoordinateTransformationFactory();
        forward = factory.CreateFromCoordinateSystems(plane.GeographicCoordinateSystem, plane).MathTransform;
        inverse = isInverse ? forward.Inverse() : null;
        centralMeridian = plane.Projection.GetParameter("central_meridian").Value;
        reach = plane.Projection.ClassName == TransverseMercator ? MercatorReach : ConicReach;
        metresPerUnit = plane.LinearUnit.MetersPerUnit;
        bounds = (
            forward.Transform(centralMeridian - reach, 0).x,
            forward.Transform(centralMeridian + reach, 0).x,
            forward.Transform(centralMeridian, -MaxLatitude).y,
            forward.Transform(centralMeridian, MaxLatitude).y
        );
    }

    /// <summary>Null for any conversion that is left to GDAL.</summary>
    /// <param name="source">The system to convert from.</param>
    /// <param name="target">The system to convert to.</param>
    /// <param name="gdal">The same conversion, to check against.</param>
    public static ManagedProjection? Between(Crs source, Crs target, CrsTransform gdal)
    {
        bool isInverse = source.IsProjected;
        var (geographic, plane) = isInverse ? (target, source) : (source, target);
        if (!plane.IsProjectionOf(geographic) || geographic.OldWkt() is null || plane.OldWkt() is not { } wkt)
            return null;

        // ProjNet's inverse of the cone iterates, and is slower than GDAL's.
        bool isFaster = HasMethod(wkt, TransverseMercator) || (HasMethod(wkt, ConformalConic) && !isInverse);
        return isFaster ? Checked(wkt, isInverse, gdal) : null;
    }

    /// <summary>Converts a point in place. One that is out of reach, or not a number, is left as it is.</summary>
    public bool TryConvert(ref double x, ref double y)
    {
        if (inverse is null)
        {
            if (!IsInReach(x, y))
                return false;
            forward.Transform(ref x, ref y);
            return true;
        }

        bool isInBounds = x >= bounds.West && x <= bounds.East && y >= bounds.South && y <= bounds.North;
        if (!isInBounds)
            return false;

        var (longitude, latitude) = inverse.Transform(x, y);
        if (!IsInReach(longitude, latitude) || Math.Abs(longitude) > ShortOfTheDateLine)
            return false;
        (x, y) = (longitude, latitude);
        return true;
    }

    private static bool HasMethod(string wkt, string method) =>
        wkt.Contains($"PROJECTION[\"{method}\"]", StringComparison.Ordinal);

    /// <summary>Null if ProjNet cannot read the plane's definition, or takes it otherwise than GDAL.</summary>
    private static ManagedProjection? Checked(string wkt, bool isInverse, CrsTransform gdal)
    {
        try
        {
            if (new CoordinateSystemFactory().CreateFromWkt(wkt) is not ProjectedCoordinateSystem plane)
                return null;
            var projection = new ManagedProjection(plane, isInverse);
            return projection.AgreesWith(gdal) ? projection : null;
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException or FormatException)
        {
            return null;
        }
    }

    private bool IsInReach(double longitude, double latitude)
    {
        double apart = Math.Abs(longitude - centralMeridian);
        bool isNearMeridian = apart <= reach || Math.Abs(apart - 360) <= reach;
        return isNearMeridian && Math.Abs(longitude) <= MaxLongitude && Math.Abs(latitude) <= MaxLatitude;
    }

    /// <summary>
    /// Tries places near both edges of the reach. That shows up an axis that runs south, an angle in grads, or an
    /// ellipsoid too flat for the series.
    /// </summary>
    private bool AgreesWith(CrsTransform gdal)
    {
        double aside = 0.99 * reach;
        ReadOnlySpan<double> latitudes = [-75, -45, 1, 45, 75];
        foreach (double latitude in latitudes)
        {
            if (!AgreesAt(centralMeridian - aside, latitude, gdal))
                return false;
            if (!AgreesAt(centralMeridian + aside, latitude, gdal))
                return false;
        }

        return true;
    }

    private bool AgreesAt(double longitude, double latitude, CrsTransform gdal)
    {
        var (x, y) = inverse is null ? (longitude, latitude) : forward.Transform(longitude, latitude);
        Span<double> gdalX = [x];
        Span<double> gdalY = [y];
        gdal.Apply(gdalX, gdalY);
        (inverse ?? forward).Transform(ref x, ref y);

        double gap = double.Hypot(x - gdalX[0], y - gdalY[0]);
        return gap * (inverse is null ? metresPerUnit : LongestDegreeMetres) <= ToleranceMetres;
    }
}
