using NetTopologySuite.Geometries;

namespace SiteAmpGeo.IO;

/// <summary>Where an input lies: enough to choose a projection and a grid before anything is converted.</summary>
/// <param name="Crs">The input's own system.</param>
/// <param name="Points">Its points or vertices, or points along its outline.</param>
internal sealed record Footprint(Crs Crs, IReadOnlyList<Coordinate> Points)
{
    /// <summary>A straight side bends in another system, so its corners alone would not bound it.</summary>
    private const int StepsAlongSide = 32;

    /// <summary>The points are stations or sites, and not an outline.</summary>
    public bool IsPoints { get; init; }

    /// <summary>The input's own cells, if it has north-up ones.</summary>
    public Grid? Grid { get; init; }

    /// <summary>
    /// Where only some of those cells exist: 1 for each that does in a window, row by row, or null for none.
    /// </summary>
    public Func<Window, double[]?>? Listed { get; init; }

    public static Footprint Of(Crs crs, Envelope box)
    {
        List<Coordinate> outline = [];
        for (int i = 0; i <= StepsAlongSide; i++)
        {
            for (int j = 0; j <= StepsAlongSide; j++)
            {
                bool isOnEdge = i is 0 or StepsAlongSide || j is 0 or StepsAlongSide;
                if (!isOnEdge)
                    continue;

                double x = box.MinX + box.Width * ((double)i / StepsAlongSide);
                double y = box.MinY + box.Height * ((double)j / StepsAlongSide);
                outline.Add(new Coordinate(x, y));
            }
        }

        return new Footprint(crs, outline);
    }

    /// <summary>Null if no site has a position.</summary>
    public static Footprint? Of(IEnumerable<GeoPoint?> sites)
    {
        var positions = sites.OfType<GeoPoint>().Distinct();
        var points = positions.Select(site => new Coordinate(site.Longitude, site.Latitude)).ToList();
        return points.Count > 0 ? new Footprint(Crs.Jgd2011, points) { IsPoints = true } : null;
    }

    /// <summary>The points that can be converted.</summary>
    public Coordinate[] In(Crs target) =>
        [.. SharedItems.Convert(Points, distinct => Converted(distinct, target)).OfType<Coordinate>()];

    /// <summary>Null for each that cannot be.</summary>
    private Coordinate?[] Converted(List<Coordinate> points, Crs target)
    {
        double[] x = [.. points.Select(point => point.X)];
        double[] y = [.. points.Select(point => point.Y)];
        CrsTransform.Between(Crs, target).Apply(x, y);
        return
        [
            .. x.Zip(y, (east, north) => new Coordinate(east, north)).Select(point => point.IsValid ? point : null),
        ];
    }
}
