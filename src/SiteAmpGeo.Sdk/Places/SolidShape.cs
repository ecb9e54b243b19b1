using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// A line or polygon with heights, as its file has it. A table's own geometry is mended as seen from above, where an
/// upright plane has no area and the rings of a polygon are holes.
/// </summary>
public sealed class SolidShape
{
    internal SolidShape(Geometry geographic) => Geographic = geographic;

    /// <summary>In longitude and latitude. Z is the file's own, in whatever unit and direction.</summary>
    public Geometry Geographic { get; }

    /// <summary>That of a row's geometry. Null for a single point, and for a shape with no heights but 0.</summary>
    public static SolidShape? Of(Geometry? shape) => shape?.UserData as SolidShape;

    internal static bool HasHeights(Geometry shape) =>
        shape is not Point && Array.Exists(shape.Coordinates, corner => Math.Abs(corner.Z) > 0);
}
