using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>The edge of a box, with its corners and the ends of a polygon's stretches in clockwise order.</summary>
internal sealed class BoxEdge
{
    /// <summary>Ends that are closer than this, in radians, may be in the wrong order.</summary>
    private const double LeastGap = 1e-7;

    private readonly List<List<Coordinate>> stretches;
    private readonly Stop[] stops;

    /// <param name="box">Holds the stretches.</param>
    /// <param name="stretches">Each enters the box and leaves it, with the polygon on its right.</param>
    public BoxEdge(Envelope box, List<List<Coordinate>> stretches)
    {
        Stop StopAt(Coordinate point, Kind kind, int? stretch = null) =>
            new(point, Math.Atan2(point.X - box.Centre.X, point.Y - box.Centre.Y), kind, stretch);

        List<Stop> all =
        [
            StopAt(new Coordinate(box.MinX, box.MinY), Kind.Corner),
            StopAt(new Coordinate(box.MinX, box.MaxY), Kind.Corner),
            StopAt(new Coordinate(box.MaxX, box.MaxY), Kind.Corner),
            StopAt(new Coordinate(box.MaxX, box.MinY), Kind.Corner),
            .. stretches.Select((points, i) => StopAt(points[0], Kind.Entry, i)),
            .. stretches.Select((points, i) => StopAt(points[^1], Kind.Exit, i)),
        ];
        this.stretches = stretches;
        stops = [.. all.OrderBy(stop => stop.Bearing)];
    }

    private enum Kind
    {
        Corner,
        Entry,
        Exit,
    }

    /// <summary>The closed rings that the stretches make. Null unless entries and exits plainly take turns.</summary>
    public List<Coordinate[]>? Join()
    {
        if (!IsInPlainOrder())
            return null;

        var exitOf = new int[stretches.Count];
        foreach (var (index, stop) in stops.Index().Where(pair => pair.Item.Kind == Kind.Exit))
            exitOf[stop.Stretch!.Value] = index;

        List<Coordinate[]> rings = [];
        var isJoined = new bool[stretches.Count];
        for (int first = 0; first < stretches.Count; first++)
        {
            List<Coordinate> ring = [];
            for (int stretch = first; !isJoined[stretch]; stretch = WalkToEntry(exitOf[stretch], ring))
            {
                isJoined[stretch] = true;
                ring.AddRange(stretches[stretch]);
            }

            if (ring.Count > 0)
                rings.Add([.. ring, ring[0]]);
        }

        return rings;
    }

    private bool IsInPlainOrder()
    {
        Kind[] ends = [.. stops.Select(stop => stop.Kind).Where(kind => kind != Kind.Corner)];
        var gaps = stops.Zip(stops.Skip(1), (stop, next) => next.Bearing - stop.Bearing);
        double lastGap = stops[0].Bearing + Math.Tau - stops[^1].Bearing;
        return gaps.Append(lastGap).All(gap => gap > LeastGap)
            && ends.Zip(ends.Skip(1)).All(pair => pair.First != pair.Second);
    }

    /// <summary>Adds the corners on the way from an exit, and gives the stretch that enters next.</summary>
    private int WalkToEntry(int exit, List<Coordinate> ring)
    {
        for (int index = exit + 1; ; index++)
        {
            var stop = stops[index % stops.Length];
            if (stop.Stretch is { } next)
                return next;
            ring.Add(stop.Point);
        }
    }

    /// <param name="Point">On the edge.</param>
    /// <param name="Bearing">From the box's centre, clockwise from north.</param>
    /// <param name="Kind">What is there.</param>
    /// <param name="Stretch">Null at a corner.</param>
    private readonly record struct Stop(Coordinate Point, double Bearing, Kind Kind, int? Stretch);
}
