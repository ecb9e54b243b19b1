using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>Works out which coordinate system the four numbers of <c>--extent</c> are in.</summary>
internal static class TypedExtent
{
    /// <param name="box">As typed.</param>
    /// <param name="givenCrs">The system of <c>--crs</c>, if any.</param>
    /// <param name="inputCrs">That of the main input, if any.</param>
    public static Footprint Locate(Envelope box, Crs? givenCrs, Crs? inputCrs)
    {
        if (IsInDegrees(box, givenCrs))
            return Footprint.Of(givenCrs is { IsGeographic: true } ? givenCrs : Crs.Jgd2011, box);

        BadInputException.ThrowIf(
            HasLatitudeFirst(box),
            "extent",
            "The extent seems to have latitude first. Write west,south,east,north, as in 131,32.5,135,36."
        );

        var crs = givenCrs ?? inputCrs;
        BadInputException.ThrowIf(
            crs is null || crs.IsGeographic,
            "extent",
            "The extent is not in degrees. Name its projected system with --crs."
        );
        return Footprint.Of(crs, box);
    }

    /// <summary>
    /// Numbers this small are degrees, unless they are typed for a projected system and fall nowhere near Japan.
    /// </summary>
    private static bool IsInDegrees(Envelope box, Crs? givenCrs)
    {
        var world = new Envelope(-180, 360, -90, 90);
        return world.Contains(box) && (givenCrs is not { IsProjected: true } || CoordinateCheck.Japan.Intersects(box));
    }

    private static bool HasLatitudeFirst(Envelope box)
    {
        var swapped = new Envelope(box.MinY, box.MaxY, box.MinX, box.MaxX);
        return CoordinateCheck.Japan.Intersects(swapped) && box.MinX > 0 && box.MaxX <= 90 && box.MaxY <= 180;
    }
}
