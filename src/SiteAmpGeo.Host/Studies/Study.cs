namespace SiteAmpGeo.Host;

/// <summary>A run as the user wrote it, in a project file or on the command line. Nothing in it has been checked.</summary>
/// <param name="Settings">For <see cref="RunSettings"/>.</param>
/// <param name="Steps">In order.</param>
/// <param name="Project">The project file, if there is one.</param>
internal sealed record Study(IReadOnlyList<RawOption> Settings, IReadOnlyList<StudyStep> Steps, string? Project = null)
{
    /// <summary>What was found wrong while the project file was read.</summary>
    public IReadOnlyList<string> Faults { get; init; } = [];

    /// <summary>With settings from the command line in place of the file's. Points replace a map's area, and the other way round.</summary>
    public Study Overridden(IReadOnlyList<RawOption> settings)
    {
        var replaced = settings
            .SelectMany(setting =>
                setting.Name switch
                {
                    "at" => ["at", "cell", "extent", "region", "like"],
                    "like" => ["like", "at", "cell", "extent"],
                    "cell" or "extent" => [setting.Name, "at", "like"],
                    "region" => ["region", "at"],
                    _ => new[] { setting.Name },
                }
            )
            .ToHashSet();
        return this with { Settings = [.. Settings.Where(setting => !replaced.Contains(setting.Name)), .. settings] };
    }
}

/// <param name="Id">What later steps call it, and what its outputs' names start with.</param>
/// <param name="Estimator">The estimator's name.</param>
/// <param name="Options">For the estimator.</param>
/// <param name="Where">"study.toml, line 12", or null on the command line.</param>
internal sealed record StudyStep(string Id, string Estimator, IReadOnlyList<RawOption> Options, string? Where = null)
{
    public string Label => Where is null ? Estimator : $"{Where}: step '{Id}'";
}
