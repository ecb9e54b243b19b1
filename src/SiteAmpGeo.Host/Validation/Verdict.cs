namespace SiteAmpGeo.Host;

internal enum SkillGrade
{
    Unknown,
    LittleOrNone,
    Some,
    Clear,
}

/// <summary>Cross-validation in plain words.</summary>
/// <param name="Grade">Of the map's skill.</param>
/// <param name="Text">The grade, and the figures that it rests on.</param>
internal sealed record Verdict(SkillGrade Grade, string Text)
{
    // Shares by which the error must be under the plain mean's, at the cautious end of the gain's interval: skill is
    // claimed only as far as the stations prove it. They are our own marks.
    private const double GainForSomeSkill = 0.10;
    private const double GainForClearSkill = 0.25;

    /// <summary>A smaller gain would be written as 0%.</summary>
    private const double LeastGainToTell = 0.005;

    private const int StationsToTest = 3;

    // Fewer can pass any test by luck, so they earn no good grade. These marks are ours too.
    private const int StationsToGrade = 30;
    private const int ClustersToGrade = 10;

    /// <summary>The grade in words.</summary>
    public string Skill => InWords(Grade);

    /// <summary>The grade, and any stations that it leaves out.</summary>
    public string Brief { get; private init; } = Text;

    public bool IsGood => Grade is SkillGrade.Clear or SkillGrade.Some;

    public static Verdict Of(CrossValidation validation)
    {
        string name = validation.Name;
        string skill = SkillOf(validation.Fit);
        if (validation.LeaveOneOut.Errors.Count < StationsToTest)
            return Unknown($"{name}: there are too few stations to test the map, so its {skill} is unknown.");
        if (validation.Samples.Items.DistinctBy(item => item.Value).Count() == 1)
            return Unknown($"{name}: every station has the same value, so there is no {skill} to measure.");

        double leastGain = LeastGain(validation);
        var earned = leastGain switch
        {
            >= GainForClearSkill => SkillGrade.Clear,
            >= GainForSomeSkill => SkillGrade.Some,
            _ => SkillGrade.LittleOrNone,
        };
        string? doubt = Doubt(validation, earned);
        var grade = doubt is null ? earned : SkillGrade.Unknown;

        string?[] sentences =
        [
            doubt is null
                ? $"{name}: the map shows {InWords(grade)} {skill}."
                : $"{name}: the map's {skill} is unknown, as {doubt}.",
            OnStrictTest(validation, doubt is null ? leastGain : null),
            OnStationsWithoutEstimate(validation),
            OnLeaveOneOut(validation),
            OnBlocks(validation),
            IntervalCheck.Of(validation).Text,
        ];
        string brief = $"{sentences[0]} {OnStationsWithoutEstimate(validation)}".TrimEnd();
        return new Verdict(grade, string.Join(' ', sentences.OfType<string>())) { Brief = brief };
    }

    /// <summary>The gain over the plain mean that both the strict test and the leave-one-out prove.</summary>
    public static double LeastGain(CrossValidation validation) =>
        Math.Min(
            PairedErrors.LeastGain(validation.Strict.Errors),
            PairedErrors.LeastGain(validation.LeaveOneOut.Errors)
        );

    /// <summary>Why the grade that the figures earn cannot be given. Null if it can.</summary>
    private static string? Doubt(CrossValidation validation, SkillGrade earned)
    {
        var clusters = validation.Clusters;
        int tested = validation.Strict.Errors.Count;
        if (tested < StationsToTest)
            return "too few stations remain to fit it when some are left out";
        if (earned == SkillGrade.LittleOrNone)
            return null;
        if (tested < StationsToGrade)
            return $"{tested} stations can pass its test by luck, and a grade needs {StationsToGrade}";

        if (validation.Fit.IsSpatial && !clusters.ReachesCells)
        {
            return $"its places are typically {InWords(clusters.CellDistance)} from a station, "
                + "and the stations lie too close together to test that; --max-distance keeps a map near them";
        }

        return clusters.Count < ClustersToGrade
            ? $"its stations count as only {clusters.Count} clusters at the map's distances from them"
            : null;
    }

    private static string SkillOf(Fit fit) =>
        fit switch
        {
            { Prior: not null } => "skill beyond the prior",
            { IsSpatial: true } => "spatial skill",
            _ => "skill",
        };

    private static Verdict Unknown(string text) => new(SkillGrade.Unknown, text);

    private static string InWords(SkillGrade grade) =>
        grade switch
        {
            SkillGrade.Clear => "clear",
            SkillGrade.Some => "some",
            SkillGrade.LittleOrNone => "little or no",
            _ => "unknown",
        };

    private static string InWords(double metres) => $"{new Length(Numeral.Round(metres, 2))}";

    private static string? OnStrictTest(CrossValidation validation, double? leastGain)
    {
        var trial = validation.Strict;
        if (trial.Errors.Count < StationsToTest)
            return null;

        string units = validation.Samples.Band.Scale == Scale.Log10 ? " in log10 units" : "";
        bool hasPrior = validation.Fit.Prior is not null;
        string rival = hasPrior ? "the prior, shifted by its mean error" : "the plain mean";
        string gain = OnGain(trial, leastGain, hasPrior ? "that" : "the mean");
        return $"Leaving out {WhatIsLeftOut(validation)} gives an RMSE of {Numeral.Format(trial.Rmse)}{units}, "
            + $"against {Numeral.Format(trial.MeanRmse)} for {rival} ({gain}).";
    }

    private static string WhatIsLeftOut(CrossValidation validation)
    {
        int stations = validation.Strict.Errors.Count;
        if (validation.Strict == validation.LeaveOneOut)
            return $"each of {stations:N0} stations";

        var clusters = validation.Clusters;
        string refitted = validation.IsRefitted ? ", and fitting everything again," : "";
        if (clusters.Count == validation.Samples.Count)
            return $"{stations:N0} stations a few at a time{refitted}";

        string distances = $"{InWords(clusters.HeldOutDistance)} from the rest";
        if (validation.Fit.IsSpatial)
            distances += $"; the map's places, {InWords(clusters.CellDistance)}";
        return $"{stations:N0} stations in {clusters.Count:N0} whole clusters (typically {distances}){refitted}";
    }

    private static string OnGain(Trial trial, double? leastGain, string rival)
    {
        double gain = 1 - trial.Rmse / trial.MeanRmse;
        if (!(gain >= LeastGainToTell))
            return $"no better, so {rival} serves as well";
        if (leastGain is null)
            return $"{gain:0%} less";

        string proven = leastGain >= LeastGainToTell ? $"at least {leastGain:0%}" : "perhaps no less";
        return $"{gain:0%} less; {proven}, allowing for chance";
    }

    private static string? OnLeaveOneOut(CrossValidation validation)
    {
        var trial = validation.LeaveOneOut;
        if (trial == validation.Strict)
            return null;

        return $"The milder test of each station alone gives {Numeral.Format(trial.Rmse)}, "
            + $"against {Numeral.Format(trial.MeanRmse)}.";
    }

    private static string? OnStationsWithoutEstimate(CrossValidation validation)
    {
        int missing = validation.Samples.Count - validation.Strict.Errors.Count;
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
}
