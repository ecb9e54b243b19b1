using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PeakFrequency;

[Estimator(
    "peak-frequency",
    "Alf and Ra from the 1-D peak frequency, by published equations or a fit to your stations.",
    Source = "Nagao, Fukuta and Ito, section 4, equations 5 to 8.",
    Title = "Peak-frequency method",
    Task = EstimatorTask.Ground
)]
[Output("alf", ValueKind.Surface, "The amplification at 0.2 to 0.3 Hz.")]
[Output("ra", ValueKind.Surface, "The observed peak over the 1-D peak.")]
[Output("alf_sd", ValueKind.Surface, "For a fit: the standard deviation of log10 Alf.")]
[Output("ra_sd", ValueKind.Surface, "For a fit: the standard deviation of log10 Ra.")]
[Output("equations", ValueKind.Table, "The coefficients, and the range of fp that they hold in.")]
[Output("stations", ValueKind.Table, "For a fit: the stations, with cross-validation residuals.")]
[Output("validation", ValueKind.Table, "For a fit: cross-validation figures.")]
internal sealed class PeakFrequencyEstimator : IEstimator<PeakFrequencyOptions>
{
    public Result Run(PeakFrequencyOptions options, RunContext context)
    {
        WarnOfMissingSoil(options.Fp.Band, context);

        var result = new Result();
        var equations = options.Preset is { } region ? Published(region) : FitToStations(options, context, result);

        foreach (var equation in equations)
            result.Surfaces.Add(equation.Apply(options.Fp, context));

        EquationReport.AddTo(result, equations, areFitted: options.Preset is null);
        return result;
    }

    private static void WarnOfMissingSoil(Band fp, RunContext context)
    {
        if (fp.Span == SpectrumSpan.SeismicBedrockToEngineeringBedrock)
        {
            context.Warn(
                $"{fp.Name} is the peak of the deep ground alone, but the paper's equations take that of the ground "
                    + "up to the surface. Unless your stations' fp is of the deep ground too, "
                    + "run transfer-function with a model of the soil as profiles, and the deep one as deep-model."
            );
        }
    }

    /// <summary>Equations 5 and 7, or 6 and 8.</summary>
    private static IndexEquation[] Published(PeakFrequencyPreset region)
    {
        var (alf, ra) = PeakFrequencyLaw.Published(region);
        return [new IndexEquation(IndexEquation.Alf, alf), new IndexEquation(IndexEquation.Ra, ra)];
    }

    /// <summary>Also adds each regression's figure, and its fit for validation, to the result.</summary>
    private static IndexEquation[] FitToStations(PeakFrequencyOptions options, RunContext context, Result result)
    {
        IndexRegression[] regressions =
        [
            new(IndexEquation.Alf, options.AlfColumn, options, context),
            new(IndexEquation.Ra, options.RaColumn, options, context),
        ];
        foreach (var regression in regressions)
        {
            result.Fits.Add(regression.ToFit());
            result.Figures[$"fit_{regression.Equation.Band.Name}"] = EquationReport.Figure(regression);
        }

        return Array.ConvertAll(regressions, regression => regression.Equation);
    }
}
