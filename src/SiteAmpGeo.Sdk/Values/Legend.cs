namespace SiteAmpGeo.Sdk;

/// <summary>How a layer is drawn.</summary>
/// <param name="Title">The layer's name in the legend.</param>
/// <param name="Column">Its values label the lines of a line layer, and colour the features of any other.</param>
public sealed record Legend(string Title, string Column)
{
    /// <summary>What the column's values 1, 2, ... mean. Without them, the numbers are coloured along a ramp.</summary>
    public IReadOnlyList<Category> Categories { get; init; } = [];
}
