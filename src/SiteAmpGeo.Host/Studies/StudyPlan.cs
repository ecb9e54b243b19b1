namespace SiteAmpGeo.Host;

/// <summary>
/// A study whose names, types, ranges, paths and references have all been checked. No data has been read for it yet.
/// </summary>
/// <param name="Study">As written.</param>
/// <param name="GivenSettings">The settings that the user wrote.</param>
/// <param name="Settings">With stand-ins for region, like and at.</param>
/// <param name="Steps">In order.</param>
/// <param name="Data">What <c>{data}</c> stood for.</param>
internal sealed record StudyPlan(
    Study Study,
    IReadOnlyList<GivenOption> GivenSettings,
    RunSettings Settings,
    IReadOnlyList<PlannedStep> Steps,
    DataFolder Data
)
{
    /// <summary>The user's, in the run's language if the project has it. Null if there is none.</summary>
    public string? Title =>
        Language.IsJapanese && Study.JapaneseTitle is { Length: > 0 } title ? title : Settings.Title;

    /// <exception cref="BadInputException">With every fault that was found, one to a line.</exception>
    public static StudyPlan Check(Study study, PluginCatalogue catalogue) => new StudyChecker(study, catalogue).Check();

    /// <summary>Whether a surface of one step goes into another, directly or by way of other steps' surfaces.</summary>
    public bool Feeds(string source, string target)
    {
        HashSet<string> fed = [source];
        foreach (var step in Steps)
        {
            if (step.SurfaceSources.Any(fed.Contains))
                fed.Add(step.Id);
        }
        return source != target && fed.Contains(target);
    }

    public GivenOption? Setting(string name) => GivenSettings.FirstOrDefault(option => option.Descriptor.Name == name);

    /// <summary>The folder given; for a project, out/NAME beside it by default.</summary>
    public string OutputPath()
    {
        if (Setting("out") is { } given)
            return Path.Combine(given.Raw.Folder, Settings.Out!);
        if (Study.Project is { } project)
            return Path.Combine(Path.GetDirectoryName(project) ?? "", "out", Path.GetFileNameWithoutExtension(project));
        throw new BadInputException("Say where the results go, with --out FOLDER.");
    }
}
