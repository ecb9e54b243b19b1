using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Joins the parts of a line, in whatever order and direction they were drawn.</summary>
internal static class LineChains
{
    /// <summary>Our mark: ends further apart belong to separate lines.</summary>
    private const double WidestGapKm = 50;

    /// <summary>The way that a line ends is judged over this length, so that a last wiggle does not count.</summary>
    private const double HeadingKm = 50;

    /// <param name="parts">In longitude and latitude.</param>
    public static List<EarthVector[]> Join(IEnumerable<Geometry> parts)
    {
        var merger = new LineMerger();
        merger.Add(parts);
        var loose = merger.GetMergedLineStrings().OrderByDescending(line => line.Length).Select(VectorsOf).ToList();

        List<EarthVector[]> chains = [];
        while (loose is [var longest, ..])
        {
            loose.RemoveAt(0);
            chains.Add(Continued(Reversed(Continued(longest, loose)), loose));
        }

        return chains;
    }

    /// <summary>The direction in which a line ends.</summary>
    public static EarthVector Heading(EarthVector[] line)
    {
        var from = line.LastOrDefault(point => (line[^1] - point).Length >= HeadingKm, line[0]);
        return (line[^1] - from).Unit;
    }

    public static EarthVector[] Reversed(EarthVector[] line) => [.. line.Reverse()];

    private static EarthVector[] VectorsOf(Geometry line) =>
        Array.ConvertAll(line.Coordinates, point => EarthVector.Of(new GeoPoint(point.X, point.Y)));

    /// <summary>Takes from the loose parts those that carry on from the line's end.</summary>
    private static EarthVector[] Continued(EarthVector[] line, List<EarthVector[]> loose)
    {
        double Gap(EarthVector point) => (point - line[^1]).Length;
        double LeastGap(EarthVector[] part) => Math.Min(Gap(part[0]), Gap(part[^1]));
        bool IsAhead(EarthVector point) => (point - line[^1]).Dot(Heading(line)) > 0;

        // A part that overlaps the line loses what lies behind its end, since a step back would swap the sides.
        IEnumerable<EarthVector> Onward(EarthVector[] part)
        {
            bool runsOn = (part[^1] - part[0]).Dot(Heading(line)) > 0;
            return (runsOn ? part : Reversed(part)).SkipWhile(point => !IsAhead(point));
        }

        while (loose.Where(part => LeastGap(part) <= WidestGapKm && part.Any(IsAhead)).MinBy(LeastGap) is { } next)
        {
            loose.Remove(next);
            line = [.. line, .. Onward(next)];
        }

        return line;
    }
}
