using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>
/// The site term where there is no station, kriged from the stations' own. The nugget is each site's own ground, so it
/// counts as an error of each term, and adds to the variance of every estimate.
/// </summary>
internal sealed class KrigedTerms
{
    /// <summary>Our mark: fewer places give no map, but a term of 0 with their size as its deviation.</summary>
    private const int FewestPlaces = 10;

    /// <summary>The variogram is that of so many places at most, the nearest to the records.</summary>
    private const int MostToFit = 1000;

    /// <summary>Of more places, a fold of the test takes the nearest. Else each would factor them all.</summary>
    private const int NeighborsInFolds = 64;

    private readonly IGrouping<(double East, double North), TermStation>[] places;
    private readonly Variogram? variogram;
    private readonly Estimate unmapped;
    private readonly CancellationToken cancellation;
    private readonly Kriger? kriger;

    public KrigedTerms(TermStation[] stations, Locations records, RunContext context)
    {
        cancellation = context.Cancellation;
        places = [.. stations.GroupBy(station => station.Position)];
        unmapped = new Estimate(
            0,
            stations.Average(station => Math.Pow(station.Best.Value, 2) + station.Best.Variance)
        );
        if (places.Length >= FewestPlaces)
        {
            context.BeginStage("kriging the site terms");
            variogram = FitVariogram(records);
        }

        kriger = KrigerOf(places, neighbors: null);
    }

    public Estimate[] At(Locations at) => Predict(kriger, at);

    /// <summary>With none of the terms at these places.</summary>
    public Estimate[] WithoutAll(Locations at)
    {
        var heldOut = at.Easting.Zip(at.Northing).ToHashSet();
        var others = Array.FindAll(places, place => !heldOut.Contains(place.Key));
        return Predict(KrigerOf(others, others.Length > MostToFit ? NeighborsInFolds : null), at);
    }

    /// <summary>At each place, without the terms at that one.</summary>
    public Estimate[] WithoutEach(Locations at)
    {
        var fromAll = At(at);
        if (kriger is null)
            return fromAll;

        var fromOthers = places.Select(place => place.Key).Zip(kriger.LeaveOneOut().Select(OfSite)).ToDictionary();
        return [.. at.Easting.Zip(at.Northing).Zip(fromAll, fromOthers.GetValueOrDefault)];
    }

    private static Observations Observe(IEnumerable<IEnumerable<TermStation>> places, double nugget)
    {
        TermStation[][] all = [.. places.Select(Enumerable.ToArray)];
        return new Observations(
            all.Select(twins => twins[0].Position.East),
            all.Select(twins => twins[0].Position.North),
            values: all.Select(twins => twins.Average(twin => twin.Independent.Value)),
            errorVariance: all.Select(twins => twins.Average(twin => twin.Independent.Variance + nugget) / twins.Length)
        );
    }

    /// <summary>From one station of each place, since a mean of several has only part of the nugget.</summary>
    private Variogram? FitVariogram(Locations records)
    {
        var search = new NeighborSearch(records.Easting, records.Northing);
        var nearest = places.OrderBy(place => search.Distance(place.Key.East, place.Key.North)).Take(MostToFit);
        var data = Observe(nearest.Select(place => place.Take(1)), nugget: 0);
        var fitter = new VariogramFitter(data) { Cancellation = cancellation };
        return fitter.IsConstant ? null : fitter.Fit(new VariogramRequest(VariogramShape.Exponential)).Variogram;
    }

    private Kriger? KrigerOf(IGrouping<(double East, double North), TermStation>[] some, int? neighbors)
    {
        if (variogram is null || some.Length == 0)
            return null;

        var data = Observe(some, variogram.Nugget);
        var smooth = variogram with { Nugget = 0 };
        return neighbors is null
            ? AutoKriging.Prepare(data, smooth, cancellation)
            : new Kriger(data, smooth, neighbors) { Cancellation = cancellation };
    }

    private Estimate[] Predict(Kriger? source, Locations at) =>
        source is null
            ? [.. Enumerable.Repeat(unmapped, at.Count)]
            : Array.ConvertAll(source.Predict(new Targets(at.Easting, at.Northing)), OfSite);

    private Estimate OfSite(Estimate smooth) => smooth with { Variance = smooth.Variance + variogram!.Nugget };
}
