using System.Text.Json.Nodes;

namespace SiteAmpGeo.Host;

/// <summary>What one step found.</summary>
internal sealed record StepOutcome(
    PlannedStep Step,
    Result Result,
    RunContext Context,
    IReadOnlyList<CrossValidation> Validations
);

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
            ["settings"] = Resolved(RunSettings.Options, plan.GivenSettings),
            ["crs"] = Describe(area.Frame.Map),
            ["distance_crs"] = Describe(area.Frame.Plane),
            ["grid"] = area.Grid is not { } grid
                ? null
                : new JsonObject
                {
                    ["west"] = grid.X.At(0),
                    ["north"] = grid.Y.At(0),
                    ["cell_width"] = grid.X.Size,
                    ["cell_height"] = -grid.Y.Size,
                    ["columns"] = grid.Columns,
                    ["rows"] = grid.Rows,
                },
            ["inputs"] = Json.List(
                inputs.Files.Select(path => new JsonObject { ["path"] = path, ["sha256"] = Manifest.Hash(path) })
            ),
            ["steps"] = Json.List(
                outcome.Steps.Select(step => new JsonObject
                {
                    ["id"] = plan.Study.Project is null ? step.Step.Estimator.Name : step.Step.Id,
                    ["estimator"] = step.Step.Estimator.Name,
                    ["source"] = step.Step.Estimator.About.Source,
                    ["plugin"] = Path.GetFileName(step.Step.Estimator.File),
                    ["options"] = Resolved(step.Step.Estimator.Options, step.Step.Options),
                    ["summary"] = Json.Map(step.Result.Summary),
                    ["notes"] = Json.List(step.Result.Notes),
                    ["warnings"] = Json.List(step.Context.Warnings),
                })
            ),
            ["comparisons"] = Json.List(
                outcome.Comparisons.Select(comparison => new JsonObject
                {
                    ["value"] = comparison.Value,
                    ["best"] = comparison.Ranking[0].Step,
                    ["verdict"] = comparison.Text,
                })
            ),
            ["warnings"] = Json.List(outcome.Warnings),
            ["layers"] = Json.List(
                layers.Select(layer => new JsonObject
                {
                    ["title"] = layer.Title,
                    ["file"] = layer.File,
                    ["table"] = layer.Table,
                    ["shown"] = layer.IsVisible,
                })
            ),
        };

    private static JsonObject Describe(Crs crs) =>
        new()
        {
            ["name"] = crs.Name,
            ["code"] = crs.Code,
            ["wkt"] = crs.Wkt,
        };

    /// <summary>Every option, with its default where the user gave none.</summary>
    private static JsonObject Resolved(OptionSet set, IReadOnlyList<GivenOption> given) =>
        Json.Map(
            set.All.Select(option =>
                KeyValuePair.Create(
                    option.Name,
                    given.FirstOrDefault(written => written.Descriptor == option) is not { } found ? option.Default
                        : option.TakesMany ? found.Items.ToList()
                        : found.Items[0]
                )
            )
        );
}
