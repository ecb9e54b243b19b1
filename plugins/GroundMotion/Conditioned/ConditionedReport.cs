using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>The event's bias, the prior's own error, and the covariance that was used.</summary>
internal static class ConditionedReport
{
    private const string OnTrend =
        "The prior's error changes across the whole area, so the range is held at a third of that. "
        + "Beyond the stations, the deviation may be too small.";

    public static void AddTo(Result result, RecordedPlaces places, ResidualField field, ConditionedOptions options)
    {
        var variogram = field.Covariance.Variogram;
        double[] residuals = [.. places.All.Select(place => place.Residual.Value)];
        double mean = residuals.Average();
        double priorRmse = Descriptive.RootMeanSquare(residuals);
        double priorScatter = Descriptive.RootMeanSquare(residuals.Select(residual => residual - mean));
        string[] fitted = field.Covariance.IsFitted ? [.. Fitted(options)] : [];

        result.Summary["transform"] = places.Scale == Scale.Log10 ? "log10" : "none";
        result.Summary["bias"] = field.Bias.Value;
        result.Summary["bias_sd"] = Math.Sqrt(field.Bias.Variance);
        result.Summary["tau"] = options.Tau ?? double.NaN;
        result.Summary["phi"] = Math.Sqrt(variogram.PartialSill);
        result.Summary["range"] = variogram.Range;
        result.Summary["nugget"] = variogram.Nugget;
        result.Summary["fitted"] = fitted.Length == 0 ? "nothing" : string.Join(", ", fitted);
        result.Summary["prior_rmse"] = priorRmse;
        result.Summary["prior_scatter"] = priorScatter;
        if (variogram.Second is { } second)
        {
            result.Summary["second_phi"] = Math.Sqrt(second.PartialSill);
            result.Summary["second_range"] = second.Range;
        }

        string units = places.Scale == Scale.Log10 ? " in log10 units" : "";
        result.Notes.Add(
            $"{options.Value}: the event's bias is {Numeral.Format(field.Bias.Value)} ± "
                + $"{Numeral.Format(Math.Sqrt(field.Bias.Variance), digits: 2)}{units}. The prior alone has an RMSE of "
                + $"{Numeral.Format(priorRmse)}, or {Numeral.Format(priorScatter)} about its own mean error."
        );
        if (!options.GivesCovariance)
            result.Notes.Add(DescribeFit(variogram, fitted, options));
        if (variogram.Second is not null)
            result.Notes.Add(DescribeSecond(variogram.Second));
        if (field.Covariance.IsRangeHeld)
            result.AddCaveat(OnTrend);
        if (places.Samples.ErrorNote is { } note)
            result.AddCaveat(note);
    }

    private static IEnumerable<string> Fitted(ConditionedOptions options)
    {
        if (options.Phi is null)
            yield return "phi";
        if (options.Range is null)
            yield return "range";
        yield return "nugget";
    }

    private static string DescribeSecond(NestedStructure second) =>
        $"The records vary on a shorter scale too, with a phi of {Numeral.Format(Math.Sqrt(second.PartialSill))} "
        + $"and a range of {new Length(Numeral.Round(second.Range, 3))}.";

    private static string DescribeFit(Variogram variogram, string[] fitted, ConditionedOptions options)
    {
        string numbers =
            $"Phi is {Numeral.Format(Math.Sqrt(variogram.PartialSill))}, "
            + $"the range {new Length(Numeral.Round(variogram.Range, 3))} "
            + $"and the nugget's deviation {Numeral.Format(Math.Sqrt(variogram.Nugget))}";
        string origin = fitted.Length == 0 ? "." : $" (fitted: {string.Join(", ", fitted)}).";
        string onTau = options.Tau is null ? " One event cannot fit tau, so the bias is not drawn toward 0." : "";
        return numbers + origin + onTau;
    }
}
