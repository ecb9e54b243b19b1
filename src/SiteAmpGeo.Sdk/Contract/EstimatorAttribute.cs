namespace SiteAmpGeo.Sdk;

/// <param name="name">The subcommand: lower-case words joined by hyphens.</param>
/// <param name="summary">One line for help and lists.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class EstimatorAttribute(string name, string summary) : Attribute
{
    public string Name { get; } = name;

    public string Summary { get; } = summary;

    /// <summary>The publication that the method comes from.</summary>
    public string? Source { get; init; }
}
