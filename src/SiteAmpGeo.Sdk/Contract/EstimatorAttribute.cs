namespace SiteAmpGeo.Sdk;

/// <param name="name">The subcommand: lower-case words joined by hyphens.</param>
/// <param name="summary">One line for help and lists.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class EstimatorAttribute(string name, string summary) : Attribute
{
    public string Name { get; } = name;

    public string Summary { get; } = summary;

    /// <summary>A few words that name it in QGIS's Toolbox. By default its name.</summary>
    public string? Title { get; init; }

    /// <summary>The group that it is listed in.</summary>
    public EstimatorTask Task { get; init; }

    /// <summary>
    /// The settings of a run that a newcomer needs beside the output folder, between commas, as in "at". By default
    /// "cell,region" if it declares a surface, and otherwise none.
    /// </summary>
    public string? FirstSettings { get; init; }

    /// <summary>The publication that the method comes from.</summary>
    public string? Source { get; init; }

    /// <summary>The cell, such as "1km", where this is the first step and the user gives an area but no cell.</summary>
    public string? CellInArea { get; init; }
}
