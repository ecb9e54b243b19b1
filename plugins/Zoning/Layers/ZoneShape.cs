using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A patch that has been cut to the region. It has no pieces if nothing of it is left.</summary>
internal sealed record ZoneShape(IReadOnlyList<RingStream> Pieces, double Km2)
{
    /// <summary>
    /// On a noisy map one patch may have a million holes. If they have more corners than this, those that the cut
    /// cannot change are left on disk.
    /// </summary>
    private const int MostHoleCorners = 20_000;

    public static ZoneShape Of(Outline outline, Outlines outlines, ZoneMap map)
    {
        if (outline.Holes.Sum(hole => (long)hole.Corners) > MostHoleCorners)
            return WithHolesOnDisk(outline, outlines, map);

        var shape = map.Clipper.Clip(outlines.Draw(outline.Shell, outline.Holes));
        return new ZoneShape([.. RegionClipper.PartsOf<Polygon>(shape).Select(RingStream.Of)], map.AreaKm2(shape));
    }

    private static ZoneShape WithHolesOnDisk(Outline outline, Outlines outlines, ZoneMap map)
    {
        var (bound, free) = BoundHoles.Split(outline, outlines, map.Clipper);
        var shape = map.Clipper.Clip(outlines.Draw(outline.Shell, bound));
        var pieces = Array.ConvertAll(RegionClipper.PartsOf<Polygon>(shape), piece => new Piece(piece));
        Piece[] largestFirst = [.. pieces.OrderByDescending(piece => piece.Shape.NumPoints)];

        double km2 = map.AreaKm2(shape);
        foreach (var hole in free)
        {
            var drawn = outlines.Draw(hole, []);
            var around = pieces.Length == 1 ? pieces[0] : largestFirst.First(piece => piece.Holds(drawn.Coordinate));
            around.FreeHoles.Add(hole);
            km2 -= map.AreaKm2(drawn);
        }

        return new ZoneShape([.. pieces.Select(piece => piece.ToStream(outlines))], km2);
    }

    private sealed class Piece(Polygon shape)
    {
        private readonly IndexedPointInAreaLocator locator = new(shape);

        public Polygon Shape => shape;

        public List<Ring> FreeHoles { get; } = [];

        public bool Holds(Coordinate point) =>
            shape.EnvelopeInternal.Contains(point) && locator.Locate(point) == Location.Interior;

        /// <summary>A cut turns a shell round, and holes run against their shell.</summary>
        public RingStream ToStream(Outlines outlines)
        {
            var holes = FreeHoles.Select(LineString (hole) => outlines.Draw(hole));
            if (!shape.Shell.IsCCW)
                holes = holes.Select(hole => (LineString)((Geometry)hole).Reverse());

            var (count, rings) = RingStream.Of(shape);
            return new RingStream(count + FreeHoles.Count, rings.Concat(holes));
        }
    }
}
