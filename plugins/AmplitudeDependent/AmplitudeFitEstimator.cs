using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal sealed record AmplitudeFitOptions
{
    [Option("The corrected records that region-sector writes.")]
    public required Table Records { get; init; }

    [Option("The measure to fit, if the records have several.")]
    public Measure? Measure { get; init; }

    [Option("The index of the soil.")]
    public SoilIndex SoilIndex { get; init; }

    [Option(
        "Least squares on all records, or the paper's two steps: a line in each of several overlapping bins of soil, and then lines through those."
    )]
    public FitMethod Method { get; init; }

    [Option("How many times the events are resampled, for the uncertainty.", Min = 50, Max = 100_000)]
    public int Resamples { get; init; } = 1000;

    [Option("The seed of the resampling.", Min = 0)]
    public int Seed { get; init; } = 1;
}

[Estimator(
    "amplitude-fit",
    "Fit amplification that depends on the soil and on the strength of shaking.",
    Source = "Fujikawa and Sugito (2011), sections 4 and 5."
)]
[Output("fit", ValueKind.Table, "The fit, for amplitude-dependent.")]
[Output("coefficients", ValueKind.Table, "a1, b1, a2 and b2, with their deviations and 95% intervals.")]
[Output(
    "scatter",
    ValueKind.Table,
    "The scatter against that of the linear model, in all and by class of soil and motion."
)]
[Output("validation", ValueKind.Table, "Both models' errors on each event, fitted without it.")]
internal sealed class AmplitudeFitEstimator : IEstimator<AmplitudeFitOptions>
{
    public Result Run(AmplitudeFitOptions options, RunContext context)
    {
        var records = new CorrectedRecords(options, context);
        var (points, events) = (records.Points, records.Events);
        var coefficients = (points.Count >= 10 ? Regressions.Fit(points, options.Method) : null)
            ?? throw new BadInputException(
                $"{options.Records.Source} has {Words.Count(points.Count, "record")}, which vary too little in soil or in motion to fit four coefficients. Add records{(options.Method == FitMethod.TwoStep ? ", or use least-squares" : "")}."
            );
        var linear = Regressions.Linear(points)!.Value;
        double[][] draws = Resample(records, options, context);
        double[] means = [.. Enumerable.Range(0, 4).Select(i => draws.Average(draw => draw[i]))];
        var model = new AmplitudeModel(records.Measure, options.SoilIndex, coefficients)
        {
            ReferenceGround = records.ReferenceGround,
            Sigma = Scatter.Rms(points, coefficients) * Math.Sqrt(points.Count / (points.Count - 4.0)),
            Covariance =
            [
                .. Enumerable
                    .Range(0, 16)
                    .Select(i =>
                        draws.Sum(draw => (draw[i / 4] - means[i / 4]) * (draw[i % 4] - means[i % 4]))
                        / (draws.Length - 1)
                    ),
            ],
            SoilRange = records.SoilRange,
            MotionRange = records.MotionRange,
            Basis = $"{points.Count} records of {events.Count} events",
        };

        var result = new Result
        {
            Tables = { ["fit"] = model.ToTable(), ["scatter"] = Scatter.ByClass(points, model, linear) },
        };
        double[] deviations = [.. Enumerable.Range(0, 4).Select(i => Math.Sqrt(model.Covariance[5 * i]))];
        Column Share(string name, double share) =>
            new(name, Enumerable.Range(0, 4).Select(i => Descriptive.Quantile(draws.Select(draw => draw[i]), share)));
        result.Tables["coefficients"] = new Table([
            new Column("coefficient", Coefficients.Names),
            new Column("value", coefficients.All),
            new Column("sd", deviations),
            Share("lower_95", 0.025),
            Share("upper_95", 0.975),
        ]);
        foreach (var (name, value, deviation) in Coefficients.Names.Zip(coefficients.All, deviations))
            (result.Summary[name], result.Summary[$"{name}_sd"]) = (value, deviation);
        (result.Summary["records"], result.Summary["events"], result.Summary["sigma"]) = (
            points.Count,
            events.Count,
            model.Sigma
        );
        result.Summary["sigma_linear"] = Scatter.Rms(points, linear) * Math.Sqrt(points.Count / (points.Count - 2.0));
        result.Notes.Add(
            $"{records.Measure} on {records.SoilName}: {string.Join(", ", Coefficients.Names.Select((name, i) => $"{name} = {coefficients.All[i]:0.000} ± {deviations[i]:0.000}"))}, from {model.Basis}."
        );
        if (events.Count < 10)
        {
            context.Warn(
                $"Resampling {events.Count} events gives only a rough uncertainty, and most likely too small a one."
            );
        }

        Validate(records, options.Method, result, context);
        foreach (var (name, figure) in Scatter.Figures(points, model, linear))
            result.Figures[name] = figure;
        return result;
    }

    /// <summary>Whole events are drawn, since an event's records are not independent. Each draw has its own seed, so threads change nothing.</summary>
    private static double[][] Resample(CorrectedRecords records, AmplitudeFitOptions options, RunContext context)
    {
        var seeds = new Random(options.Seed);
        int[] own = [.. Enumerable.Range(0, options.Resamples).Select(_ => seeds.Next())];
        var draws = context.Map(own, seed =>
            Regressions
                .Fit(
                    [
                        .. new Random(seed)
                            .GetItems([.. records.Events], records.Events.Count)
                            .SelectMany(quake => quake.Points),
                    ],
                    options.Method
                )
                ?.All
        );
        return draws.OfType<double[]>().ToArray() is var fitted && 2 * fitted.Length >= own.Length
            ? fitted
            : throw new BadInputException(
                $"{options.Records.Source}: the fit rests on so few events that it fails when they are resampled. Add events."
            );
    }

    private static void Validate(CorrectedRecords records, FitMethod method, Result result, RunContext context)
    {
        var events = records.Events;
        var errors = new (double Model, double Linear)[events.Count];
        context.For(events.Count, i =>
        {
            Point[] others = [.. events.Where((_, other) => other != i).SelectMany(quake => quake.Points)];
            errors[i] = (Regressions.Fit(others, method), Regressions.Linear(others)) is ({ } model, { } linear)
                ? (Scatter.Rms(events[i].Points, model), Scatter.Rms(events[i].Points, linear))
                : (double.NaN, double.NaN);
        });
        result.Tables["validation"] = new Table([
            new Column("event", events.Select(quake => quake.Id)),
            new Column("records", events.Select(quake => quake.Points.Length)),
            new Column("rmse", errors.Select(error => error.Model)),
            new Column("rmse_linear", errors.Select(error => error.Linear)),
        ]);

        var tested = events.Zip(errors).Where(pair => double.IsFinite(pair.Second.Model)).ToList();
        double Pooled(Func<(double Model, double Linear), double> error) =>
            Descriptive.RootMeanSquare(tested.SelectMany(pair => pair.First.Points.Select(_ => error(pair.Second))));
        var (rmse, rival) = (Pooled(error => error.Model), Pooled(error => error.Linear));
        (result.Summary["event_out_rmse"], result.Summary["event_out_rmse_linear"]) = (rmse, rival);
        string verdict =
            $"With each event left out, the RMSE is {rmse:0.000} in log10, against {rival:0.000} with no dependence on amplitude; it is lower for {tested.Count(pair => pair.Second.Model < pair.Second.Linear)} of {tested.Count} events.";
        if (rmse < rival)
            result.Notes.Add(verdict);
        else
            context.Warn($"{verdict} These records do not show that the dependence helps.");
    }
}
