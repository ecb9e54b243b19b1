using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The own terms of the points of <c>--at</c>: from their column, or from a station there.</summary>
internal sealed class PointTerms
{
    private readonly Dictionary<(double East, double North), Estimate> byPosition = [];

    public PointTerms(Table points, OwnTerms own, PriorMotion prior, ConditionedOptions options)
    {
        var listed =
            options.Term is { } header && points.Find(header) is not null
                ? new TermColumn(points, header, prior, new RunContext()).Best
                : new Estimate?[points.RowCount];

        var places = own.Stations.GroupBy(station => station.Position).ToList();
        var search = new NeighborSearch(
            places.ConvertAll(place => place.Key.East),
            places.ConvertAll(place => place.Key.North)
        );
        var nearest = new int[1];
        Estimate? OfStation((double East, double North) at)
        {
            if (!(search.Distance(at.East, at.North) <= OwnTerms.SamePlaceMetres))
                return null;
            search.Nearest(at.East, at.North, nearest);
            return places[nearest[0]].ToList() is [var only] ? only.Best : null;
        }

        // Where several terms share a position, it cannot tell which is meant.
        var positions = points.Locations.Easting.Zip(points.Locations.Northing);
        foreach (var twins in positions.Zip(listed).GroupBy(point => point.First, point => point.Second))
        {
            if (twins.Distinct().ToList() is [var term] && (term ?? OfStation(twins.Key)) is { } known)
                byPosition[twins.Key] = known;
        }
    }

    /// <summary>Null for a place that has none.</summary>
    public IEnumerable<Estimate?> At(Locations at) =>
        at
            .Easting.Zip(at.Northing)
            .Select(place => byPosition.TryGetValue(place, out var term) ? term : (Estimate?)null);
}
