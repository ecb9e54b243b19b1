using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// Kriges unshrunk terms with their errors. The nugget is added to those errors, the stations of a place are merged,
/// and what is kriged is the smooth part. The term of any one site is less certain than that by the nugget.
/// </summary>
internal sealed class TermMap
{
    private const int FewPlaces = 1000;

    private readonly ILookup<Place, StationTerm> byPlace;
    private readonly Nugget nugget;
    private readonly Kriger kriger;
    private readonly Lazy<Dictionary<Place, Estimate>> leftOut;

    public TermMap(IEnumerable<StationTerm> terms, Variogram variogram, CancellationToken cancellation)
    {
        Variogram = variogram;
        byPlace = Mappable(terms);
        nugget = Nugget.Split(variogram.Nugget, byPlace);
        Data = Observe(byPlace, nugget);
        kriger = AutoKriging.Prepare(Data, variogram with { Nugget = 0 }, cancellation);
        leftOut = new(() => byPlace.Select(place => place.Key).Zip(kriger.LeaveOneOut()).ToDictionary());
    }

    public Variogram Variogram { get; }

    /// <summary>One value to a place.</summary>
    public Observations Data { get; }

    /// <summary>Among more, a place that is left out has too little say in the variogram to flatter a test.</summary>
    public bool HasFewPlaces => Data.Count <= FewPlaces;

    public static bool CanMap(IEnumerable<StationTerm> terms) => AreEnough(Mappable(terms));

    /// <summary>
    /// From the best known station of each place, since a mean of several has only part of the nugget. The nugget is at
    /// least what the stations of one place differ by.
    /// </summary>
    public static Variogram ChooseVariogram(IEnumerable<StationTerm> terms, RunContext context)
    {
        var places = Mappable(terms);
        double own = Nugget.WithinPlaces(places) ?? 0;
        var best = Mappable(places.Select(place => place.MinBy(term => term.Variance)!));
        var data = Observe(best, new Nugget(Shared: 0, own));
        var variogram = AutoKriging.ChooseVariogram(data, context.Progress, context.Cancellation);
        return variogram with { Nugget = variogram.Nugget + own };
    }

    /// <summary>The smooth part.</summary>
    public Estimate[] Predict(Targets targets) => kriger.Predict(targets);

    /// <summary>The smooth part at a place, from the other places. Null if it is not on the map.</summary>
    public Estimate? Without(Place place) => leftOut.Value.TryGetValue(place, out var estimate) ? estimate : null;

    /// <summary>The smooth part at the places of each fold, from the places outside that fold.</summary>
    public Dictionary<Place, Estimate> WithoutFolds(IEnumerable<IEnumerable<Place>> folds)
    {
        Place[] places = [.. byPlace.Select(place => place.Key)];
        var indexOf = places.Index().ToDictionary(place => place.Item, place => place.Index);
        var estimates = kriger.LeaveOut([.. folds.Select(fold => fold.Select(place => indexOf[place]).ToArray())]);
        return places.Zip(estimates).ToDictionary();
    }

    /// <summary>The best estimate of a station's term: its own records, weighed against all other stations.</summary>
    /// <param name="own">Its unshrunk term.</param>
    /// <param name="siteDeviation">Of all terms. It stands in for the map where a drift has no value.</param>
    public Estimate Best(StationTerm own, double siteDeviation)
    {
        var place = own.Station.Place!;
        if (Without(place) is not { } smooth)
            return Update(new Estimate(0, siteDeviation * siteDeviation), own.Value, own.Variance);

        var ofPlace = smooth with { Variance = smooth.Variance + nugget.Shared };
        foreach (var twin in byPlace[place].Where(term => term.Station != own.Station))
            ofPlace = Update(ofPlace, twin.Value, twin.Variance + nugget.Own);
        return Update(ofPlace with { Variance = ofPlace.Variance + nugget.Own }, own.Value, own.Variance);
    }

    /// <summary>
    /// A station's variance about the smooth part, such that a weighted mean gives that of its place.
    /// </summary>
    public double ErrorVarianceOf(StationTerm term)
    {
        var place = byPlace[term.Station.Place!].DefaultIfEmpty(term);
        return nugget.VarianceOf(place) * place.Sum(nugget.WeightOf) / nugget.WeightOf(term);
    }

    /// <summary>Bayes' rule for a normal prior and a normal error.</summary>
    private static Estimate Update(Estimate prior, double value, double errorVariance)
    {
        double gain = prior.Variance / (prior.Variance + errorVariance);
        return new Estimate(prior.Value + gain * (value - prior.Value), gain * errorVariance);
    }

    private static ILookup<Place, StationTerm> Mappable(IEnumerable<StationTerm> terms) =>
        terms.Where(term => term.Station.HasDrift).ToLookup(term => term.Station.Place!);

    /// <summary>The mean and each drift take one place, and the variogram two more.</summary>
    private static bool AreEnough(ILookup<Place, StationTerm> places) =>
        places.Count > 0 && places.Count >= places.First().First().Station.Drift.Length + 3;

    private static Observations Observe(ILookup<Place, StationTerm> places, Nugget nugget)
    {
        BadInputException.ThrowIf(
            !AreEnough(places),
            "drift",
            $"Only {Words.Count(places.Count, "place")} with stations can be mapped, which is too few. "
                + "Check that each drift covers the stations."
        );

        int drifts = places.First().First().Station.Drift.Length;
        IEnumerable<double> Means(Func<StationTerm, double> of) =>
            places.Select(terms => terms.Sum(term => nugget.WeightOf(term) * of(term)) / terms.Sum(nugget.WeightOf));

        return new Observations(
            places.Select(place => place.Key.Easting),
            places.Select(place => place.Key.Northing),
            values: Means(term => term.Value),
            errorVariance: places.Select(nugget.VarianceOf),
            drift: Enumerable.Range(0, drifts).Select(drift => Means(term => term.Station.Drift[drift]))
        );
    }
}
