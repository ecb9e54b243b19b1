using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The site term where no station has its own: by the user's map, or else kriged from the own terms.</summary>
internal sealed class TermsBetween
{
    private readonly GivenSiteMap? given;
    private readonly KrigedTerms? kriged;

    /// <summary>The least variance of the user's map: if it states none, its error at the stations.</summary>
    private readonly double leastVariance;

    /// <summary>
    /// A user's map has probably seen the stations' terms, and cannot be made again without them. So our kriging stands
    /// in for it in the tests, unless the map does worse even so.
    /// </summary>
    private readonly bool testsKriging;

    public TermsBetween(GivenSiteMap? given, OwnTerms? own, Locations records, RunContext context)
    {
        this.given = given;
        if (own is null)
            return;

        kriged = new KrigedTerms(own.Stations, records, context);
        testsKriging = true;
        if (given is null || !own.OfRecords.Any(term => term is not null))
        {
            testsKriging = given is null;
            return;
        }

        double MeanSquareError(Estimate[] estimates) =>
            own.OfRecords.Zip(estimates, (term, estimate) => term?.Value - estimate.Value).Average(e => e * e)!.Value;

        double ofMap = MeanSquareError(At(records));
        double ofKriging = MeanSquareError(kriged.WithoutEach(records));
        testsKriging = ofMap < ofKriging;
        leastVariance = given.HasDeviation ? 0 : Math.Max(ofMap, ofKriging);
    }

    public bool HasStandIn => testsKriging && given is not null;

    public Estimate[] At(Locations at)
    {
        if (given is null)
            return kriged?.At(at) ?? new Estimate[at.Count];

        var mapped = given.At(at);
        var others = mapped.Contains(null) ? kriged?.At(at) : null;
        Estimate TermAt(Estimate? term, int index) =>
            term is { } known
                ? known with
                {
                    Variance = Math.Max(known.Variance, leastVariance),
                }
                : others?[index] ?? given.Unmapped;
        return [.. mapped.Select(TermAt)];
    }

    /// <summary>At each place, as if it had no station.</summary>
    public Estimate[] WithoutEach(Locations at) => testsKriging ? kriged!.WithoutEach(at) : At(at);

    /// <summary>As if none of these places had a station.</summary>
    public Estimate[] WithoutAll(Locations at) => testsKriging ? kriged!.WithoutAll(at) : At(at);
}
