namespace SiteAmpGeo.Host;

internal enum SkillGrade
{
    Unknown,
    LittleOrNone,
    Some,
    Clear,
}

/// <summary>Cross-validation in plain words.</summary>
internal sealed record Verdict(SkillGrade Grade, string Text)
{
    // Shares by which the error must be under the plain mean's, at the cautious end of the gain's interval: skill is
    // claimed only as far as the stations prove it. They are our own marks.
    private const double GainForSomeSkill = 0.10;
    private const double GainForClearSkill = 0.25;

    /// <summary>A smaller gain would be written as 0%.</summary>
    private const double LeastGainToTell = 0.005;

    private const int StationsToTest = 3;
    private const int StationsToJudgeIntervals = 20;

    /// <summary>A coverage always has this much leeway, however many stations there are.</summary>
    private const double LeastLeeway = 0.03;

    /// <summary>The grade in words.</summary>
    public string Skill => InWords(Grade);

    public bool IsGood => Grade is SkillGrade.Clear or SkillGrade.Some;

    public static Verdict Of(CrossValidation validation)
    {
        string name = validation.Name;
        string skill = validation.Fit.IsSpatial ? "spatial skill" : "skill";
        if (validation.LeaveOneOut.Errors.Count < StationsToTest)
            return Unknown($"{name}: there are too few stations to test the map, so its {skill} is unknown.");
        if (validation.Samples.Items.DistinctBy(item => item.Value).Count() == 1)
            return Unknown($"{name}: every station has the same value, so there is no {skill} to measure.");

        double leastGain = PairedErrors.LeastGain(validation.LeaveOneOut.Errors);
        var grade = leastGain switch
        {
            >= GainForClearSkill => SkillGrade.Clear,
            >= GainForSomeSkill => SkillGrade.Some,
            _ => SkillGrade.LittleOrNone,
        };

        string?[] sentences =
        [
            $"{name}: the map shows {InWords(grade)} {skill}.",
            OnLeaveOneOut(validation, leastGain),
            OnStationsWithoutEstimate(validation),
            OnBlocks(validation),
            OnIntervals(validation.LeaveOneOut),
        ];
        return new Verdict(grade, string.Join(' ', sentences.OfType<string>()));
    }

    private static Verdict Unknown(string text) => new(SkillGrade.Unknown, text);

    private static string InWords(SkillGrade grade) =>
        grade switch
        {
            SkillGrade.Clear => "clear",
            SkillGrade.Some => "some",
            SkillGrade.LittleOrNone => "little or no",
            _ => "unknown",
        };

    private static string OnLeaveOneOut(CrossValidation validation, double leastGain)
    {
        var trial = validation.LeaveOneOut;
        string units = validation.Samples.Band.Scale == Scale.Log10 ? " in log10 units" : "";

        double gain = 1 - trial.Rmse / trial.MeanRmse;
        string proven = leastGain >= LeastGainToTell ? $"at least {leastGain:0%}" : "perhaps no less";
        string comparison =
            gain > 0 ? $"{gain:0%} less; {proven}, allowing for chance" : "no better, so the mean serves as well";
        return $"Leaving out each of {trial.Errors.Count:N0} stations "
            + $"gives an RMSE of {Numeral.Format(trial.Rmse)}{units}, "
            + $"against {Numeral.Format(trial.MeanRmse)} for the plain mean ({comparison}).";
    }

    private static string? OnStationsWithoutEstimate(CrossValidation validation)
    {
        int missing = validation.Samples.Count - validation.LeaveOneOut.Errors.Count;
        return missing > 0 ? $"{Words.Count(missing, "station")} could not be estimated." : null;
    }

    private static string? OnBlocks(CrossValidation validation)
    {
        var trial = validation.Blocks;
        if (trial.Errors.Count == 0 || validation.BlockSize is not { } metres)
            return null;

        return $"Leaving out blocks of {new Length(metres)} gives {Numeral.Format(trial.Rmse)}, "
            + $"against {Numeral.Format(trial.MeanRmse)}.";
    }

    private static string OnIntervals(Trial trial)
    {
        if (!trial.HasIntervals)
            return "The method gives no intervals to check.";

        return $"The 68% and 95% intervals hold {trial.Coverage68:0%} and {trial.Coverage95:0%} of the stations: "
            + $"{JudgeIntervals(trial)}.";
    }

    private static string JudgeIntervals(Trial trial)
    {
        int stations = trial.Errors.Count;
        double excess68 = ExcessInLeeways(trial.Coverage68, nominal: 0.68, stations);
        double excess95 = ExcessInLeeways(trial.Coverage95, nominal: 0.95, stations);
        if (excess95 < -1 || excess68 < -1.5)
            return "they are too narrow, and the true uncertainty is larger";
        if (excess68 > 1.5)
            return "they are wider than most stations need";

        return stations < StationsToJudgeIntervals ? "too few stations to judge them" : "about right";
    }

    /// <summary>Sampling alone moves a share p by about sqrt(p (1 - p) / n). Twice that is its leeway.</summary>
    private static double ExcessInLeeways(double coverage, double nominal, int stations)
    {
        double leeway = Math.Max(LeastLeeway, 2 * Math.Sqrt(nominal * (1 - nominal) / stations));
        return (coverage - nominal) / leeway;
    }
}
