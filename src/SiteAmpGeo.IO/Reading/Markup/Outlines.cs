using System.Globalization;
using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>
/// Makes shapes of what people draw, where an outline is as often a closed line as a polygon. A fault is a
/// <see cref="FormatException"/>.
/// </summary>
internal static class Outlines
{
    /// <summary>A triangle, with its first corner again.</summary>
    private const int ShortestRing = 4;

    private static GeometryFactory Factory => GeometryFactory.Default;

    public static double Number(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (isNumber && double.IsFinite(number))
            return number;
        throw new FormatException("one of its coordinates is not a number. Export it again.");
    }

    /// <summary>Reads "x,y x,y", with or without heights. A lone point may have a fourth number too.</summary>
    public static Coordinate[] Tuples(string text)
    {
        // Some programs put spaces after the commas.
        string tight = string.Join(',', text.Split(',', StringSplitOptions.TrimEntries));
        string[] tuples = Split(tight);
        int longest = tuples.Length == 1 ? 4 : 3;
        return Array.ConvertAll(tuples, tuple =>
            tuple.Split(',') is { Length: >= 2 } numbers && numbers.Length <= longest
                ? Corner(numbers, hasHeight: tuples.Length > 1 && numbers.Length == 3)
                : throw new FormatException("its coordinates are not in pairs. Export it again.")
        );
    }

    public static string[] Split(string text) => text.Split([' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A point, a line, or if the line is closed a polygon. Null if there are no corners.</summary>
    public static Geometry? Through(Coordinate[] corners) =>
        corners switch
        {
            [] => null,
            [var only] => Factory.CreatePoint(only),
            _ when IsRing(corners) => Factory.CreatePolygon(corners),
            _ => Factory.CreateLineString(corners),
        };

    /// <summary>The first ring is the outer one. A ring that was left open is closed.</summary>
    public static Polygon Polygon(IEnumerable<Coordinate[]> rings)
    {
        LinearRing[] closed = [.. rings.Select(Ring)];
        if (closed.Length == 0)
            throw new FormatException("its polygon has no outline. Export it again.");
        return Factory.CreatePolygon(closed[0], closed[1..]);
    }

    /// <summary>Of parts of several kinds, such as an area and the pin of its label, the largest kind counts.</summary>
    public static Geometry? Join(IEnumerable<Geometry?> shapes)
    {
        var parts = shapes.OfType<Geometry>().SelectMany(PartsOf).ToList();
        if (parts.Count == 0)
            return null;

        var largest = parts.Max(part => part.Dimension);
        return Factory.BuildGeometry(parts.Where(part => part.Dimension == largest));
    }

    /// <summary>The shape with each of its closed lines as a polygon.</summary>
    public static Geometry? Filled(Geometry? shape) =>
        shape is null
            ? null
            : Join(PartsOf(shape).Select(part => part is LineString ? Through(part.Coordinates) : part));

    private static Coordinate Corner(string[] numbers, bool hasHeight) =>
        hasHeight && Numeral.TryParse(numbers[2], out double height)
            ? new CoordinateZ(Number(numbers[0]), Number(numbers[1]), height)
            : new Coordinate(Number(numbers[0]), Number(numbers[1]));

    private static IEnumerable<Geometry> PartsOf(Geometry shape) =>
        shape is GeometryCollection collection ? collection.Geometries.SelectMany(PartsOf) : [shape];

    private static bool IsRing(Coordinate[] corners) =>
        corners.Length >= ShortestRing && corners[0].Equals2D(corners[^1]);

    private static LinearRing Ring(Coordinate[] corners)
    {
        Coordinate[] closed =
            corners is [var first, .., var last] && !first.Equals2D(last) ? [.. corners, first.Copy()] : corners;
        if (!IsRing(closed))
            throw new FormatException("its polygon has under three corners. Mend it with Fix Geometries in QGIS.");
        return Factory.CreateLinearRing(closed);
    }
}
