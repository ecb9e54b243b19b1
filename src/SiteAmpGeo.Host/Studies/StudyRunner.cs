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
        string path = plan.OutputFolder;
        using var inputs = new StudyInputs(plan);
        inputs.Load(outcome.Warn);
        var area = Locate(inputs);
        using var folder = new OutputFolder(path, inputs.Files);
        using var writer = new ResultWriter(folder, plan, area, inputs.IsSynthetic);
        if (inputs.IsSynthetic)
            observer.Say("The data are synthetic, and the outputs are labelled so.");
        if (inputs.Footprints.Count > 0 || area.Grid is not null)
        {
            observer.Say(
                $"Distances are measured in {area.Frame.Plane}{(area.Frame.Map == area.Frame.Plane ? "" : $"; outputs are in {area.Frame.Map}")}."
            );
        }

        var values = new StepValues(inputs, area);
        foreach (var step in plan.Steps)
        {
            observer.Track(plan.Study.Project is null ? step.Estimator.Name : step.Id, progress =>
                Blame(step, () => outcome.Steps.Add(RunStep(step, area, values, writer, progress)))
            );
            foreach (string note in outcome.Steps[^1].Result.Notes)
                observer.Say(plan.Study.Project is null ? note : $"[{step.Id}] {note}");
        }

        outcome.Comparisons = MethodComparison.Of(
            outcome.Steps.SelectMany(done => done.Validations.Select(validation => (done.Step.Id, validation)))
        );
        foreach (var comparison in outcome.Comparisons)
            observer.Say(comparison.Text);
        if (outcome.Comparisons.Count > 0)
            writer.WriteTable(null, "comparison", MethodComparison.ToTable(outcome.Comparisons));
        writer.Finish(
            plan.Settings.Title,
            string.Join(", ", plan.Steps.Select(step => step.Estimator.Name).Distinct())
        );

        cancellation.ThrowIfCancellationRequested();
        folder.KeepEdits(outcome.Warn);
        var record = RunRecord.Build(plan, inputs, area, outcome, writer.Layers);
        writer.WriteReport(record, outcome);
        record["files"] = Json.Map(folder.Hashes);
        File.WriteAllText(folder.Stage(Manifest.FileName), Json.Write(record) + "\n");
        folder.Commit();
        return File.Exists(Path.Combine(path, "map.qgz"))
            ? $"Done. Open {Path.Combine(path, "report.html")}, or {Path.Combine(path, "map.qgz")} in QGIS."
            : $"Done. Open {Path.Combine(path, "report.html")}.";
    }

    /// <summary>Says where a failure came from: the project's line for bad input, and the plugin's file for anything else.</summary>
    private static void Blame(PlannedStep step, Action work)
    {
        try
        {
            work();
        }
        catch (BadInputException error)
        {
            throw new BadInputException(step.Locate(error), error);
        }
        catch (Exception error)
            when (error is not (OperationCanceledException or SetupException or OutOfMemoryException)
                && !OutputFolder.IsDiskFault(error)
            )
        {
            throw new PluginException(step.Estimator, error);
        }
    }

    private StudyArea Locate(StudyInputs inputs)
    {
        try
        {
            return new StudyArea(plan.Settings, inputs, outcome.Warn);
        }
        catch (BadInputException error)
        {
            throw new BadInputException(StudyPlan.Locate(error, null, plan.GivenSettings), error);
        }
    }

    private StepOutcome RunStep(
        PlannedStep step,
        StudyArea area,
        StepValues values,
        ResultWriter writer,
        IProgress<double> progress
    )
    {
        string? id = plan.Study.Project is null ? null : step.Id;
        var context = new RunContext
        {
            Frame = area.Frame,
            Grid = area.Grid,
            Region = area.Region,
            Listed = area.Listed,
            Points = area.Points?.Locations,
            Cancellation = cancellation,
            Progress = progress,
        };
        outcome.Listen(id, context);
        cancellation.ThrowIfCancellationRequested();
        var result = step.Estimator.Run(step.Estimator.Options.Build(step.Options, values.Load), context);
        if (
            result
                .Surfaces.SelectMany(surface => surface.Bands)
                .CountBy(band => Words.Key(band.Name))
                .FirstOrDefault(pair => pair.Value > 1)
                .Key is
            { } twice
        )
        {
            throw new BadInputException($"Two bands would be named '{twice}'. Rename one of the input columns.");
        }

        var validations = result
            .Fits.Select(fit => CrossValidation.Run(fit, plan.Settings.BlockSize, context))
            .ToList();
        ValidationReport.AddTo(result, validations, context);
        bool usedLater = plan.Steps.Any(other => plan.Feeds(step.Id, other.Id));
        var surfaces = writer.WriteSurfaces(
            id,
            [.. result.Surfaces.Select(surface => DistanceMask.Apply(surface, area, context, result))],
            context,
            usedLater
        );

        foreach (var (name, table) in result.Tables)
        {
            var residuals = validations.Select(validation => new Legend(
                $"{validation.Name}: observed less left-out estimate",
                ValidationReport.ResidualColumn(validation)
            ));
            writer.WriteTable(id, name, table, residuals.Where(view => table.Find(view.Column) is not null));
        }
        foreach (var (name, spectra) in result.Spectra)
            writer.WriteCsv(id, name, LongTables.Of(spectra));
        foreach (var (name, profiles) in result.Profiles.Where(pair => !pair.Value.IsModel))
            writer.WriteCsv(id, name, LongTables.Of(profiles));
        foreach (var (name, records) in result.Records)
            writer.WriteRecords(id, name, records);
        writer.WriteFigures(id, result.Figures, context);
        values.Publish(step.Id, result, surfaces);
        return new StepOutcome(step, result, context, validations);
    }
}
