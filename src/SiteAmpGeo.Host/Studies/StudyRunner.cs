namespace SiteAmpGeo.Host;

/// <summary>Runs a checked study: reads its inputs, runs each step, and swaps the outputs into place.</summary>
internal sealed class StudyRunner(
    StudyPlan plan,
    RunOutcome outcome,
    IRunObserver observer,
    Backstop backstop,
    CancellationToken cancellation
)
{
    private readonly Narrator narrator = new(plan, observer);
    private IStagedProgress? reading;

    /// <summary>What progress calls the work before the steps.</summary>
    public static string Reading => Language.Show("reading");

    private static string Writing => Language.Show("writing");

    private string Method => string.Join(", ", plan.Steps.Select(step => step.Estimator.Name).Distinct());

    /// <returns>A line that says where the results are.</returns>
    public string Run()
    {
        string path = plan.OutputPath();
        using var inputs = new StudyInputs(plan, cancellation)
        {
            Opening = ShowReading,
            Progress = share => reading?.Report(share),
        };
        var area = Read(inputs);

        using var held = backstop.Hold(() => new OutputFolder(path, inputs.Files));
        var folder = held.Value;
        using var writer = new ResultWriter(folder, plan, area, inputs.IsSynthetic);
        narrator.Introduce(inputs, area);
        RunSteps(new StepRunner(plan, area, new StepValues(inputs, area), writer, outcome, cancellation));
        inputs.AccountForUse();
        CompareMethods(writer);
        narrator.Conclude(outcome);

        observer.Track(Writing, progress =>
        {
            Begin(progress, "the layers and maps");
            writer.Finish(plan.Title, Method);

            Begin(progress, "the report");
            folder.KeepEdits(outcome.Warn);
            WriteRecord(inputs, area, writer);
        });

        cancellation.ThrowIfCancellationRequested();
        backstop.Conclude(folder.Commit);
        return Closing(path);
    }

    private static string Closing(string folder)
    {
        string report = Path.Combine(folder, OutputFolder.Report);
        string project = Path.Combine(folder, OutputFolder.Project);
        return File.Exists(project) ? $"Done. Open {report}, or {project} in QGIS." : $"Done. Open {report}.";
    }

    private void Begin(IStagedProgress progress, string stage)
    {
        cancellation.ThrowIfCancellationRequested();
        progress.Begin(stage);
    }

    /// <summary>Reads every input, and gives the area that they and the settings make.</summary>
    private StudyArea Read(StudyInputs inputs)
    {
        if (plan.Data.IdleWarning is { } idle)
            outcome.Warn(idle);

        StudyArea? area = null;
        observer.Track(Reading, progress =>
        {
            reading = progress;
            inputs.Load(outcome.Warn);
            reading = null;

            Begin(progress, "settling the area");
            area = SettleArea(inputs);
        });
        return area!;
    }

    private void ShowReading(string file) => reading?.Begin(Path.GetFileName(file));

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

    private void RunSteps(StepRunner runner)
    {
        foreach (var step in plan.Steps)
        {
            observer.Track(step.Name, progress => outcome.Steps.Add(runner.Run(step, progress)));
            narrator.Tell(outcome.Steps[^1]);
        }
    }

    private void WriteRecord(StudyInputs inputs, StudyArea area, ResultWriter writer)
    {
        var record = RunRecord.Build(plan, inputs, area, outcome, writer.Layers);
        if (plan.Data.FullPath is { } data)
            record["settings"]![DataFolder.Key] = data;
        writer.WriteReport(record, outcome);
        writer.WriteRecord(record);
    }

    private void CompareMethods(ResultWriter writer)
    {
        var validations = outcome.Steps.SelectMany(done =>
            done.Validations.Select(validation => (done.Step.Id, validation))
        );
        outcome.Comparisons = MethodComparison.Of(validations);
        if (outcome.Comparisons.Count > 0)
            writer.WriteTable("comparison", MethodComparison.ToTable(outcome.Comparisons));
    }
}
