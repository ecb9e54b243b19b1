namespace SiteAmpGeo.Host;

internal sealed record PlannedStep(StudyStep Written, Estimator Estimator, IReadOnlyList<GivenOption> Options)
{
    public string Id => Written.Id;

    /// <summary>Puts the line of the option at fault, or else of the step, before a message.</summary>
    public string Locate(BadInputException error) => StudyPlan.Locate(error, Written.Where, Options);
}

/// <summary>A study whose names, types, ranges, paths and references have all been checked. No data has been read for it yet.</summary>
/// <param name="Study">As written.</param>
/// <param name="GivenSettings">The settings that the user wrote.</param>
/// <param name="Settings">With stand-ins for region, like and at.</param>
/// <param name="Steps">In order.</param>
internal sealed record StudyPlan(
    Study Study,
    IReadOnlyList<GivenOption> GivenSettings,
    RunSettings Settings,
    IReadOnlyList<PlannedStep> Steps
)
{
    /// <exception cref="BadInputException">With every fault that was found, one to a line.</exception>
    public static StudyPlan Check(Study study, PluginCatalogue catalogue)
    {
        List<string> faults = [.. study.Faults];
        var given = RunSettings.Options.Read(study.Settings, study.Project ?? "siteamp", faults, "version");
        faults.AddRange(
            given
                .Where(option => option.Descriptor.Kind is not null && option.Items[0] is not InputSpec.FromFile)
                .Select(option => $"{option.Raw.Label} must be a file that exists.")
        );
        var settings = (RunSettings?)TryBuild(RunSettings.Options, given, null, faults);

        List<PlannedStep> steps = [];
        foreach (var (index, step) in study.Steps.Index())
        {
            var earlier = study.Steps.Take(index).Select(other => other.Id).ToList();
            if (step.Id.Length is 0 or > 40 || !step.Id.All(c => char.IsLetterOrDigit(c) || c is '-' or '_'))
                faults.Add($"{step.Label}: an id is up to 40 letters, digits, hyphens and underscores.");
            if (earlier.Contains(step.Id, StringComparer.OrdinalIgnoreCase))
            {
                faults.Add(
                    $"{step.Label}: an earlier step has the same id. Give each its own, as in id = \"{step.Id}-2\"."
                );
            }

            if (Plan(step, catalogue, faults) is not { } planned)
                continue;
            foreach (var option in planned.Options)
            {
                faults.AddRange(
                    option
                        .Items.OfType<InputSpec>()
                        .Select(input =>
                            FaultOf(
                                input,
                                option,
                                earlier,
                                steps,
                                hasColumns: given
                                    .Concat(planned.Options)
                                    .Any(other =>
                                        other.Descriptor.Name == "at"
                                        || other.Descriptor.Name == option.Descriptor.ColumnOf
                                    )
                            )
                        )
                        .OfType<string>()
                        .Select(fault => $"{option.Raw.Label}: {fault}")
                );
            }

            steps.Add(planned);
        }
        ThrowIfAny(faults);
        return new StudyPlan(study, given, settings!, steps);
    }

    public static void ThrowIfAny(List<string> faults)
    {
        if (faults.Count > 0)
            throw new BadInputException(string.Join('\n', faults.Distinct()));
    }

    public static string Locate(BadInputException error, string? where, IReadOnlyList<GivenOption> options) =>
        (options.FirstOrDefault(option => option.Descriptor.Name == error.Option)?.Raw.Where ?? where) is { } place
            ? $"{place}: {error.Message}"
            : error.Message;

    /// <summary>Whether a surface of one step goes into another, directly or by way of other steps' surfaces.</summary>
    public bool Feeds(string source, string target)
    {
        HashSet<string> fed = [source];
        foreach (var step in Steps)
        {
            if (
                step
                    .Options.Where(option => option.Descriptor.Kind == ValueKind.Surface)
                    .SelectMany(option => option.Items)
                    .Any(item => item is InputSpec.Reference reference && fed.Contains(reference.Step))
            )
            {
                fed.Add(step.Id);
            }
        }

        return source != target && fed.Contains(target);
    }

    public GivenOption? Setting(string name) => GivenSettings.FirstOrDefault(option => option.Descriptor.Name == name);

    /// <summary>The folder given; for a project, out/NAME beside it by default.</summary>
    public string OutputFolder =>
        Setting("out") is { } given ? Path.Combine(given.Raw.Folder, Settings.Out!)
        : Study.Project is { } project
            ? Path.Combine(Path.GetDirectoryName(project) ?? "", "out", Path.GetFileNameWithoutExtension(project))
        : throw new BadInputException("Say where the results go, with --out FOLDER.");

    private static PlannedStep? Plan(StudyStep step, PluginCatalogue catalogue, List<string> faults)
    {
        Estimator estimator;
        try
        {
            estimator = catalogue.Get(step.Estimator);
        }
        catch (BadInputException error)
        {
            faults.Add(Locate(error, step.Where, []));
            return null;
        }

        int before = faults.Count;
        var misplaced = step
            .Options.Where(option =>
                estimator.Options.Find(option.Name) is null && RunSettings.Options.Find(option.Name) is not null
            )
            .ToList();
        faults.AddRange(
            misplaced.Select(option =>
                $"{option.Label} is a setting of the whole run. Move it to the top of the file, before any [[step]]."
            )
        );
        var options = estimator.Options.Read(
            [.. step.Options.Except(misplaced)],
            step.Label,
            faults,
            "id",
            "estimator"
        );
        if (faults.Count == before)
            TryBuild(estimator.Options, options, step.Where, faults);
        return new PlannedStep(step, estimator, options);
    }

    private static object? TryBuild(
        OptionSet set,
        IReadOnlyList<GivenOption> options,
        string? where,
        List<string> faults
    )
    {
        try
        {
            return set.Build(options, (option, _) => option.Descriptor.Kind switch
                {
                    ValueKind.Table => new Table([]),
                    ValueKind.Surface => Surface.Constant(double.NaN),
                    ValueKind.Profiles => new Profiles([]),
                    ValueKind.Spectra => new Spectra([]),
                    _ => new Records([]),
                });
        }
        catch (BadInputException error)
        {
            faults.Add(Locate(error, where, options));
            return null;
        }
    }

    private static string? FaultOf(
        InputSpec input,
        GivenOption option,
        List<string> earlier,
        List<PlannedStep> steps,
        bool hasColumns
    )
    {
        if (input is InputSpec.PointColumn column && !hasColumns)
            return $"'{column.Name}' is neither a file nor a number. A column's name serves as a surface only with 'at' points{(option.Descriptor.ColumnOf is { } table ? $" or '{table}'" : "")}; for a map, give a raster or an earlier step's surface.";
        if (input is not InputSpec.Reference reference)
            return null;
        if (!earlier.Contains(reference.Step))
            return $"{reference} refers to '{reference.Step}', which is not an earlier step of a project.{Words.Suggest(reference.Step, earlier)}";

        // A step that is faulty itself, or declares nothing, cannot be judged.
        if (steps.Find(step => step.Id == reference.Step) is not { Estimator.Outputs.Count: > 0 } source)
            return null;
        var outputs = source.Estimator.OutputsFor(source.Options).ToList();
        var matching = outputs.Where(output => Estimator.Matches(output.Name, reference.Output)).ToList();
        return matching.Count == 0
                ? $"the step '{reference.Step}' has no output '{reference.Output}'.{Words.Suggest(reference.Output, outputs.Select(output => output.Name))}"
            : matching.Any(output => output.Kind == option.Descriptor.Kind) ? null
            : $"{reference} is of the kind {OptionDescriptor.Show(matching[0].Kind)}, but the kind {option.Descriptor.TypeName} is needed.";
    }
}
