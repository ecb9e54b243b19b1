using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What a fit to equivalent-linear's records shows. They have no terms, so nothing can favour b2.</summary>
internal sealed class SimulationVerdict(CorrectedRecords records, AmplitudeModel model, Jackknife jackknife)
{
    private const int B2 = 3;

    /// <summary>Our mark, in seconds.</summary>
    private const double ShortPeriod = 0.3;

    private bool IsShortPeriod => records.Measure == Measure.Pga || records.Measure.Period is > 0 and <= ShortPeriod;

    public void AddTo(Result result, AmplitudeFitOptions options, RunContext context)
    {
        var validation = new EventValidation(records, options, context);
        var b2 = new FairB2(model.Coefficients.B2, model.Covariance.Deviations()[B2], jackknife.Margin(B2));
        bool isShown = b2.ShowsSoftening(records.Soil);
        result.Tables["validation"] = validation.ToTable();
        result.Summary["event_out_rmse"] = validation.Rmse;
        result.Summary["event_out_rmse_linear"] = validation.LinearRmse;
        result.Summary["nonlinearity_shown"] = isShown;
        result.Summary["simulated"] = true;

        result.AddCaveat(
            $"{validation.Describe()} b2 is {b2.Value - b2.Margin:0.000} to {b2.Value + b2.Margin:0.000} (95%), which "
                + $"{(isShown ? "shows" : "does not show")} that soft ground amplifies strong motion less.",
            applies: !isShown
        );
        result.AddCaveat(
            $"The records are simulated over {records.Ground} ground. Sigma holds the differences between sites and "
                + "motions, but no error of the logs, the curves or the method."
        );
        if (IsShortPeriod)
        {
            result.AddCaveat(
                "Equivalent-linear loses short periods in strong shaking (PGA was 12 to 52 % too low at KiK-net's "
                    + "FKSH11), so this fit may understate it on soft ground."
            );
        }

        Warn(options, context);
    }

    private void Warn(AmplitudeFitOptions options, RunContext context)
    {
        if (records.Events.Count == 1)
        {
            context.Warn(
                "The records are of one motion, so sigma and the deviations leave out how motions differ, and are "
                    + "too small. Give equivalent-linear several."
            );
        }

        if (records.Flagged > 0)
        {
            context.Warn(
                $"{options.Records.Source}: equivalent-linear flagged {records.Flagged:N0} of the "
                    + $"{records.Points.Count:N0} records, which are fitted with the rest. Leave out their levels."
            );
        }

        foreach (string option in new[] { "resamples", "seed" })
            context.PassOver(option, "Simulated records are left out in turn, and not resampled.");
    }
}
