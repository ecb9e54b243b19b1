using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>
/// The map at stations that are left out. A cell has no station, so the host's tests know neither the record nor the
/// site term of such a place. A second figure keeps the term, for a station that did not report.
/// </summary>
internal sealed class HeldOutTests(
    RecordedPlaces places,
    ResidualField field,
    SiteCorrection sites,
    ConditionedOptions options,
    RunContext context
)
{
    private readonly Lazy<Estimate[]> residuals = new(field.LeaveOneOut);

    public Fit ToFit() =>
        new(places.Samples, training => Train(training, Keep))
        {
            Prior = [.. places.All.Select(place => places.Scale.Undo(place.Prior))],
            LeaveOneOut = () => [.. places.All.Zip(Corrections(), EstimateAt)],
            LeaveOut = LeaveOut,
            Refit = field.Covariance.IsFitted ? training => Train(training, FitAgain) : null,
        };

    /// <summary>A place without a term of its own has the map's, as in the host's test.</summary>
    public void AddOwnTermFigures(Result result)
    {
        if (places.All.Length < 2 || !places.All.Any(place => place.HasOwnTerm))
            return;

        var corrections = residuals.Value.Zip(places.All, (residual, place) =>
            ConditionedMap.Sum(residual, place.Term)
        );
        Estimate[] errors = [.. places.All.Zip(corrections, ErrorAt)];
        double rmse = Descriptive.RootMeanSquare(errors.Select(error => error.Value));
        int held = errors.Count(error => Math.Abs(error.Value) <= Band.Z95 * Math.Sqrt(error.Variance));
        result.Summary["loo_rmse_own_term"] = rmse;
        result.Summary["coverage_95_own_term"] = (double)held / errors.Length;
        result.Notes.Add(
            $"A station that is left out but keeps its own term is estimated with an RMSE of {Numeral.Format(rmse)}. "
                + "That holds only at stations, and only if the terms were fitted without this earthquake."
        );
    }

    private static Estimate ErrorAt(RecordedPlace place, Estimate correction) =>
        new(place.Residual.Value - correction.Value, place.Residual.Variance + correction.Variance);

    private IEnumerable<Estimate> Corrections() =>
        residuals.Value.Zip(sites.Between.WithoutEach(places.Samples.Locations), ConditionedMap.Sum);

    private HeldOut[] LeaveOut(IReadOnlyList<int[]> folds)
    {
        var corrections = field.LeaveOut(folds);
        foreach (int[] fold in folds)
        {
            foreach (var (index, term) in fold.Zip(sites.Between.WithoutAll(places.Samples.Locations.Subset(fold))))
                corrections[index] = ConditionedMap.Sum(corrections[index], term);
        }

        return [.. places.All.Zip(corrections, EstimateAt)];
    }

    private HeldOut EstimateAt(RecordedPlace place, Estimate correction) =>
        new(places.Scale.Undo(place.Prior + correction.Value), Math.Sqrt(correction.Variance));

    private ResidualField Keep(RecordedPlace[] training) =>
        new(training, field.Covariance, options.Tau, context.Cancellation);

    private ResidualField FitAgain(RecordedPlace[] training) =>
        ResidualField.Fit(training, options, new RunContext { Cancellation = context.Cancellation });

    /// <summary>It has values at the places that are left out, all of which lose their terms together.</summary>
    private Surface Train(Samples training, Func<RecordedPlace[], ResidualField> condition)
    {
        var trained = condition([.. places.At(training.Locations).OfType<RecordedPlace>()]);
        return new Surface(places.Samples.Band.WithDeviation(), at =>
        {
            var corrections = trained.Predict(at).Zip(sites.Between.WithoutAll(at), ConditionedMap.Sum);
            HeldOut[] estimates = [.. places.At(at).Zip(corrections, (place, sum) => EstimateAt(place!, sum))];
            return
            [
                Array.ConvertAll(estimates, estimate => estimate.Estimate),
                Array.ConvertAll(estimates, estimate => estimate.Deviation),
            ];
        });
    }
}
