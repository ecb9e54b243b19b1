using NetTopologySuite.Geometries;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>A point of a fault.</summary>
internal readonly record struct FaultCorner(GeoPoint Place, double DepthKm)
{
    public EarthVector Vector => EarthVector.Of(Place, DepthKm);

    public Coordinate InPlan => new(Place.Longitude, Place.Latitude);

    /// <summary>"lon lat depth, lon lat depth", in digits that read back exactly.</summary>
    public static string Write(IEnumerable<FaultCorner> corners) =>
        string.Join(", ", corners.Select(each => $"{each.Place.Longitude} {each.Place.Latitude} {each.DepthKm}"));

    /// <exception cref="FormatException">It is not as <see cref="Write"/> gives it.</exception>
    public static FaultCorner[] Read(string text) => Array.ConvertAll(text.Split(','), ReadOne);

    public double KmTo(FaultCorner other) => (other.Vector - Vector).Length;

    public FaultCorner Toward(FaultCorner other, double share)
    {
        var (km, azimuth) = Sphere.Between(Place, other.Place);
        return new FaultCorner(Sphere.Travel(Place, share * km, azimuth), double.Lerp(DepthKm, other.DepthKm, share));
    }

    private static FaultCorner ReadOne(string text)
    {
        if (
            text.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var longitude, var latitude, var depth]
            && GeoPoint.TryParse($"{longitude},{latitude}", null, out var place)
            && Numeral.TryParse(depth, out double depthKm)
        )
        {
            return new FaultCorner(place, depthKm);
        }

        throw new FormatException("write each corner as longitude, latitude and km deep: 135.1 34.6 2, 135.3 34.7 2.");
    }
}
