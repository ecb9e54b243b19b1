using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Host;

/// <summary>Picks the plane on which distances are measured.</summary>
internal static class ProjectionChooser
{
    /// <summary>The data's own metric system if it is true to 1 %; else their UTM zone if true to 0.2 %; else a conformal projection centred on them.</summary>
    /// <param name="own">The system of the main input, if there is one.</param>
    /// <param name="places">Longitudes and latitudes.</param>
    public static Crs Choose(Crs? own, IReadOnlyList<Coordinate> places)
    {
        var box = places.Count == 0 ? CoordinateCheck.Japan : BoxOf(places);
        if (own is { IsMetric: true } && Distortion(own, places) <= 0.01)
            return own;

        bool inJapan = CoordinateCheck.Japan.Contains(box.Centre);
        double longitude = Math.IEEERemainder(box.Centre.X, 360),
            latitude = box.Centre.Y;
        int zone = Math.Min(60, (int)((longitude + 180) / 6) + 1);
        if (box.Width < 12 && Math.Abs(latitude) < 80)
        {
            var utm = Crs.Parse(
                $"EPSG:{(inJapan && zone <= 55 ? 6688 + zone - 51 : (latitude < 0 ? 32700 : 32600) + zone)}"
            );
            if (Distortion(utm, places) <= 0.002)
                return utm;
        }

        // Standard parallels a sixth in from the edges even out the scale. Half degrees keep one added station from changing the system.
        static double Round(double degrees) => Math.Round(2 * degrees) / 2;
        var datum = inJapan ? Crs.Jgd2011 : Crs.Parse("EPSG:4326");
        var (south, north) = (Round(box.MinY + box.Height / 6), Round(box.MaxY - box.Height / 6));
        return Math.Abs(latitude) is > 15 and < 75 && box.Height < 60
            ? Crs.Conic(
                $"{datum.Name} / Lambert conformal conic {south} {north} {Round(longitude)}",
                datum,
                south,
                north,
                Round(longitude)
            )
            : Crs.Stereographic(
                $"{datum.Name} / stereographic {Round(latitude)} {Round(longitude)}",
                datum,
                Round(longitude),
                Round(latitude)
            );
    }

    /// <summary>The greatest error of scale, as a fraction, at the outermost places and a sample of the rest.</summary>
    public static double Distortion(Crs plane, IReadOnlyList<Coordinate> places) =>
        places.Count == 0
            ? 0
            : places
                .Where((_, i) => i % (places.Count / 16 + 1) == 0)
                .Concat([
                    places.MinBy(p => p.X)!,
                    places.MaxBy(p => p.X)!,
                    places.MinBy(p => p.Y)!,
                    places.MaxBy(p => p.Y)!,
                ])
                .Select(place => GdalFrame.ScaleAt(plane, place.X, place.Y))
                .Select(scale => Math.Max(Math.Abs(scale.East - 1), Math.Abs(scale.North - 1)))
                .Max(error => double.IsNaN(error) ? double.PositiveInfinity : error);

    /// <summary>Goes across the 180th meridian if that is shorter.</summary>
    private static Envelope BoxOf(IReadOnlyList<Coordinate> places)
    {
        Envelope plain = new(places),
            wrapped = new(places.Select(place => new Coordinate(place.X < 0 ? place.X + 360 : place.X, place.Y)));
        return wrapped.Width < plain.Width - 1 ? wrapped : plain;
    }
}
