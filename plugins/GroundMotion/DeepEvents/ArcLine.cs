using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// A trench or a volcanic front, as great circles between its points. It is turned to run from south-west to
/// north-east, so that the Pacific, and the fore-arc, are on its right. Thread-safe.
/// </summary>
internal sealed class ArcLine
{
    /// <summary>Our mark: each end is carried straight on this far, and nothing is known beyond.</summary>
    public const double ExtensionKm = 50;

    private const double LongestPieceKm = 20;
    private const double ShortestPieceKm = 0.001;

    /// <summary>Our mark: the cosine of 75 degrees.</summary>
    private const double LeastNorthEastward = 0.25;

    private readonly EarthVector[] points;
    private readonly FacetTree pieces;

    public ArcLine(EarthVector[] drawn)
    {
        double northEastward = NorthEastward(drawn[0], drawn[^1]);
        HasPlainSides = Math.Abs(northEastward) >= LeastNorthEastward;

        var line = northEastward > 0 ? drawn : LineChains.Reversed(drawn);
        points = [.. InPieces([Beyond(LineChains.Reversed(line)), .. line, Beyond(line)])];
        pieces = new FacetTree(points.Zip(points.Skip(1), (start, end) => new Facet(start, end, end)));
    }

    /// <summary>
    /// False if it runs from north-west to south-east, so that neither side plainly faces the Pacific.
    /// </summary>
    public bool HasPlainSides { get; }

    /// <summary>The shortest distance over the ground, positive on the right. NaN beyond its ends.</summary>
    public double SignedKm(GeoPoint place)
    {
        if (double.IsNaN(place.Longitude))
            return double.NaN;

        var site = EarthVector.Of(place);
        var (piece, chordKm) = pieces.Nearest(site);
        int? corner = CornerFacing(site, piece);
        if (corner == 0 || corner == points.Length - 1)
            return double.NaN;

        // At a sharp bend, neither piece alone tells the side.
        var left = corner is { } bend ? LeftOf(bend - 1) + LeftOf(bend) : LeftOf(piece);
        double km = 2 * Sphere.RadiusKm * Math.Asin(Math.Min(1, chordKm / (2 * Sphere.RadiusKm)));
        return site.Dot(left) > 0 ? -km : km;
    }

    /// <summary>The cosine of the angle between north-east and the way from one end to the other.</summary>
    private static double NorthEastward(EarthVector start, EarthVector end)
    {
        var up = (start + end).Unit;
        var east = new EarthVector(0, 0, 1).Cross(up).Unit;
        return (end - start).Unit.Dot((east + up.Cross(east)).Unit);
    }

    private static EarthVector Beyond(EarthVector[] line) =>
        (line[^1] + LineChains.Heading(line) * ExtensionKm).Unit * Sphere.RadiusKm;

    private static List<EarthVector> InPieces(EarthVector[] line)
    {
        List<EarthVector> cut = [line[0]];
        foreach (var end in line.Where(point => (point - cut[^1]).Length > ShortestPieceKm))
        {
            var start = cut[^1];
            int count = (int)Math.Ceiling((end - start).Length / LongestPieceKm);
            cut.AddRange(Enumerable.Range(1, count).Select(step => start.Toward(end, (double)step / count)));
        }

        return cut;
    }

    /// <summary>The end of the piece that is nearest to the site, if no point between its ends is.</summary>
    private int? CornerFacing(EarthVector site, int piece)
    {
        var along = points[piece + 1] - points[piece];
        if ((site - points[piece]).Dot(along) <= 0)
            return piece;
        return (site - points[piece + 1]).Dot(along) >= 0 ? piece + 1 : null;
    }

    private EarthVector LeftOf(int piece) => points[piece].Cross(points[piece + 1]).Unit;
}
