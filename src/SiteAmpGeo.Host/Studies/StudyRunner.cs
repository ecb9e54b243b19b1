namespace SiteAmpGeo.Host;

/// <summary>Runs a checked study: reads its inputs, runs each step, and swaps the outputs into place.</summary>
internal sealed class StudyRunner(
    StudyPlan plan,
    RunOutcome outcome,
    IRunObserver observer,
    CancellationToken cancellation
)
{
    /// <returns>A line that says where the results are.</returns>
    public string Run()
    {
        string path = plan.OutputPath();
        if (plan.Data.IdleWarning is { } idle)
            outcome.Warn(idle);

        using var inputs = new StudyInputs(plan, cancellation);
        inputs.Load(outcome.Warn);
        var area = SettleArea(inputs);

        using var folder = new OutputFolder(path, inputs.Files);
        using var writer = new ResultWriter(folder, plan, area, inputs.IsSynthetic);
        Introduce(inputs, area);
        RunSteps(new StepRunner(plan, area, new StepValues(inputs, area), writer, outcome, cancellation));
        inputs.AccountForUse();
        CompareMethods(writer);

        string method = string.Join(", ", plan.Steps.Select(step => step.Estimator.Name).Distinct());
        writer.Finish(plan.Settings.Title, method);
        cancellation.ThrowIfCancellationRequested();

        folder.KeepEdits(outcome.Warn);
        var record = RunRecord.Build(plan, inputs, area, outcome, writer.Layers);
        if (plan.Data.FullPath is { } data)
            record["settings"]![DataFolder.Key] = data;
        writer.WriteReport(record, outcome);
        writer.WriteRecord(record);
        folder.Commit();
        return Closing(path);
    }

    private static string Closing(string folder)
    {
        string report = Path.Combine(folder, OutputFolder.Report);
        string project = Path.Combine(folder, OutputFolder.Project);
        return File.Exists(project) ? $"Done. Open {report}, or {project} in QGIS." : $"Done. Open {report}.";
    }

    private StudyArea SettleArea(StudyInputs inputs)
    {
        try
        {
            return new StudyArea(plan.Settings, inputs, outcome.Warn);
        }
        catch (BadInputException error)
        {
            throw new BadInputException(InputFaults.Locate(error, null, plan.GivenSettings), error);
        }
    }

    private void Introduce(StudyInputs inputs, StudyArea area)
    {
        if (inputs.IsSynthetic)
            observer.Say("The data are synthetic, and the outputs are labelled so.");
        if (inputs.Footprints.Count == 0 && area.Grid is null)
            return;

        var frame = area.Frame;
        string outputs = frame.Map == frame.Plane ? "" : $"; outputs are in {frame.Map}";
        observer.Say($"Distances are measured in {frame.Plane}{outputs}.");
    }

    private void RunSteps(StepRunner runner)
    {
        foreach (var step in plan.Steps)
        {
            observer.Track(step.Name, progress => outcome.Steps.Add(runner.Run(step, progress)));
            foreach (string note in outcome.Steps[^1].Result.Notes)
                observer.Say(step.Tagged(note));
        }
    }

    private void CompareMethods(ResultWriter writer)
    {
        var validations = outcome.Steps.SelectMany(done =>
            done.Validations.Select(validation => (done.Step.Id, validation))
        );
        outcome.Comparisons = MethodComparison.Of(validations);

        foreach (var comparison in outcome.Comparisons)
            observer.Say(comparison.Text);
        if (outcome.Comparisons.Count > 0)
            writer.WriteTable("comparison", MethodComparison.ToTable(outcome.Comparisons));
    }
}
