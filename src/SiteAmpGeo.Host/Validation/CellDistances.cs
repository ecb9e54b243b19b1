using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Host;

/// <summary>How far the places that a run maps are from their nearest station, by a sample of them.</summary>
internal static class CellDistances
{
    private const int SamplesAlongASide = 48;

    /// <summary>A sample that hits the mapped area less often than this says too little of it.</summary>
    private const int FewestHits = 30;

    /// <summary>In metres. Null if the run has no places.</summary>
    public static double[]? Of(Locations stations, RunSettings settings, RunContext context, bool isMasked = true)
    {
        var places = context.Points ?? SampleOfCells(context);
        if (places is null || stations.Count == 0)
            return null;

        var search = new NeighborSearch(stations.Easting, stations.Northing);
        double[] all = [.. places.Easting.Zip(places.Northing, search.Distance).Where(double.IsFinite)];
        if (!isMasked || DistanceMask.Limit(search, settings) is not { } limit)
            return all.Length > 0 ? all : null;

        double[] mapped = [.. all.Where(distance => distance <= limit)];
        int needed = context.Points is null ? FewestHits : 1;
        return mapped.Length >= needed ? mapped : OverADisc(limit);
    }

    /// <summary>For a map that is only small discs round its stations.</summary>
    private static double[] OverADisc(double radius) =>
        [.. Enumerable.Range(1, FewestHits).Select(i => radius * Math.Sqrt((double)i / FewestHits))];

    private static Locations? SampleOfCells(RunContext context)
    {
        if (context.Grid is not { } grid)
            return null;

        var rings = context.Region is null ? null : RingsOf(context.Region);
        List<Coordinate> centres = [];
        foreach (int row in Spread(grid.Rows))
        {
            double y = grid.Y.At(row + 0.5);
            var edges = rings is null ? null : EdgesAcross(rings, y);
            foreach (int column in Spread(grid.Columns))
            {
                var centre = new Coordinate(grid.X.At(column + 0.5), y);
                bool isMapped = edges is null ? IsListed(column, row, context) : IsInside(centre, edges);
                if (isMapped)
                    centres.Add(centre);
            }
        }

        // A thin region, such as a quay, is sampled along its outline as well.
        if (centres.Count < FewestHits && context.Region?.Coordinates is { } outline)
            centres.AddRange(Spread(outline.Length).Select(vertex => outline[vertex]));

        return new Locations(context.Frame, Space.Map, centres.Select(at => at.X), centres.Select(at => at.Y));
    }

    private static List<Coordinate[]> RingsOf(Geometry region) =>
        [.. LinearComponentExtracter.GetLines(region).Select(ring => ring.Coordinates)];

    /// <summary>For so few rows, a pass over the edges for each is quicker than building an index of them.</summary>
    private static List<LineSegment> EdgesAcross(List<Coordinate[]> rings, double y)
    {
        List<LineSegment> edges = [];
        foreach (var ring in rings)
        {
            for (int i = 1; i < ring.Length; i++)
            {
                var (from, to) = (ring[i - 1], ring[i]);
                if ((from.Y <= y && y <= to.Y) || (to.Y <= y && y <= from.Y))
                    edges.Add(new LineSegment(from, to));
            }
        }
        return edges;
    }

    private static bool IsInside(Coordinate point, List<LineSegment> edgesAcross)
    {
        var crossings = new RayCrossingCounter(point);
        foreach (var edge in edgesAcross)
            crossings.CountSegment(edge.P0, edge.P1);
        return crossings.Location != Location.Exterior;
    }

    private static bool IsListed(int column, int row, RunContext context) =>
        context.Listed is null || context.Listed(new Window(column, row, 1, 1)) is [> 0];

    /// <summary>Evenly spaced indices, or all of a few.</summary>
    private static IEnumerable<int> Spread(int count)
    {
        int samples = Math.Min(count, SamplesAlongASide);
        return Enumerable.Range(0, samples).Select(i => (int)((i + 0.5) * count / samples));
    }
}
