using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>What the third coordinate of a fault's corners is.</summary>
internal enum FaultZ
{
    DepthKm,
    DepthM,
    HeightKm,
    HeightM,
}

/// <summary>Turns a layer's Z into depths.</summary>
internal sealed record FaultDepths(FaultZ Z)
{
    // Our marks: no fault ends within 200 m of the surface, and none reaches 1,000 km. Between them, either could be.
    private const double MostPlainKm = 200;
    private const double LeastPlainMetres = 1000;

    public string Description =>
        Z switch
        {
            FaultZ.DepthKm => "depths in km",
            FaultZ.DepthM => "depths in metres",
            FaultZ.HeightKm => "heights in km",
            _ => "heights in metres",
        };

    /// <summary>The one reading that puts a fault of a likely size under the ground.</summary>
    public static FaultDepths Infer(IReadOnlyList<double> values, string source)
    {
        double least = values.Min();
        double most = values.Max();
        double size = Math.Max(-least, most);
        bool isOnBothSides = least < 0 && most > 0;
        BadInputException.ThrowIf(
            isOnBothSides || size is > MostPlainKm and < LeastPlainMetres,
            "fault",
            $"{source}: Z runs from {Numeral.Format(least)} to {Numeral.Format(most)}, which could be read in several "
                + "ways. Give fault-z: depth-km, depth-m, height-km or height-m."
        );

        if (size <= MostPlainKm)
            return new FaultDepths(most > 0 ? FaultZ.DepthKm : FaultZ.HeightKm);
        return new FaultDepths(most > 0 ? FaultZ.DepthM : FaultZ.HeightM);
    }

    /// <exception cref="FormatException">A corner has no Z.</exception>
    public FaultCorner[] CornersOf(Geometry shape) => Array.ConvertAll(shape.Coordinates, CornerOf);

    private FaultCorner CornerOf(Coordinate corner)
    {
        if (!double.IsFinite(corner.Z))
            throw new FormatException("one of its corners has no depth. Give each a Z.");

        double km = Z is FaultZ.DepthM or FaultZ.HeightM ? corner.Z / 1000 : corner.Z;
        return new FaultCorner(new GeoPoint(corner.X, corner.Y), Z is FaultZ.DepthKm or FaultZ.DepthM ? km : 0 - km);
    }
}
