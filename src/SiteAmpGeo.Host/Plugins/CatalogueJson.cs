using System.Text.Json.Nodes;

namespace SiteAmpGeo.Host;

/// <summary>
/// What <c>siteamp list --json</c> prints: enough for another program to build a dialog for every estimator.
/// </summary>
/// <param name="translates">Titles, labels and help are in the command's language, and not in English.</param>
internal sealed class CatalogueJson(bool translates)
{
    public const int FormatVersion = 1;

    public JsonObject Describe(PluginCatalogue catalogue) =>
        new()
        {
            ["format"] = FormatVersion,
            ["version"] = Product.Version,
            ["estimators"] = Json.List(catalogue.LoadAll().Select(Describe)),
            ["settings"] = Json.List(RunSettings.Options.All.Select(Describe)),
            ["problems"] = Json.List(catalogue.Problems.Select(Show)),
        };

    private string Show(string english) => translates ? Language.Show(english) : english;

    private JsonObject Describe(Estimator estimator) =>
        new()
        {
            ["name"] = estimator.Name,
            ["summary"] = Show(estimator.About.Summary),
            ["source"] = estimator.About.Source is { } source ? Show(source) : null,
            ["plugin"] = estimator.File,
            ["options"] = Json.List(estimator.Options.All.Select(Describe)),
            ["outputs"] = Json.List(estimator.Outputs.Select(Describe)),
            ["title"] = Show(estimator.About.Title ?? estimator.Name),
            ["task"] = Json.Of(estimator.Task),
            ["task_title"] = Show(CatalogueTasks.TitleOf(estimator.Task)),
            ["first_settings"] = Json.List(estimator.FirstSettings.Select(setting => setting.Name)),
        };

    private JsonObject Describe(OutputAttribute output) =>
        new()
        {
            ["name"] = output.Name,
            ["kind"] = Json.Of(output.Kind),
            ["help"] = Show(output.Help),
        };

    private JsonObject Describe(OptionDescriptor option) =>
        new()
        {
            ["name"] = option.Name,
            ["type"] = option.TypeName,
            ["help"] = translates ? option.ShownHelp : option.Help,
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
            ["label"] = Show(option.Label),
            ["advanced"] = option.IsAdvanced,
        };
}
