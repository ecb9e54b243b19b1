namespace SiteAmpGeo.Host;

/// <summary>A run as the user wrote it, in a project file or on the command line. None of it is checked yet.</summary>
/// <param name="Settings">For <see cref="RunSettings"/>.</param>
/// <param name="Steps">In order.</param>
/// <param name="Project">The project file, if there is one.</param>
internal sealed record Study(IReadOnlyList<RawOption> Settings, IReadOnlyList<StudyStep> Steps, string? Project = null)
{
    /// <summary>What was found wrong while the project file was read.</summary>
    public IReadOnlyList<string> Faults { get; init; } = [];

    /// <summary>Names the folder that <c>{data}</c> stands for.</summary>
    public RawOption? Data { get; init; }

    /// <summary>The project's own line on what belongs in that folder.</summary>
    public string? Download { get; init; }

    /// <summary>Stands for the project's title when the run is in Japanese.</summary>
    public string? JapaneseTitle { get; init; }

    /// <summary>With settings from the command line in place of the file's.</summary>
    public Study Overridden(IReadOnlyList<RawOption> overrides)
    {
        var replaced = overrides.SelectMany(setting => ReplacedBy(setting.Name)).ToHashSet();
        var kept = Settings.Where(setting => !replaced.Contains(setting.Name));
        return this with
        {
            Settings = [.. kept, .. overrides],
            JapaneseTitle = replaced.Contains("title") ? null : JapaneseTitle,
        };
    }

    /// <summary>Points replace a map's area, and the other way round.</summary>
    private static string[] ReplacedBy(string setting) =>
        setting switch
        {
            "at" => ["at", "cell", "extent", "region", "like"],
            "like" => ["like", "at", "cell", "extent"],
            "cell" or "extent" => [setting, "at", "like"],
            "region" => ["region", "at"],
            _ => [setting],
        };
}

/// <param name="Id">What later steps call it, and what its outputs' names start with.</param>
/// <param name="Estimator">The estimator's name.</param>
/// <param name="Options">For the estimator.</param>
/// <param name="Where">"study.toml, line 12", or null on the command line.</param>
internal sealed record StudyStep(string Id, string Estimator, IReadOnlyList<RawOption> Options, string? Where = null)
{
    public string Label => Where is null ? Estimator : $"{Where}: step '{Id}'";
}
