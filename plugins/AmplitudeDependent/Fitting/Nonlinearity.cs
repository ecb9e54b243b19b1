namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The verdict: b2 must be clear of 0, and the dependence must do no harm on events left out.</summary>
internal sealed class Nonlinearity(CorrectedRecords records, AmplitudeFitOptions options, RunContext context)
{
    /// <summary>
    /// Our mark for harm. The errors on events left out are mostly their unknown terms, which neither model can
    /// foresee, so a smaller difference between the two is chance.
    /// </summary>
    private const double HarmfulRmseRatio = 1.02;

    private readonly FairB2? b2 = FairB2.Of(records.All, records.Terms);
    private readonly EventValidation validation = new(records, options, context);

    private bool IsFair => records.Terms is not null;

    private bool IsHarmless => validation.Rmse < HarmfulRmseRatio * validation.LinearRmse;

    private bool IsShown => IsFair && IsHarmless && b2 is not null && b2.ShowsSoftening(records.Soil);

    public void AddTo(Result result)
    {
        result.Tables["validation"] = validation.ToTable();
        result.Summary["event_out_rmse"] = validation.Rmse;
        result.Summary["event_out_rmse_linear"] = validation.LinearRmse;
        result.Summary["nonlinearity_shown"] = IsShown;
        if (!IsFair)
        {
            context.Warn($"{validation.Describe()} {DescribeUnfairness()}");
            return;
        }

        result.Summary["b2_fair"] = b2?.Value ?? double.NaN;
        result.Summary["b2_fair_sd"] = b2?.Deviation ?? double.NaN;
        string findings = $"{validation.Describe()} {DescribeB2()}";
        if (!IsShown)
        {
            context.Warn($"{findings} These records do not show that the dependence helps.");
            return;
        }

        result.Headline = "Soft ground amplifies strong motion less.";
        result.Notes.Add($"{findings} {result.Headline}");
    }

    private string DescribeB2()
    {
        if (b2 is null)
            return "b2 rests on one event or one station.";
        return $"With no record in its own terms, b2 is {b2.Value:0.000} "
            + $"(95%: {b2.Value - b2.Margin:0.000} to {b2.Value + b2.Margin:0.000}).";
    }

    private string DescribeUnfairness() =>
        $"But the terms cannot be fitted again from {options.Records.Source}, and such a test favours the dependence "
        + "even in linear soil. Give records.csv whole, as region-sector writes it.";
}
