namespace SiteAmpGeo.Host;

/// <summary>
/// Chooses the findings that are told while a run goes on. A lone step tells them all. Several steps get a line each,
/// and then their verdicts. Warnings and caveats are no part of this: the front end shows every one at the end.
/// </summary>
internal sealed class Narrator(StudyPlan plan, IRunObserver observer)
{
    private const int MostOutputsNamed = 5;

    private bool IsBrief => plan.Steps.Count > 1 && !observer.IsVerbose;

    public void Introduce(StudyInputs inputs, StudyArea area)
    {
        if (inputs.IsSynthetic)
            Say("The data are synthetic, and the outputs are labelled so.");
        if (IsBrief || (inputs.Footprints.Count == 0 && area.Grid is null))
            return;

        var frame = area.Frame;
        if (frame.Map == frame.Plane)
            Say($"Distances are measured in {frame.Plane}.");
        else
            Say($"Distances are measured in {frame.Plane}; outputs are in {frame.Map}.");
    }

    public void Tell(StepOutcome done)
    {
        var result = done.Result;
        if (IsBrief)
        {
            Say(done, result.Headline ?? DescribeOutputs(result));
            return;
        }

        // A headline only sums up the notes, if there are any.
        if (result is { Notes.Count: 0, Headline: { } headline })
            Say(done, headline);
        foreach (string note in result.Notes.Where(note => !result.Caveats.Contains(note)))
            Say(done, note);
        if (observer.IsVerbose)
            TellSummary(done);
    }

    public void Conclude(RunOutcome outcome)
    {
        if (IsBrief)
            outcome.Steps.ForEach(TellGoodVerdicts);
        foreach (var comparison in outcome.Comparisons)
            Say(comparison.Text);
    }

    private static string DescribeOutputs(Result result)
    {
        static string Listed(IEnumerable<string> names) => Words.Some([.. names.Distinct()], MostOutputsNamed);

        var bands = result.Surfaces.SelectMany(surface => surface.Bands).ToList();
        var deviations = bands.Select(band => band.Uncertainty);
        if (bands.Count > 0)
            return $"Computed {Listed(bands.Select(band => band.Name).Except(deviations).OfType<string>())}.";

        string[] names =
        [
            .. result.Spectra.Keys,
            .. result.Tables.Keys,
            .. result.Profiles.Keys,
            .. result.Records.Keys,
        ];
        return names.Length > 0 ? $"Wrote the tables {Listed(names)}." : "The step is done.";
    }

    /// <summary>A poor one is a warning.</summary>
    private void TellGoodVerdicts(StepOutcome done)
    {
        foreach (var verdict in done.Validations.Select(Verdict.Of).Where(verdict => verdict.IsGood))
            Say(done, verdict.Brief);
    }

    private void TellSummary(StepOutcome done)
    {
        foreach (var (key, value) in ReportTables.SummaryRows(Json.Map(done.Result.Summary)))
            Say(done, $"  {key} = {value}");
    }

    private void Say(string text) => observer.Say(new Remark(text));

    private void Say(StepOutcome done, string text) => observer.Say(Remark.Of(done.Step, text));
}
