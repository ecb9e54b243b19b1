using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// The errors of the model and of the linear one on each event, when mu, the terms and the coefficients are all fitted
/// without it. The event is predicted as a scenario is, from Kanno's motion and mu.
/// </summary>
internal sealed class EventValidation
{
    /// <summary>With more events than this, several are left out at a time.</summary>
    private const int MostFolds = 60;

    private readonly CorrectedRecords records;
    private readonly AmplitudeFitOptions options;

    /// <summary>Only of the events without which the others can be fitted.</summary>
    private readonly Dictionary<string, Errors> errors;

    public EventValidation(CorrectedRecords records, AmplitudeFitOptions options, RunContext context)
    {
        this.records = records;
        this.options = options;

        var folds = records.Events.Index().GroupBy(quake => quake.Index % MostFolds, quake => quake.Item.Id).ToList();
        context.BeginStage("leaving events out");
        var tests = context.Map(folds, fold => TestOn([.. fold], context.Cancellation));
        errors = tests.SelectMany(test => test).ToDictionary(error => error.Event);
    }

    public double Rmse => Pool(error => error.Rmse);

    public double LinearRmse => Pool(error => error.LinearRmse);

    public Table ToTable()
    {
        var events = records.Events;
        var rows = events.Select(quake => errors.GetValueOrDefault(quake.Id)).ToList();
        return new Table([
            new Column("event", events.Select(quake => quake.Id)),
            new Column("records", events.Select(quake => quake.Points.Length)),
            new Column("rmse", rows.Select(error => error?.Rmse ?? double.NaN)),
            new Column("rmse_linear", rows.Select(error => error?.LinearRmse ?? double.NaN)),
        ]);
    }

    public string Describe()
    {
        if (errors.Count == 0)
            return "No event can be left out, since the others do not settle the fit.";

        int improved = errors.Values.Count(error => error.Rmse < error.LinearRmse);
        return $"With each event left out, the RMSE is {Rmse:0.000} in log10, "
            + $"against {LinearRmse:0.000} with no dependence on amplitude; "
            + $"it is lower for {improved} of {errors.Count} events.";
    }

    /// <summary>Over all records, so that an event counts by how many it has.</summary>
    private double Pool(Func<Errors, double> rmseOf) =>
        Descriptive.RootMeanSquare(errors.Values.SelectMany(error => Enumerable.Repeat(rmseOf(error), error.Records)));

    private List<Errors> TestOn(HashSet<string> leftOut, CancellationToken cancellation)
    {
        if (leftOut.Count == records.Events.Count)
            return [];

        var terms = RefittedTerms.Of(records.Raw.Where(record => !leftOut.Contains(record.Event)), cancellation);
        if (terms is null && records.Terms is not null)
            return [];

        var byLeftOut = records.All.ToLookup(record => leftOut.Contains(record.Event));
        Point[] others = [.. byLeftOut[false].Select(record => record.CorrectedBy(terms, options.Terms))];
        if (Regressions.Fit(others, options.Method) is not { } model || Regressions.Linear(others) is not { } linear)
            return [];

        List<Errors> found = [];
        foreach (var quake in byLeftOut[true].GroupBy(record => record.Event))
        {
            Point[] points = [.. quake.Select(record => record.CorrectedBy(terms, TermsFrom.AllRecords))];
            double rmse = Regressions.Rms(points, model);
            found.Add(new Errors(quake.Key, points.Length, rmse, Regressions.Rms(points, linear)));
        }

        return found;
    }

    private sealed record Errors(string Event, int Records, double Rmse, double LinearRmse);
}
