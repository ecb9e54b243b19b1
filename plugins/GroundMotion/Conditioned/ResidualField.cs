using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>
/// What the earthquake did that neither the prior nor the sites explain. Worden et al. (2018) krige it about a mean of
/// 0, with the covariance tau² + phi² exp(-h / range). That is kriging with phi² exp(-h / range) about an unknown
/// mean, the event's bias, which has a normal prior of deviation tau. Without tau, that prior is flat.
/// </summary>
internal sealed class ResidualField
{
    /// <summary>Of places that are too many to krige at once, so many fix the bias.</summary>
    private const int MostForBias = 1000;

    private readonly Kriger kriger;

    public ResidualField(RecordedPlace[] places, CovarianceFit covariance, double? tau, CancellationToken cancellation)
    {
        Covariance = covariance;
        Kriger KrigerOf(RecordedPlace[] some, Estimate? bias, int? neighbors) =>
            new(Observe(some), covariance.Variogram, neighbors)
            {
                BlendsPatches = true,
                MeanPrior = bias,
                Cancellation = cancellation,
            };

        Estimate? expectedBias = tau is { } deviation ? new Estimate(0, deviation * deviation) : null;
        int? usual = Kriger.UsualNeighbors(places.Length);
        int stride = usual is null ? 1 : (places.Length + MostForBias - 1) / MostForBias;
        kriger = KrigerOf([.. places.Where((_, index) => index % stride == 0)], expectedBias, neighbors: null);
        Bias = kriger.EstimateMean();

        // Each patch starts from the whole event's bias, so that the map tends to that far from the records.
        if (stride > 1)
            kriger = KrigerOf(places, Bias, usual);
    }

    public CovarianceFit Covariance { get; }

    public Estimate Bias { get; }

    public static ResidualField Fit(RecordedPlace[] places, ConditionedOptions options, RunContext context) =>
        new(places, CovarianceFit.Of(Observe(places), options, context), options.Tau, context.Cancellation);

    public Estimate[] Predict(Locations at) => kriger.Predict(new Targets(at.Easting, at.Northing));

    public Estimate[] LeaveOneOut() => kriger.LeaveOneOut();

    public Estimate[] LeaveOut(IReadOnlyList<int[]> folds) => kriger.LeaveOut(folds);

    /// <summary>A term's error adds to the record's own.</summary>
    private static Observations Observe(RecordedPlace[] places) =>
        new(
            places.Select(place => place.Easting),
            places.Select(place => place.Northing),
            values: places.Select(place => place.Residual.Value - place.Term.Value),
            errorVariance: places.Select(place => place.Residual.Variance + place.Term.Variance)
        );
}
