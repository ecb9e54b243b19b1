using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The stations of a flatfile, and their places.</summary>
internal sealed class StationList
{
    /// <summary>
    /// Our mark: a name that comes with a position farther from its first is a station that was moved.
    /// </summary>
    private const double SameStationKm = 0.5;

    /// <summary>Our mark: degrees that are rounded to four decimals stay well within it.</summary>
    private const double SamePlaceMetres = 20;

    private const int MostTwinPositions = 32;

    private readonly Dictionary<string, List<Station>> byName = [];
    private Place[] places = [];
    private NeighborSearch? search;

    public IEnumerable<Station> All => byName.Values.SelectMany(namesakes => namesakes);

    public IReadOnlyList<string> Moved => [.. byName.Where(named => named.Value.Count > 1).Select(named => named.Key)];

    /// <summary>Without a position, a name serves if only one station has it.</summary>
    public Station? Find(string name, GeoPoint? position)
    {
        if (!byName.TryGetValue(name, out var namesakes))
            return null;
        if (position is not { } point)
            return namesakes is [var only] ? only : null;

        return namesakes.Find(station =>
            station.Position == point || Sphere.Between(station.Position, point).Km <= SameStationKm
        );
    }

    public Station Add(string name, GeoPoint position, int row)
    {
        var station = new Station(name, position, row);
        byName.TryAdd(name, []);
        byName[name].Add(station);
        return station;
    }

    /// <summary>Groups the stations into places, which are dealt into folds from south to north.</summary>
    /// <param name="rows">The location of each row of the flatfile.</param>
    public void AssignPlaces(Locations rows)
    {
        var byPoint = All.GroupBy(station => (East: rows.Easting[station.Row], North: rows.Northing[station.Row]))
            .OrderBy(twins => twins.Key.North)
            .ThenBy(twins => twins.Key.East)
            .ToList();
        var points = byPoint.ConvertAll(twins => twins.Key);
        search = new NeighborSearch([.. points.Select(point => point.East)], [.. points.Select(point => point.North)]);
        places = new Place[points.Count];

        int count = 0;
        foreach (var (index, (east, north)) in points.Index())
        {
            places[index] = PlaceAt(east, north) ?? new Place(east, north, count++ % Lanes.Count);
            foreach (var station in byPoint[index])
                station.Place = places[index];
        }
    }

    /// <summary>Null where no station stands.</summary>
    public Place? PlaceAt(double easting, double northing)
    {
        var nearest = new int[Math.Min(MostTwinPositions, places.Length)];
        search!.Nearest(easting, northing, nearest);

        double Metres(Place place) => double.Hypot(place.Easting - easting, place.Northing - northing);
        var placed = nearest.Select(index => places[index]).OfType<Place>();
        return placed.Where(place => Metres(place) <= SamePlaceMetres).MinBy(Metres);
    }
}
