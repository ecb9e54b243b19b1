using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>
/// The coasts in and around Japan, from Natural Earth (1:10 million, public domain). It is drawn for bearings, and
/// masks nothing.
/// </summary>
internal static class Coastline
{
    /// <summary>On a narrower map it would be visibly in the wrong place.</summary>
    private const double LeastWidthMetres = 50_000;

    private const double RoughMetresPerDegree = 100_000;
    private const double StepsPerDegree = 1000;

    /// <summary>The stretches within a view of the map; null if there are none.</summary>
    public static Table? Within(Envelope view, GdalFrame frame)
    {
        var box = new Envelope(Footprint.Of(frame.Map, view).In(Crs.Jgd2011));
        double widthMetres = Math.Max(box.Width, box.Height) * RoughMetresPerDegree;
        if (!box.Intersects(CoordinateCheck.Japan) || widthMetres < LeastWidthMetres)
            return null;

        var vertices = Read(box);
        var lines = Stretches(new Locations(frame, Space.Geographic, vertices.Longitudes, vertices.Latitudes), view);
        if (lines.Count == 0)
            return null;
        return new Table(
            [new Column("source", ["Natural Earth"])],
            [new MultiLineString([.. lines])],
            frame,
            Space.Map
        );
    }

    /// <summary>
    /// A line of the file is one coast: longitude and latitude in thousandths of a degree, each as a step from the
    /// last.
    /// </summary>
    private static Vertices Read(Envelope box)
    {
        using var reader = new StreamReader(typeof(Coastline).Assembly.GetManifestResourceStream("coastline.txt")!);
        var vertices = new Vertices();
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith('#'))
                AddCoast(vertices, Array.ConvertAll(line.Split(' '), int.Parse), box);
        }
        return vertices;
    }

    private static void AddCoast(Vertices vertices, int[] steps, Envelope box)
    {
        int east = 0;
        int north = 0;
        for (int i = 0; i < steps.Length; i += 2)
        {
            east += steps[i];
            north += steps[i + 1];
            double longitude = east / StepsPerDegree;
            double latitude = north / StepsPerDegree;
            if (box.Contains(longitude, latitude))
                vertices.Add(longitude, latitude);
            else
                vertices.EndStretch();
        }
        vertices.EndStretch();
    }

    /// <summary>Each run of two or more vertices in view.</summary>
    private static List<LineString> Stretches(Locations vertices, Envelope view)
    {
        var (x, y) = vertices.In(Space.Map);
        List<LineString> lines = [];
        List<Coordinate> stretch = [];
        for (int i = 0; i < x.Length; i++)
        {
            if (view.Contains(x[i], y[i]))
            {
                stretch.Add(new Coordinate(x[i], y[i]));
                continue;
            }

            if (stretch.Count > 1)
                lines.Add(new LineString([.. stretch]));
            stretch.Clear();
        }
        return lines;
    }

    /// <summary>All stretches in one list, to be projected at once. A vertex with no place ends each.</summary>
    private sealed class Vertices
    {
        public List<double> Longitudes { get; } = [];

        public List<double> Latitudes { get; } = [];

        public void Add(double longitude, double latitude)
        {
            Longitudes.Add(longitude);
            Latitudes.Add(latitude);
        }

        public void EndStretch()
        {
            if (Longitudes.Count > 0 && !double.IsNaN(Longitudes[^1]))
                Add(double.NaN, double.NaN);
        }
    }
}
