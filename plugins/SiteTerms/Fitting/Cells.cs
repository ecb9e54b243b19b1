namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>A block of the earth, so many degrees wide and kilometres deep.</summary>
internal readonly record struct Cells(double Degrees, double DepthKm)
{
    /// <summary>Keys are under this, for cells of at least 0.2 degrees and 10 km.</summary>
    public const long KeyCount = 2 * KeyBase * KeyBase * KeyBase;

    private const long KeyBase = 1000;
    private const double KmPerDegree = 111.2;
    private const int StepsPerCell = 4;

    public static Cells OnSurface(double degrees) => new(degrees, DepthKm: double.PositiveInfinity);

    public long KeyOf(GeoPoint point, double depthKm = 0)
    {
        long east = (long)Math.Floor((point.Longitude + 360) % 360 / Degrees);
        long north = (long)Math.Floor((point.Latitude + 90) / Degrees);
        long down = (long)(depthKm / DepthKm);
        return (east * KeyBase + north) * KeyBase + down;
    }

    /// <summary>
    /// The cells on the straight ray from a hypocentre to a station, with its length in each over 100 km.
    /// </summary>
    public IEnumerable<(long Key, double Value)> Along(Report report)
    {
        if (report.Event.Epicentre is not { } epicentre)
            yield break;

        var station = report.Station.Position;
        double east = Math.IEEERemainder(epicentre.Longitude - station.Longitude, 360);
        double north = epicentre.Latitude - station.Latitude;
        double down = report.Event.DepthKm;
        double acrossKm = KmPerDegree * double.Hypot(east * double.CosPi(station.Latitude / 180), north);
        double cellsCrossed = Math.Max(double.Hypot(east, north) / Degrees, down / DepthKm);
        int steps = 1 + (int)(StepsPerCell * cellsCrossed);
        double stepLength = double.Hypot(acrossKm, down) / steps / 100;

        long? current = null;
        double length = 0;
        for (int step = 0; step < steps; step++)
        {
            double share = (step + 0.5) / steps;
            long key = KeyOf(new(station.Longitude + share * east, station.Latitude + share * north), share * down);
            if (current is { } left && left != key)
            {
                yield return (left, length);
                length = 0;
            }

            current = key;
            length += stepLength;
        }

        yield return (current!.Value, length);
    }
}
