using System.Text.Json.Nodes;

namespace SiteAmpGeo.Host;

/// <summary>
/// What <c>siteamp list --json</c> prints: enough for another program to build a dialog for every estimator.
/// </summary>
internal static class CatalogueJson
{
    public const int FormatVersion = 1;

    public static JsonObject Describe(PluginCatalogue catalogue) =>
        new()
        {
            ["format"] = FormatVersion,
            ["version"] = Product.Version,
            ["estimators"] = Json.List(catalogue.LoadAll().Select(Describe)),
            ["settings"] = Json.List(RunSettings.Options.All.Select(Describe)),
            ["problems"] = Json.List(catalogue.Problems),
        };

    private static JsonObject Describe(Estimator estimator) =>
        new()
        {
            ["name"] = estimator.Name,
            ["summary"] = estimator.About.Summary,
            ["source"] = estimator.About.Source,
            ["plugin"] = estimator.File,
            ["options"] = Json.List(estimator.Options.All.Select(Describe)),
            ["outputs"] = Json.List(estimator.Outputs.Select(Describe)),
        };

    private static JsonObject Describe(OutputAttribute output) =>
        new()
        {
            ["name"] = output.Name,
            ["kind"] = Json.Of(output.Kind),
            ["help"] = output.Help,
        };

    private static JsonObject Describe(OptionDescriptor option) =>
        new()
        {
            ["name"] = option.Name,
            ["type"] = option.TypeName,
            ["help"] = option.Help,
            ["required"] = option.IsRequired,
            ["many"] = option.TakesMany,
            ["default"] = Json.Of(option.Default),
            ["choices"] = option.Choices.Count > 0 ? Json.List(option.Choices) : null,
            ["min"] = Json.Of(option.Attribute.Min),
            ["max"] = Json.Of(option.Attribute.Max),
            ["positive"] = option.Attribute.Positive,
            ["column_of"] = option.ColumnOf,
            ["unit"] = option.Attribute.Unit,
            ["measure"] = option.Attribute.Measure,
            ["reference_ground"] = option.Attribute.ReferenceGround,
        };
}
