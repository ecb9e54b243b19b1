using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// Which plate an earthquake is in, where its place leaves no doubt. The marks are ours, and are coarse.
/// </summary>
internal static class Plates
{
    public static bool IsNearJapan(GeoPoint place) =>
        place is { Longitude: >= 122 and <= 154, Latitude: >= 23 and <= 48 };

    /// <summary>Null round Kanto and Tokai, where one plate lies over the other.</summary>
    public static Plate? Under(GeoPoint place, double depthKm) =>
        (place.Longitude, place.Latitude, depthKm) switch
        {
            (_, _, > 300) => Plate.Pacific,
            (> 137.5, >= 37, _) or (>= 141.5, _, _) or (> 135, _, > 150) => Plate.Pacific,
            (<= 132.5, < 36, _) or (<= 137.5, < 37, <= 100) => Plate.PhilippineSea,
            _ => null,
        };

    /// <summary>Whether a line round this longitude can be that feature of the plate, and not of the other.</summary>
    public static bool MayOwn(this Plate plate, ArcFeature feature, double longitude)
    {
        double border = feature == ArcFeature.Trench ? 141 : 138;
        return plate == Plate.Pacific ? longitude > border : longitude <= border;
    }

    public static string Title(this Plate plate) => plate == Plate.Pacific ? "Pacific plate" : "Philippine Sea plate";

    /// <summary>As the option spells it.</summary>
    public static string Spelling(this Plate plate) => plate == Plate.Pacific ? "pacific" : "philippine-sea";
}
