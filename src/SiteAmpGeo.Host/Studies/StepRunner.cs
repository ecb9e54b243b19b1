namespace SiteAmpGeo.Host;

/// <summary>Runs a step: estimates, cross-validates, writes the result, and offers it to the steps after.</summary>
internal sealed class StepRunner(
    StudyPlan plan,
    StudyArea area,
    StepValues values,
    ResultWriter writer,
    RunOutcome outcome,
    CancellationToken cancellation
)
{
    /// <exception cref="BadInputException">With the project's line, if there is one.</exception>
    /// <exception cref="PluginException">For any failure that is neither the user's nor the machine's.</exception>
    public StepOutcome Run(PlannedStep step, IProgress<double> progress)
    {
        try
        {
            var done = Run(step, Start(step, progress));
            WarnOfIdleOptions(done);
            return done;
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            // A plugin's own loop or library may have wrapped the cancellation in another exception.
            throw new OperationCanceledException(cancellation);
        }
        catch (BadInputException error)
        {
            throw new BadInputException(InputFaults.Locate(error, step.Written.Where, step.Options), error);
        }
        catch (Exception error) when (IsPluginsFault(error))
        {
            throw new PluginException(step.Estimator, error);
        }
    }

    public static bool IsPluginsFault(Exception error) =>
        error is not (OperationCanceledException or SetupException or OutOfMemoryException) && !DiskFault.Caused(error);

    private RunContext Start(PlannedStep step, IProgress<double> progress)
    {
        var context = new RunContext
        {
            Frame = area.Frame,
            Grid = area.Grid,
            Region = area.Region,
            IsMapAskedFor = plan.Settings.HasArea || plan.Settings.Cell is not null,
            Listed = area.Listed,
            Points = area.Points?.Locations,
            SkipsBadSites = plan.Settings.SkipBadSites,
            Cancellation = cancellation,
            Progress = progress,
            ScratchSource = writer.OpenScratch,
        };
        outcome.Listen(step, context);
        cancellation.ThrowIfCancellationRequested();
        return context;
    }

    private StepOutcome Run(PlannedStep step, RunContext context)
    {
        object options = step.Estimator.Options.Build(step.Options, values.Load);
        var result = step.Estimator.Run(options, context);
        GivenProfiles.Report(values.ProfilesOf(step), result, context);
        context.BeginStage("checking the result");
        RequireDistinctBands(result);
        ImpossibleResults.Refuse(result, values.TablesOf(step), context);

        var validations = CrossValidate(result, context);
        var surfaces = WriteSurfaces(step, result, context);
        context.BeginStage("writing the tables and figures");
        writer.WriteTablesAndFigures(step.ProjectId, result, validations.ConvertAll(ResidualView), context);

        values.Publish(step.Id, result, surfaces);
        return new StepOutcome(step, result, context, validations);
    }

    /// <summary>The settings belong to all the steps, so they are judged after the last.</summary>
    private void WarnOfIdleOptions(StepOutcome done)
    {
        foreach (string warning in IdleOptions.OfStep(done.Step.Options, done.Context))
            done.Context.Warn(warning);
        if (done.Step != plan.Steps[^1])
            return;

        foreach (string warning in new IdleSettings(area, [.. outcome.Steps, done]).Among(plan.GivenSettings))
            outcome.Warn(warning);
    }

    private List<CrossValidation> CrossValidate(Result result, RunContext context)
    {
        List<CrossValidation> validations = [];
        foreach (var fit in result.Fits)
        {
            context.BeginStage($"cross-validating {fit.Samples.Band.Name}");
            bool isMasked = DistanceMask.Covers(fit, plan.Settings);
            double[]? cellDistances = CellDistances.Of(fit.Samples.Locations, plan.Settings, context, isMasked);
            validations.Add(CrossValidation.Run(fit, plan.Settings.BlockSize, context, cellDistances));
        }

        ValidationReport.AddTo(result, validations, context);
        return validations;
    }

    /// <returns>The surfaces as later steps are to have them.</returns>
    private IReadOnlyList<Surface> WriteSurfaces(PlannedStep step, Result result, RunContext context)
    {
        if (result.Surfaces.Count > 0)
            context.BeginStage(area.Points is null ? "mapping" : "evaluating at the points");

        var masked = result.Surfaces.Select(surface => DistanceMask.Apply(surface, plan.Settings, context, result));
        var watched = masked.Select(surface => ImpossibleResults.Watch(surface, context));
        bool isUsedLater = plan.Steps.Any(other => plan.Feeds(step.Id, other.Id));
        return writer.WriteSurfaces(step.ProjectId, [.. watched], context, keep: isUsedLater);
    }

    private static void RequireDistinctBands(Result result)
    {
        var bands = result.Surfaces.SelectMany(surface => surface.Bands);
        foreach (var (name, count) in bands.CountBy(band => Words.Key(band.Name)))
        {
            if (count > 1)
                throw new BadInputException($"Two bands would be named '{name}'. Rename one of the input columns.");
        }
    }

    private static Legend ResidualView(CrossValidation validation) =>
        new($"{validation.Name}: observed less left-out estimate", ValidationReport.ResidualColumn(validation));
}
