using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>The map as the host takes it: a surface to write, and a fit to cross-validate.</summary>
internal sealed class TermSurface
{
    private readonly SiteModel model;
    private readonly SiteTermsOptions options;
    private readonly RunContext context;
    private readonly Samples samples;

    /// <param name="model">Holds the map.</param>
    /// <param name="stations">From <see cref="StationTable"/>.</param>
    /// <param name="options">The user's.</param>
    /// <param name="context">Takes warnings about the drifts.</param>
    public TermSurface(SiteModel model, Table stations, SiteTermsOptions options, RunContext context)
    {
        this.model = model;
        this.options = options;
        this.context = context;

        string title = $"Site term of {options.Measure.Title}, over the mean station";
        var band = new Band("term") { Title = title, Quantity = options.Measure.TermQuantity };

        // Stations that share a place are usual here, and those without a drift have been named.
        var unheard = new RunContext();
        samples = Samples
            .From(stations, StationTable.Unshrunk, unheard, errorColumn: StationTable.ErrorWithNugget)
            .Keep(sample => TermsOf(sample).First().Station.HasDrift, "no drift", unheard)
            .MergeCoincident(unheard)
            .As(band);
    }

    /// <summary>Its deviation is that of a single site's term.</summary>
    public Surface ToSurface() =>
        SurfaceOf(model.Map, model.Map.Variogram.Nugget, context).RestingOn(samples.Locations);

    /// <summary>Here the nugget is in the samples' errors.</summary>
    public Fit ToFit() =>
        new(samples, training => Train(training, model.Map.Variogram))
        {
            LeaveOneOut = () => [.. samples.Items.Select(LeftOut)],
            LeaveOut = model.Map.HasFewPlaces ? null : LeftOutByFolds,
            Refit = model.Map.HasFewPlaces ? Refit : null,
        };

    private Surface Refit(Samples training) => Train(training, TermMap.ChooseVariogram(TermsOf(training), context));

    private IEnumerable<StationTerm> TermsOf(Sample sample) => sample.Rows.Select(row => model.Terms.All[row]);

    private IEnumerable<StationTerm> TermsOf(Samples some) => some.Items.SelectMany(TermsOf);

    private Surface Train(Samples training, Variogram variogram) =>
        SurfaceOf(new TermMap(TermsOf(training), variogram, context.Cancellation), nugget: 0, new RunContext());

    private static HeldOut AsHeldOut(Estimate estimate) => new(estimate.Value, Math.Sqrt(estimate.Variance));

    private Place PlaceOf(Sample sample) => TermsOf(sample).First().Station.Place!;

    private HeldOut LeftOut(Sample sample) => AsHeldOut(model.Map.Without(PlaceOf(sample))!.Value);

    private HeldOut[] LeftOutByFolds(IReadOnlyList<int[]> folds)
    {
        // Samples a few metres apart are one place to the map, which goes with the first fold that has it.
        HashSet<Place> taken = [];
        List<Place[]> places = [];
        foreach (int[] fold in folds)
            places.Add([.. fold.Select(index => PlaceOf(samples.Items[index])).Where(taken.Add)]);

        var estimates = model.Map.WithoutFolds(places);
        return [.. samples.Items.Select(sample => AsHeldOut(estimates[PlaceOf(sample)]))];
    }

    private Surface SurfaceOf(TermMap map, double nugget, RunContext listener) =>
        new(samples.Band.WithDeviation(), at =>
        {
            var drift = options.Drifts.At(at, map.Data.Drift, listener);
            var estimates = map.Predict(new Targets(at.Easting, at.Northing) { Drift = drift });
            return
            [
                Array.ConvertAll(estimates, estimate => estimate.Value),
                Array.ConvertAll(estimates, estimate => Math.Sqrt(estimate.Variance + nugget)),
            ];
        });
}
