using System.Text.Json.Nodes;

namespace SiteAmpGeo.Host;

/// <summary>run.json: all that is needed to know how the outputs were made, and to make them again.</summary>
internal static class RunRecord
{
    public static JsonObject Build(
        StudyPlan plan,
        StudyInputs inputs,
        StudyArea area,
        RunOutcome outcome,
        IReadOnlyList<MapLayer> layers
    ) =>
        new()
        {
            ["tool"] = Product.Name,
            ["format"] = Tags.FormatVersion,
            ["version"] = Product.Version,
            ["gdal"] = Gdal.Version,
            ["finished"] = DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ssZ"),
            ["synthetic"] = inputs.IsSynthetic,
            ["project"] = plan.Study.Project,
            ["settings"] = DescribeOptions(RunSettings.Options, plan.GivenSettings),
            ["crs"] = DescribeCrs(area.Frame.Map),
            ["distance_crs"] = DescribeCrs(area.Frame.Plane),
            ["grid"] = area.Grid is null ? null : DescribeGrid(area.Grid),
            ["inputs"] = Json.List(inputs.Files.Select(DescribeInput)),
            ["steps"] = Json.List(outcome.Steps.Select(DescribeStep)),
            ["comparisons"] = Json.List(outcome.Comparisons.Select(DescribeComparison)),
            ["warnings"] = Json.List(outcome.Warnings),
            ["layers"] = Json.List(layers.Select(DescribeLayer)),
            ["unused_columns"] = Json.List(inputs.ColumnsLeftUnused.Select(DescribeUnused)),
        };

    private static JsonObject DescribeCrs(Crs crs) =>
        new()
        {
            ["name"] = crs.Name,
            ["code"] = crs.Code,
            ["wkt"] = crs.Wkt,
        };

    private static JsonObject DescribeGrid(Grid grid) =>
        new()
        {
            ["west"] = grid.X.At(0),
            ["north"] = grid.Y.At(0),
            ["cell_width"] = grid.X.Size,
            ["cell_height"] = -grid.Y.Size,
            ["columns"] = grid.Columns,
            ["rows"] = grid.Rows,
        };

    private static JsonObject DescribeInput(string path) => new() { ["path"] = path, ["sha256"] = Manifest.Hash(path) };

    private static JsonObject DescribeUnused(IGrouping<string, string> file) =>
        new() { ["path"] = file.Key, ["columns"] = Json.List(file) };

    private static JsonObject DescribeStep(StepOutcome done)
    {
        var estimator = done.Step.Estimator;
        return new JsonObject
        {
            ["id"] = done.Step.Name,
            ["estimator"] = estimator.Name,
            ["source"] = estimator.About.Source,
            ["plugin"] = Path.GetFileName(estimator.File),
            ["options"] = DescribeOptions(estimator.Options, done.Step.Options),
            ["summary"] = Json.Map(done.Result.Summary),
            ["notes"] = Json.List(done.Result.Notes),
            ["warnings"] = Json.List(done.Context.Warnings),
        };
    }

    private static JsonObject DescribeComparison(MethodComparison comparison) =>
        new()
        {
            ["value"] = comparison.Value,
            ["best"] = comparison.Ranking[0].Step,
            ["verdict"] = comparison.Text,
        };

    private static JsonObject DescribeLayer(MapLayer layer) =>
        new()
        {
            ["title"] = layer.Title,
            ["file"] = layer.File,
            ["table"] = layer.Table,
            ["shown"] = layer.IsVisible,
        };

    /// <summary>Every option, with its default where the user gave none.</summary>
    private static JsonObject DescribeOptions(OptionSet set, IReadOnlyList<GivenOption> given) =>
        Json.Map(set.All.Select(option => KeyValuePair.Create(option.Name, ValueOf(option, given))));

    private static object? ValueOf(OptionDescriptor option, IReadOnlyList<GivenOption> given)
    {
        if (given.FirstOrDefault(written => written.Descriptor == option) is not { } found)
            return option.Default;
        bool isOneForAll = option.Attribute.OneForAll && found.Items.Count == 1;
        return option.TakesMany && !isOneForAll ? found.Items.ToList() : found.Items[0];
    }
}
