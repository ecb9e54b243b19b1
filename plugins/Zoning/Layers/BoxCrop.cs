using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>
/// Crops a polygon to a box in one quick pass, so that the exact cut of a small zone need not handle all of Honshu.
/// Each stretch of a ring within the box is joined, along the box's edge, to the next one that enters.
/// </summary>
internal sealed class BoxCrop
{
    private readonly Envelope box;
    private readonly Polygon polygon;

    /// <summary>Each begins and ends on the box's edge.</summary>
    private readonly List<List<Coordinate>> stretches = [];

    private readonly List<LinearRing> innerHoles = [];

    private BoxCrop(Polygon polygon, Envelope box)
    {
        this.polygon = polygon;
        this.box = box;
        AddStretches(polygon.Shell.Coordinates);
        foreach (var hole in polygon.Holes)
        {
            if (box.Contains(hole.EnvelopeInternal))
                innerHoles.Add(hole);
            else if (box.Intersects(hole.EnvelopeInternal))
                AddStretches(hole.Coordinates);
        }
    }

    /// <summary>The pieces within the box; or the whole polygon, if rounding leaves any doubt of them.</summary>
    /// <param name="polygon">Valid, with a clockwise shell and anticlockwise holes.</param>
    /// <param name="box">With some width and height.</param>
    public static IReadOnlyList<Polygon> Of(Polygon polygon, Envelope box)
    {
        if (box.Contains(polygon.EnvelopeInternal))
            return [polygon];
        return new BoxCrop(polygon, box).Pieces() ?? [polygon];
    }

    private void AddStretches(Coordinate[] ring)
    {
        // From a vertex outside, so that no stretch is divided at the ring's end.
        int sides = ring.Length - 1;
        int first = Array.FindIndex(ring, point => !box.Contains(point));
        for (int side = first; side < first + sides; side++)
        {
            int i = side < sides ? side : side - sides;
            if (box.Intersects(ring[i], ring[i + 1]))
                AddSide(ring[i], ring[i + 1]);
        }
    }

    private void AddSide(Coordinate from, Coordinate to)
    {
        var across = SharesBetween(box.MinX, box.MaxX, from.X, to.X);
        var up = SharesBetween(box.MinY, box.MaxY, from.Y, to.Y);
        double enters = Math.Max(across.First, up.First);
        double leaves = Math.Min(across.Last, up.Last);
        if (!box.Contains(from) && !box.Contains(to) && enters >= leaves)
            return;

        var side = new LineSegment(from, to);
        if (!box.Contains(from))
            stretches.Add([side.PointAlong(enters)]);
        stretches[^1].Add(box.Contains(to) ? to : side.PointAlong(leaves));
    }

    /// <summary>The shares of a side's length at which it passes two bounds, that it is known to reach.</summary>
    private static (double First, double Last) SharesBetween(double low, double high, double from, double to)
    {
        if (from == to)
            return (0, 1);
        double atLow = (low - from) / (to - from);
        double atHigh = (high - from) / (to - from);
        return (Math.Min(atLow, atHigh), Math.Max(atLow, atHigh));
    }

    private Polygon[]? Pieces()
    {
        if (Shells() is not { } shells)
            return null;

        var holes = innerHoles.ToLookup(hole => shells.Find(shell => Surrounds(shell, hole)));
        Polygon[] pieces = [.. shells.Select(shell => polygon.Factory.CreatePolygon(shell, [.. holes[shell]]))];
        return !holes.Contains(null) && polygon.Factory.CreateMultiPolygon(pieces).IsValid ? pieces : null;
    }

    private static bool Surrounds(LinearRing shell, LinearRing hole) =>
        shell.EnvelopeInternal.Contains(hole.EnvelopeInternal)
        && PointLocation.IsInRing(hole.Coordinate, shell.CoordinateSequence);

    private List<LinearRing>? Shells()
    {
        if (stretches.Count > 0)
            return new BoxEdge(box, stretches).Join()?.ConvertAll(polygon.Factory.CreateLinearRing);

        // No ring crosses the box's edge, which is therefore all inside or all outside.
        return SimplePointInAreaLocator.Locate(new Coordinate(box.MinX, box.MinY), polygon) switch
        {
            Location.Interior => [((Polygon)polygon.Factory.ToGeometry(box)).Shell],
            Location.Exterior => [],
            _ => null,
        };
    }
}
