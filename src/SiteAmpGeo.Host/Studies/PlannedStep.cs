namespace SiteAmpGeo.Host;

/// <summary>A step whose estimator has been found, and whose options have been understood.</summary>
/// <param name="Written">As the user wrote it.</param>
/// <param name="Estimator">Loaded.</param>
/// <param name="Options">Those that the user gave.</param>
/// <param name="IsInProject">False for the one step of a command line.</param>
internal sealed record PlannedStep(
    StudyStep Written,
    Estimator Estimator,
    IReadOnlyList<GivenOption> Options,
    bool IsInProject
)
{
    public string Id => Written.Id;

    /// <summary>What its outputs' names start with; null outside a project.</summary>
    public string? ProjectId => IsInProject ? Id : null;

    /// <summary>What the user knows it by.</summary>
    public string Name => ProjectId ?? Estimator.Name;

    /// <summary>The ids of the steps whose surfaces it takes.</summary>
    public IEnumerable<string> SurfaceSources =>
        Options
            .Where(option => option.Descriptor.Kind == ValueKind.Surface)
            .SelectMany(option => option.Items.OfType<InputSpec.Reference>())
            .Select(reference => reference.Step);

    /// <summary>In a project, a note or warning says which step it is from.</summary>
    public string Tagged(string message) => IsInProject ? $"[{Id}] {message}" : message;
}
