using MathNet.Numerics.Distributions;

namespace SiteAmpGeo.Host;

/// <summary>Cross-validation in plain words.</summary>
/// <param name="Skill">"clear", "some", "little or no" or "unknown".</param>
/// <param name="Text">The sentences.</param>
internal sealed record Verdict(string Skill, string Text)
{
    /// <summary>
    /// Shares by which the error must be under the plain mean's, at the cautious end of the gain's interval: skill is claimed
    /// only as far as the stations prove it. They are our own marks.
    /// </summary>
    private const double Some = 0.10,
        Clear = 0.25;

    public bool IsGood => Skill is "clear" or "some";

    public static Verdict Of(CrossValidation validation)
    {
        var (trial, name, count) = (validation.LeaveOneOut, validation.Name, validation.LeaveOneOut.Errors.Length);
        string skill = validation.Fit.IsSpatial ? "spatial skill" : "skill";
        if (count < 3)
        {
            return new Verdict(
                "unknown",
                $"{name}: there are too few stations to test the map, so its {skill} is unknown."
            );
        }

        if (validation.Samples.Items.DistinctBy(item => item.Value).Count() == 1)
        {
            return new Verdict(
                "unknown",
                $"{name}: every station has the same value, so there is no {skill} to measure."
            );
        }

        double gain = 1 - trial.Rmse / trial.MeanRmse,
            least = LeastGain(trial.Errors);
        string grade =
            least >= Clear ? "clear"
            : least >= Some ? "some"
            : "little or no";
        string units = validation.Samples.Band.Scale == Scale.Log10 ? " in log10 units" : "";
        string text =
            $"{name}: the map shows {grade} {skill}. Leaving out each of {count:N0} stations gives an RMSE of {Numeral.Format(trial.Rmse)}{units}, against {Numeral.Format(trial.MeanRmse)} for the plain mean "
            + (
                gain > 0
                    ? $"({gain:0%} less; {(least >= 0.005 ? $"at least {least:0%}" : "perhaps no less")}, allowing for chance)."
                    : "(no better, so the mean serves as well)."
            );
        if (count < validation.Samples.Count)
            text += $" {Words.Count(validation.Samples.Count - count, "station")} could not be estimated.";
        if (validation.Blocks.Errors.Length > 0)
        {
            text +=
                $" Leaving out blocks of {new Length(validation.BlockSize)} gives {Numeral.Format(validation.Blocks.Rmse)}, against {Numeral.Format(validation.Blocks.MeanRmse)}.";
        }

        return new Verdict(grade, text + Intervals(trial, count));
    }

    /// <summary>
    /// The lower end of the 95 % interval of 1 - RMSE / rival's RMSE, from paired squared errors by the delta method.
    /// It takes stations as independent, so it is a guide and no proof.
    /// </summary>
    public static double LeastGain(IReadOnlyCollection<(double Error, double Rival)> errors)
    {
        double rival = errors.Average(pair => pair.Rival * pair.Rival),
            ratio = errors.Average(pair => pair.Error * pair.Error) / rival;
        double variance =
            errors.Sum(pair => Math.Pow(pair.Error * pair.Error - ratio * pair.Rival * pair.Rival, 2))
            / (errors.Count - 1);
        return 1
            - Math.Sqrt(
                ratio + StudentT.InvCDF(0, 1, errors.Count - 1, 0.975) * Math.Sqrt(variance / errors.Count) / rival
            );
    }

    private static string Intervals(Trial trial, int count)
    {
        if (double.IsNaN(trial.Coverage95))
            return " The method gives no intervals to check.";
        // Sampling alone moves a share p by about sqrt(p (1 - p) / n). Twice that, and at least 3 points, counts.
        double Excess(double share, double nominal) =>
            (share - nominal) / Math.Max(0.03, 2 * Math.Sqrt(nominal * (1 - nominal) / count));
        string judgement =
            Excess(trial.Coverage95, 0.95) < -1 || Excess(trial.Coverage68, 0.68) < -1.5
                ? "they are too narrow, and the true uncertainty is larger"
            : Excess(trial.Coverage68, 0.68) > 1.5 ? "they are wider than most stations need"
            : count < 20 ? "too few stations to judge them"
            : "about right";
        return $" The 68% and 95% intervals hold {trial.Coverage68:0%} and {trial.Coverage95:0%} of the stations: {judgement}.";
    }
}
