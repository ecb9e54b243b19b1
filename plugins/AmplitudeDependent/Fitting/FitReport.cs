namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The tables, summary and note that state a fit.</summary>
internal static class FitReport
{
    public static Result Of(AmplitudeModel model, CorrectedRecords records, IUncertainty errors, Scatter scatter)
    {
        var result = new Result
        {
            Tables =
            {
                ["fit"] = FitFile.Write(model),
                ["scatter"] = scatter.ToTable(),
                ["coefficients"] = CoefficientTable(model, errors),
            },
        };

        AddCoefficients(result, model);
        result.Summary["records"] = records.Points.Count;
        result.Summary["events"] = records.Events.Count;
        result.Summary["sigma"] = model.Sigma ?? double.NaN;
        result.Summary["sigma_linear"] = scatter.LinearSigma;
        if (!records.IsSimulated)
            AddMu(result, model.Mu);
        return result;
    }

    private static void AddMu(Result result, double? mu)
    {
        if (mu is not { } known)
        {
            result.AddCaveat("The records lack sr0 or their terms, so the fit has no mu.");
            return;
        }

        result.Summary["mu"] = known;
        result.Notes.Add($"{AmplitudeModel.DescribeMu(known)}. The fit keeps that for amplitude-dependent.");
    }

    private static Table CoefficientTable(AmplitudeModel model, IUncertainty errors) =>
        new([
            new Column("coefficient", Coefficients.Names),
            new Column("value", model.Coefficients.All),
            new Column("sd", model.Covariance.Deviations()),
            new Column("lower_95", errors.Lower95),
            new Column("upper_95", errors.Upper95),
        ]);

    private static void AddCoefficients(Result result, AmplitudeModel model)
    {
        double[] values = model.Coefficients.All;
        double[] deviations = model.Covariance.Deviations();
        List<string> phrases = [];
        for (int i = 0; i < Coefficients.Count; i++)
        {
            string name = Coefficients.Names[i];
            result.Summary[name] = values[i];
            result.Summary[$"{name}_sd"] = deviations[i];
            phrases.Add($"{name} = {values[i]:0.000} ± {deviations[i]:0.000}");
        }

        string estimates = string.Join(", ", phrases);
        result.Notes.Add($"{model.Measure} on {model.Soil.Key()}: {estimates}, from {model.Basis}.");
    }
}
