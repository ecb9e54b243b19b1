using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The errors of the model and of the linear one on each event, when they are fitted without it.</summary>
internal sealed class EventValidation
{
    private readonly IReadOnlyList<EventPoints> events;

    /// <summary>Null for an event without which the others cannot be fitted.</summary>
    private readonly Errors?[] errors;

    public EventValidation(CorrectedRecords records, FitMethod method, RunContext context)
    {
        events = records.Events;
        errors = context.Map(events, quake => TestOn(quake, method));
    }

    public void AddTo(Result result, RunContext context)
    {
        result.Tables["validation"] = new Table([
            new Column("event", events.Select(quake => quake.Id)),
            new Column("records", events.Select(quake => quake.Points.Length)),
            new Column("rmse", errors.Select(error => error?.Rmse ?? double.NaN)),
            new Column("rmse_linear", errors.Select(error => error?.LinearRmse ?? double.NaN)),
        ]);

        var tested = errors.OfType<Errors>().Where(error => double.IsFinite(error.Rmse)).ToList();
        double rmse = Pool(tested, error => error.Rmse);
        double linearRmse = Pool(tested, error => error.LinearRmse);
        result.Summary["event_out_rmse"] = rmse;
        result.Summary["event_out_rmse_linear"] = linearRmse;

        int improved = tested.Count(error => error.Rmse < error.LinearRmse);
        string verdict =
            $"With each event left out, the RMSE is {rmse:0.000} in log10, "
            + $"against {linearRmse:0.000} with no dependence on amplitude; "
            + $"it is lower for {improved} of {tested.Count} events.";
        if (rmse < linearRmse)
            result.Notes.Add(verdict);
        else
            context.Warn($"{verdict} These records do not show that the dependence helps.");
    }

    /// <summary>Over all records, so that an event counts by how many it has.</summary>
    private static double Pool(List<Errors> tested, Func<Errors, double> rmseOf) =>
        Descriptive.RootMeanSquare(tested.SelectMany(error => Enumerable.Repeat(rmseOf(error), error.Records)));

    private Errors? TestOn(EventPoints leftOut, FitMethod method)
    {
        Point[] others = [.. events.Where(quake => quake != leftOut).SelectMany(quake => quake.Points)];
        var model = Regressions.Fit(others, method);
        var linear = Regressions.Linear(others);
        if (model is null || linear is null)
            return null;

        var points = leftOut.Points;
        return new Errors(points.Length, Regressions.Rms(points, model.Value), Regressions.Rms(points, linear.Value));
    }

    private sealed record Errors(int Records, double Rmse, double LinearRmse);
}
