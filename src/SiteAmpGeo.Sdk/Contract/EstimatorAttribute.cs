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

    /// <summary>The cell, such as "1km", where this is the first step and the user gives an area but no cell.</summary>
    public string? CellInArea { get; init; }
}
