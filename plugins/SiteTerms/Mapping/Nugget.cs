using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>
/// A variogram's nugget, in two parts. Stations at one point may be a kilometre apart on different ground, or one may
/// have replaced the other, so they share some of it.
/// </summary>
/// <param name="Shared">The variance that the stations of a place have in common.</param>
/// <param name="Own">That of each station's own ground.</param>
internal readonly record struct Nugget(double Shared, double Own)
{
    /// <summary>Our mark: fewer pairs of stations at one place do not show how much such stations differ.</summary>
    private const int FewestPairs = 20;

    /// <summary>Where too few pairs tell otherwise, the stations of a place share none of it.</summary>
    public static Nugget Split(double nugget, ILookup<Place, StationTerm> places)
    {
        double own = Math.Min(nugget, WithinPlaces(places) ?? nugget);
        return new Nugget(nugget - own, own);
    }

    /// <summary>
    /// The semivariance of stations at one place, beyond their errors. Null if too few pairs show it.
    /// </summary>
    public static double? WithinPlaces(ILookup<Place, StationTerm> places)
    {
        var pairs = places
            .SelectMany(terms => terms.Zip(terms.Skip(1)))
            .Select(pair =>
                (
                    Seen: Math.Pow(pair.First.Value - pair.Second.Value, 2) / 2,
                    Error: (pair.First.Variance + pair.Second.Variance) / 2
                )
            )
            .ToList();
        if (pairs.Count < FewestPairs)
            return null;

        // Each square's own deviation is in proportion to what is expected of it.
        double usual = Descriptive.Quantile(pairs.Select(pair => pair.Seen), 0.75);
        double Weight(double error) => 1 / Math.Pow(error + usual, 2);
        double excess = pairs.Sum(pair => Weight(pair.Error) * (pair.Seen - pair.Error));
        return Math.Max(0, excess / pairs.Sum(pair => Weight(pair.Error)));
    }

    /// <summary>Of a station, in the mean of its place.</summary>
    public double WeightOf(StationTerm term) => 1 / (term.Variance + Own);

    /// <summary>Of a place's mean, about the smooth part of the map.</summary>
    public double VarianceOf(IEnumerable<StationTerm> place) => Shared + 1 / place.Sum(WeightOf);
}
