namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>A line along an island arc, from which a correction for deep events is measured.</summary>
/// <param name="Option">That which gives its layer.</param>
/// <param name="Title">What messages call it.</param>
/// <param name="Band">That of the distance from it.</param>
/// <param name="ForeArcKm">About where the Pacific coast lies from it, to say how large a correction would be.</param>
/// <param name="BackArcKm">The same for the far coast.</param>
internal sealed record ArcFeature(string Option, string Title, string Band, double ForeArcKm, double BackArcKm)
{
    public static ArcFeature Trench { get; } = new("trench", "trench", "trench_km", ForeArcKm: 150, BackArcKm: 400);

    public static ArcFeature VolcanicFront { get; } =
        new("volcanic-front", "volcanic front", "front_km", ForeArcKm: 75, BackArcKm: -100);

    public Table? LayerIn(GroundMotionOptions options) => this == Trench ? options.Trench : options.VolcanicFront;
}
