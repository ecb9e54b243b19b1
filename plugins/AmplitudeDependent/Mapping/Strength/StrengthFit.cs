using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>
/// How much of the site term an earthquake's records show: the slope of their residuals on log F. The event's bias is
/// taken out of both, and so is a line in log Sr, which stands for the trend with distance.
/// </summary>
internal sealed class StrengthFit
{
    /// <summary>A site term that varies by less than this, in log10, is only rounding.</summary>
    private const double LeastContrast = 1e-6;

    /// <summary>Our mark, a factor of 20: beyond any earthquake's bias, and short of m/s for cm/s.</summary>
    private const double LargestBias = 1.3;

    private readonly EventRecords records;
    private readonly double[] trend;
    private readonly double[] residuals;
    private readonly double[] contrasts;
    private readonly SpatialSlope slope;

    public StrengthFit(EventRecords records, RunContext context)
    {
        context.BeginStage("fitting the site term's strength");
        this.records = records;
        trend = Array.ConvertAll(records.Items, record => Math.Log10(record.Reference));
        residuals = Detrended(record => record.Residual);
        contrasts = Detrended(record => record.Site.Contrast(record.Reference));
        BadInputException.ThrowIf(
            Descriptive.RootMeanSquare(contrasts) < LeastContrast || IsOneSite(records),
            "records",
            $"The site term is alike at all stations of {records.Source}, so they cannot show its strength. "
                + "Give a soil that is mapped."
        );
        slope = SpatialSlope.Fit(contrasts, residuals, records.Places, context);
    }

    /// <summary>Held in the range of site-strength: soft ground is never made to shake less than hard.</summary>
    public double Usable => Math.Clamp(slope.Value, 0, SiteOptions.GreatestStrength);

    public void AddTo(Result result, SiteResponse used, bool isApplied, RunContext context)
    {
        double bias = records.Items.Average(record => record.Residual);
        double without = Scatter(strength: 0);
        double with = Scatter(used.Strength);
        result.Summary["records"] = records.Items.Length;
        result.Summary["fitted_strength"] = slope.Value;
        result.Summary["fitted_strength_low"] = slope.Low;
        result.Summary["fitted_strength_high"] = slope.High;
        result.Summary["scatter_without_site"] = without;
        result.Summary["scatter_with_site"] = with;
        double[] soils = Detrended(record => used.Model.Soil.ToG(record.Site.Soil.Value));
        if (Descriptive.RootMeanSquare(soils) >= LeastContrast)
            result.Summary["soil_slope"] = SpatialSlope.Slope(soils, residuals);

        string found =
            $"{records.Items.Length} records show the site term at a strength of {slope.Value:0.00} "
            + $"(95 %: {slope.Low:0.00} to {slope.High:0.00}). "
            + $"Their scatter is {without:0.000} without it, and {with:0.000} at {used.Strength:0.00}";
        if (isApplied)
            result.AddCaveat($"{found}, which is fitted to these same records.");
        else if (with > without)
            context.Warn($"{found}, so it does harm in this earthquake. Give fit-strength, or a lower site-strength.");
        else
            result.Notes.Add($"{found}.");

        if (isApplied && slope.Low < 0 && slope.High > 1)
            context.Warn("The records cannot tell a full site term from none. Leave out fit-strength.");
        if (Math.Abs(bias) > LargestBias)
        {
            context.Warn(
                $"The records of {records.Source} are {Numeral.Format(Math.Pow(10, bias))} times the motion. "
                    + $"Check that they are of this earthquake, and in {used.Model.Measure.Unit} or a stated unit."
            );
        }
    }

    /// <summary>On one soil a nonlinear factor still varies, but only with the level.</summary>
    private static bool IsOneSite(EventRecords records) =>
        records.Items.All(record => record.Site == records.Items[0].Site);

    /// <summary>The RMS of the residuals about the event's bias and trend.</summary>
    private double Scatter(double strength) =>
        Descriptive.RootMeanSquare([.. residuals.Zip(contrasts, (residual, term) => residual - strength * term)]);

    private double[] Detrended(Func<EventRecord, double> value) =>
        SpatialSlope.Detrend([.. records.Items.Select(value)], trend);
}
