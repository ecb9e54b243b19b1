using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>The coasts in and around Japan, from Natural Earth (1:10 million, public domain). It is drawn for bearings, and masks nothing.</summary>
internal static class Coastline
{
    /// <summary>On a map narrower than this, in metres, it would be visibly in the wrong place.</summary>
    private const double LeastWidth = 50_000;

    /// <summary>The stretches within a view of the map; null if there are none.</summary>
    public static Table? Within(Envelope view, GdalFrame frame)
    {
        var box = new Envelope(Footprint.Of(frame.Map, view).In(Crs.Jgd2011));
        if (!box.Intersects(CoordinateCheck.Japan) || Math.Max(box.Width, box.Height) * 100_000 < LeastWidth)
            return null;

        // A line of the file is one coast: longitude and latitude in thousandths of a degree, each as a step from the last.
        using var reader = new StreamReader(typeof(Coastline).Assembly.GetManifestResourceStream("coastline.txt")!);
        List<double> x = [],
            y = [];
        while (reader.ReadLine() is { } line)
        {
            int[] steps = line.StartsWith('#') ? [] : Array.ConvertAll(line.Split(' '), int.Parse);
            for (int i = 0, east = 0, north = 0; i <= steps.Length; i += 2)
            {
                bool inside =
                    i < steps.Length && box.Contains((east += steps[i]) / 1000.0, (north += steps[i + 1]) / 1000.0);
                if (inside || (x.Count > 0 && !double.IsNaN(x[^1])))
                {
                    x.Add(inside ? east / 1000.0 : double.NaN);
                    y.Add(north / 1000.0);
                }
            }
        }

        var (mapX, mapY) = new Locations(frame, Space.Geographic, x, y).In(Space.Map);
        List<LineString> lines = [];
        for (int i = 0, start = 0; i < mapX.Length; i++)
        {
            if (view.Contains(mapX[i], mapY[i]))
                continue;
            if (i - start > 1)
            {
                lines.Add(
                    new LineString([
                        .. Enumerable.Range(start, i - start).Select(k => new Coordinate(mapX[k], mapY[k])),
                    ])
                );
            }

            start = i + 1;
        }
        return lines.Count == 0
            ? null
            : new Table([new Column("source", ["Natural Earth"])], [new MultiLineString([.. lines])], frame, Space.Map);
    }
}
