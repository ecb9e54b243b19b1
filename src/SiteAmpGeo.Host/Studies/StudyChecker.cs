namespace SiteAmpGeo.Host;

/// <summary>Makes one study into a plan, and notes every fault instead of stopping at the first.</summary>
internal sealed class StudyChecker(Study study, PluginCatalogue catalogue)
{
    private const int MaxIdLength = 40;

    private readonly List<string> faults = [.. study.Faults];
    private readonly List<PlannedStep> planned = [];
    private readonly DataFolder data = new(study.Data, study.Download);

    /// <summary>The steps checked so far, even those whose estimator was not found.</summary>
    private readonly List<string> earlierIds = [];

    /// <exception cref="BadInputException">With every fault that was found, one to a line.</exception>
    public StudyPlan Check()
    {
        var givenSettings = ReadSettings();
        var settings = (RunSettings?)TryBuild(RunSettings.Options, givenSettings, null);

        foreach (var written in study.Steps)
        {
            CheckId(written);
            if (Plan(written) is { } step)
            {
                CheckInputs(step, givenSettings);
                planned.Add(step);
            }
            earlierIds.Add(written.Id);
        }

        if (faults.Count > 0 && data.Advice is { } advice)
            faults.Add(advice);
        InputFaults.ThrowIfAny(faults);
        return new StudyPlan(study, givenSettings, WithUsualCell(settings!), planned, data);
    }

    private RunSettings WithUsualCell(RunSettings settings)
    {
        bool lacksCell = settings is { HasArea: true, Like: null, Cell: null };
        string? usual = planned.FirstOrDefault()?.Estimator.About.CellInArea;
        return lacksCell && usual is not null ? settings with { Cell = CellSize.Parse(usual, null) } : settings;
    }

    private IReadOnlyList<GivenOption> ReadSettings()
    {
        var written = WithData(study.Settings, RunSettings.Options);
        string[] projectKeys = ["version", DataFolder.Key, DataFolder.DownloadKey, ProjectFile.JapaneseTitleKey];
        var given = RunSettings.Options.Read(written, study.Project ?? "siteamp", faults, projectKeys);
        foreach (var setting in given)
        {
            if (setting.Descriptor.Kind is not null && setting.Items[0] is not InputSpec.FromFile)
                faults.Add($"{setting.Raw.Label} must be a file that exists.");
        }
        return given;
    }

    private IReadOnlyList<RawOption> WithData(IReadOnlyList<RawOption> written, OptionSet set) =>
        study.Project is null ? written : data.FillIn(written, set);

    private void CheckId(StudyStep step)
    {
        if (step.Id.Length is 0 or > MaxIdLength || !step.Id.All(c => char.IsLetterOrDigit(c) || c is '-' or '_'))
            faults.Add($"{step.Label}: an id is up to {MaxIdLength} letters, digits, hyphens and underscores.");
        if (earlierIds.Contains(step.Id, StringComparer.OrdinalIgnoreCase))
        {
            faults.Add(
                $"{step.Label}: an earlier step has the same id. Give each its own, as in id = \"{step.Id}-2\"."
            );
        }
    }

    /// <summary>Null if its estimator cannot be had.</summary>
    private PlannedStep? Plan(StudyStep step)
    {
        Estimator estimator;
        try
        {
            estimator = catalogue.Get(step.Estimator);
        }
        catch (BadInputException error)
        {
            faults.Add(InputFaults.Locate(error, step.Where));
            return null;
        }

        int faultsBefore = faults.Count;
        var options = ReadOptions(step, estimator);
        if (faults.Count == faultsBefore)
            TryBuild(estimator.Options, options, step.Where);
        return new PlannedStep(step, estimator, options, IsInProject: study.Project is not null);
    }

    private IReadOnlyList<GivenOption> ReadOptions(StudyStep step, Estimator estimator)
    {
        List<RawOption> own = [];
        foreach (var option in step.Options)
        {
            bool isSetting =
                RunSettings.Options.Has(option.Name) || option.Name is DataFolder.Key or ProjectFile.JapaneseTitleKey;
            if (estimator.Options.Has(option.Name) || !isSetting)
            {
                own.Add(option);
                continue;
            }

            faults.Add(
                $"{option.Label} is a setting of the whole run. Move it to the top of the file, before any [[step]]."
            );
        }
        return estimator.Options.Read(WithData(own, estimator.Options), step.Label, faults, "id", "estimator");
    }

    /// <summary>Runs an options record's own checks. Null if one fails.</summary>
    private object? TryBuild(OptionSet set, IReadOnlyList<GivenOption> options, string? where)
    {
        try
        {
            return set.BuildWithoutData(options);
        }
        catch (BadInputException error)
        {
            faults.Add(InputFaults.Locate(error, where, options));
            return null;
        }
    }

    private void CheckInputs(PlannedStep step, IReadOnlyList<GivenOption> settings)
    {
        foreach (var option in step.Options)
        {
            foreach (object item in option.Items)
            {
                string? fault = item switch
                {
                    InputSpec.PointColumn column => FaultOf(column, option.Descriptor, [.. settings, .. step.Options]),
                    InputSpec.Reference reference => FaultOf(reference, option.Descriptor),
                    _ => null,
                };
                if (fault is not null)
                    faults.Add($"{option.Raw.Label}: {fault}");
            }
        }
    }

    private static string? FaultOf(InputSpec.PointColumn column, OptionDescriptor option, List<GivenOption> given)
    {
        bool hasTable = given.Exists(other =>
            other.Descriptor.Name == "at" || other.Descriptor.Name == option.ColumnOf
        );
        if (hasTable)
            return null;

        string orOwnTable = option.ColumnOf is { } table ? $" or '{table}'" : "";
        return $"'{column.Name}' is neither a file nor a number. "
            + $"A column's name serves as a surface only with 'at' points{orOwnTable}; "
            + "for a map, give a raster or an earlier step's surface.";
    }

    private string? FaultOf(InputSpec.Reference reference, OptionDescriptor option)
    {
        if (!earlierIds.Contains(reference.Step))
        {
            return $"{reference} refers to '{reference.Step}', which is not an earlier step of a project."
                + Words.Suggest(reference.Step, earlierIds);
        }

        // A step that is faulty itself, or declares nothing, cannot be judged.
        var source = planned.Find(step => step.Id == reference.Step);
        if (source is null || source.Estimator.Outputs.Count == 0)
            return null;

        var outputs = source.Estimator.OutputsFor(source.Options).ToList();
        var matching = outputs.FindAll(output => output.Matches(reference.Output));
        if (matching.Count == 0)
        {
            return $"the step '{reference.Step}' has no output '{reference.Output}'."
                + Words.Suggest(reference.Output, outputs.Select(output => output.Name));
        }

        if (matching.Exists(output => output.Kind == option.Kind))
            return null;
        string kind = OptionDescriptor.Show(matching[0].Kind);
        return $"{reference} is of the kind {kind}, but the kind {option.TypeName} is needed.";
    }
}
