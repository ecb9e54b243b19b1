namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// Finds the top and bottom edges in the corners round a plane. ShakeMap lists the top edge first, but a GIS may start
/// anywhere.
/// </summary>
internal static class FaultRing
{
    /// <exception cref="FormatException">The corners make no plane.</exception>
    public static FaultPlane ToPlane(FaultCorner[] closed)
    {
        var ring = closed[0] == closed[^1] ? closed[..^1] : closed;
        if (ring.Length < 3)
            throw new FormatException("its polygon has under three corners. Draw the whole plane.");

        return InPairs(ring) ?? ByDepth(ring);
    }

    /// <summary>Null unless there is a start from which each corner of the first half is above its partner.</summary>
    private static FaultPlane? InPairs(FaultCorner[] ring)
    {
        if (ring.Length % 2 != 0)
            return null;

        var candidates = Enumerable.Range(0, ring.Length).Select(start => Halved(StartingAt(start, ring)));
        if (ring.Length == 4)
            return candidates.MaxBy(plane => Drops(plane).Sum());
        return candidates.Where(plane => Drops(plane).All(km => km > 0)).MaxBy(plane => Drops(plane).Sum());
    }

    /// <summary>The corners above the middle depth are the top edge.</summary>
    private static FaultPlane ByDepth(FaultCorner[] ring)
    {
        double middleKm = (ring.Min(corner => corner.DepthKm) + ring.Max(corner => corner.DepthKm)) / 2;
        bool IsUpper(FaultCorner corner) => corner.DepthKm < middleKm;
        bool StartsTop(int i) => IsUpper(ring[i]) && !IsUpper(ring[(i + ring.Length - 1) % ring.Length]);

        if (Enumerable.Range(0, ring.Length).Where(StartsTop).ToList() is not [var start])
        {
            throw new FormatException(
                "its outline has no one top and bottom edge, and may cross itself. "
                    + "List the corners round the plane, along the top edge and then back along the bottom edge."
            );
        }

        var ordered = StartingAt(start, ring);
        return FaultPlane.Between([.. ordered.TakeWhile(IsUpper)], [.. ordered.SkipWhile(IsUpper).Reverse()]);
    }

    private static FaultCorner[] StartingAt(int start, FaultCorner[] ring) => [.. ring[start..], .. ring[..start]];

    private static FaultPlane Halved(FaultCorner[] ring) =>
        new(ring[..(ring.Length / 2)], [.. ring.Skip(ring.Length / 2).Reverse()]);

    private static IEnumerable<double> Drops(FaultPlane plane) =>
        plane.Top.Zip(plane.Bottom, (top, bottom) => bottom.DepthKm - top.DepthKm);
}
