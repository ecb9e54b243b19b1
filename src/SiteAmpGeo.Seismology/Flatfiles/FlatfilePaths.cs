namespace SiteAmpGeo.Seismology;

/// <summary>A flatfile's hypocentres and distances. A number is NaN where its cell is empty.</summary>
/// <param name="columns">The flatfile's.</param>
/// <param name="hasEpicentres">Without them, a column of distances stands in.</param>
public sealed class FlatfilePaths(FlatfileColumns columns, bool hasEpicentres)
{
    private readonly ImmutableArray<double> longitudes = columns.Numbers("event_lon", "deg");
    private readonly ImmutableArray<double> latitudes = columns.Numbers("event_lat", "deg");
    private readonly ImmutableArray<double> epicentralKm = columns.Numbers("repi_km", "km");

    public ImmutableArray<double> DepthsKm { get; } = columns.Numbers("depth_km", "km");

    public ImmutableArray<double> RuptureKm { get; } = columns.Numbers("rrup_km", "km");

    public GeoPoint? EpicentreOf(int row) => hasEpicentres ? new GeoPoint(longitudes[row], latitudes[row]) : null;

    /// <summary>The epicentral distance of a station, and its azimuth if both places are known.</summary>
    public (double Km, double? Azimuth) PathOf(int row, GeoPoint? station)
    {
        if (EpicentreOf(row) is not { } epicentre)
            return (epicentralKm[row], null);
        if (station is null)
            return (double.NaN, null);
        return Sphere.Between(epicentre, station.Value);
    }

    /// <summary>What is wrong with a row's numbers, or null. An empty cell passes.</summary>
    public string? Implausibility(int row)
    {
        if (DepthsKm[row] is < -5 or > 800)
            return $"the depth is {DepthsKm[row]} km. If it is in metres, head the column 'depth (m)'.";

        if (Math.Abs(latitudes[row]) > 90 || Math.Abs(longitudes[row]) > 360)
        {
            return $"the epicentre is at longitude {longitudes[row]} and latitude {latitudes[row]}. "
                + "Check that they are degrees, and not swapped.";
        }

        if (RuptureKm[row] is < 0 or > 5000)
        {
            return $"the fault distance is {RuptureKm[row]} km. "
                + "Correct it; if it is in metres, head the column 'rrup (m)'.";
        }

        return null;
    }
}
