using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Gathers the tables, the summary and the notes.</summary>
internal static class StudyReport
{
    public static Result Of(Study study, RunContext context)
    {
        context.BeginStage("making the tables");
        var stations = StationLayer.Of(study, context);
        var result = new Result
        {
            Tables =
            {
                ["runs"] = RunTables.Runs(study),
                ["stations"] = stations,
                ["records"] = RunTables.Records(study),
            },
            Notes = { study.Responses is [var one] ? Describe(one) : Describe(study) },
        };
        result.Headline = result.Notes[0];

        if (study.Responses is [var only])
            AddMeasures(result, only, study);
        AddCounts(result, study);
        foreach (string note in study.Sites.Notes().Concat(MotionReader.Notes(study.Options.Motion, study.Motions)))
            result.AddCaveat(note);
        DoubtReport.AddShortfall(result, study);
        new FactorReport(study).AddTo(result, stations);
        new DetailReport(study).AddTo(result);
        return result;
    }

    private static void AddMeasures(Result result, Response response, Study study)
    {
        foreach (var measure in study.Measures)
            result.Summary[$"{measure}"] = response.Surface[measure];
        if (study.HasIntensity)
        {
            result.Summary["jma_intensity"] = Accelerogram.Reported(response.Surface.Intensity);
            result.Summary["jma_unrounded"] = response.Surface.Intensity;
        }

        result.Summary["input_pga"] = response.Input(Measure.Pga);
        result.Summary["input_pgv"] = response.Input(Measure.Pgv);
    }

    private static void AddCounts(Result result, Study study)
    {
        var responses = study.Responses;
        result.Summary["max_strain"] = responses.Max(response => response.MaxStrain);
        result.Summary["iterations"] = responses.Max(response => response.Iterations);
        result.Summary["converged"] = !responses.Any(response => response.Doubts.HasFlag(Doubts.NotConverged));
        result.Summary["sites"] = study.Sites.All.Length;
        result.Summary["motions"] = study.Motions.Length;
        result.Summary["runs"] = responses.Length;
        result.Summary["flagged"] = responses.Count(response => response.Doubts != Doubts.None);
        result.Summary["reference_ground"] = study.Sites.Ground;
    }

    private static string Describe(Response response) =>
        $"PGA is {Numeral.Format(response.Surface[Measure.Pga])} cm/s2 at the surface, "
        + $"from {Numeral.Format(response.Input(Measure.Pga))} at {Numeral.Format(response.Run.Site.Depth)} m. "
        + $"The peak strain is {Numeral.Format(100 * response.MaxStrain)} %, "
        + $"at {Numeral.Format(response.MaxStrainDepth)} m, after {Words.Count(response.Iterations, "iteration")}.";

    private static string Describe(Study study)
    {
        double[] peaks = [.. study.Responses.Select(response => response.Surface[Measure.Pga])];
        return $"{Words.Count(study.Sites.All.Length, "site")}, {Words.Count(study.Motions.Length, "motion")} and "
            + $"{Words.Count(study.Strengths.Length, "level")}: PGA at the surface is "
            + $"{Numeral.Format(peaks.Min())} to {Numeral.Format(peaks.Max())} cm/s2.";
    }
}
