namespace SiteAmpGeo.Plugins.AmplitudeDependent;

[Estimator(
    "amplitude-fit",
    "Fit amplification that depends on the soil and on the strength of shaking.",
    Source = "Fujikawa and Sugito (2011), sections 4 and 5.",
    Title = "Amplitude-dependent fit",
    Task = EstimatorTask.SiteEffects
)]
[Output("fit", ValueKind.Table, "The fit, for amplitude-dependent.")]
[Output("coefficients", ValueKind.Table, "a1, b1, a2 and b2, with their deviations and 95% intervals.")]
[Output(
    "scatter",
    ValueKind.Table,
    "The scatter against that of the linear model, in all and by class of soil and motion."
)]
[Output(
    "validation",
    ValueKind.Table,
    "Both models' errors on each event, with the terms and coefficients fitted without it."
)]
internal sealed class AmplitudeFitEstimator : IEstimator<AmplitudeFitOptions>
{
    private const int LeastRecords = 10;
    private const int LeastEventsForUncertainty = 10;

    public Result Run(AmplitudeFitOptions options, RunContext context)
    {
        var records = new CorrectedRecords(options, context);
        var coefficients = FitCoefficients(records.Points, options);
        var linear = Regressions.Linear(records.Points)!.Value;

        IUncertainty errors = records.IsSimulated
            ? new Jackknife(records, coefficients, options, context)
            : new Bootstrap(records, options, context);

        var model = ModelOf(records, coefficients, errors.ToCovariance());
        var scatter = new Scatter(records.Points, model, linear);
        var result = FitReport.Of(model, records, errors, scatter);
        if (errors is Jackknife jackknife)
        {
            new SimulationVerdict(records, model, jackknife).AddTo(result, options, context);
        }
        else
        {
            WarnOfFewEvents(records.Events.Count, context);
            new Nonlinearity(records, options, context).AddTo(result);
        }

        new FitFigures(scatter).AddTo(result);
        return result;
    }

    private static Coefficients FitCoefficients(IReadOnlyList<Point> points, AmplitudeFitOptions options)
    {
        if (points.Count >= LeastRecords && Regressions.Fit(points, options.Method) is { } coefficients)
            return coefficients;

        string cure = options.Method == FitMethod.TwoStep ? "Add records, or use least-squares." : "Add records.";
        throw new BadInputException(
            $"{options.Records.Source} has {Words.Count(points.Count, "record")}, "
                + $"which vary too little in soil or in motion to fit four coefficients. {cure}"
        );
    }

    private static AmplitudeModel ModelOf(CorrectedRecords records, Coefficients coefficients, Covariance covariance) =>
        new(records.Measure, records.Soil, coefficients)
        {
            Ground = records.Ground,
            Sigma = Regressions.Sigma(records.Points, coefficients, Coefficients.Count),
            Mu = records.Mu,
            IsSimulated = records.IsSimulated,
            Covariance = covariance,
            SoilRange = records.SoilRange,
            MotionRange = records.MotionRange,
            Basis = records.IsSimulated
                ? $"{records.Points.Count} simulations with {Words.Count(records.Events.Count, "motion")}"
                : $"{records.Points.Count} records of {records.Events.Count} events",
        };

    private static void WarnOfFewEvents(int events, RunContext context)
    {
        if (events < LeastEventsForUncertainty)
        {
            context.Warn(
                $"Resampling {events} events gives only a rough uncertainty, and most likely too small a one."
            );
        }
    }
}
