using System.Text.Json.Nodes;
using System.Xml.Linq;
using static SiteAmpGeo.Host.Html;

namespace SiteAmpGeo.Host;

/// <summary>report.html: one file, with no script and nothing to fetch.</summary>
/// <param name="record">What run.json will hold.</param>
/// <param name="outcome">What the steps found.</param>
/// <param name="pictures">All but the cover.</param>
internal sealed class HtmlReport(JsonObject record, RunOutcome outcome, IReadOnlyList<Picture> pictures)
{
    /// <summary>How many figures of a step are shown. Its maps all are.</summary>
    public const int MaxFigures = 8;

    private const int MaxFindings = 40;

    /// <summary>A table with more rows or columns is left to its file.</summary>
    private const int MaxTableSide = 12;

    private const string SecurityPolicy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    /// <param name="title">The run's.</param>
    /// <param name="cover">The main map, if there is one.</param>
    public string Build(string title, XElement? cover)
    {
        var page = Tag("html", new XAttribute("lang", "en"), Head(title), Body(title, cover));
        return $"<!DOCTYPE html>\n{page.ToString(SaveOptions.DisableFormatting)}\n";
    }

    private static XElement Head(string title) =>
        Tag(
            "head",
            Xml.Element("meta", ("charset", "utf-8")),
            Xml.Element("meta", ("name", "viewport"), ("content", "width=device-width")),
            Xml.Element("meta", ("http-equiv", "Content-Security-Policy"), ("content", SecurityPolicy)),
            Tag("title", title),
            Tag("style", ReportStyle.Css)
        );

    private XElement Body(string title, XElement? cover)
    {
        bool isSynthetic = (bool)record["synthetic"]!;
        bool isProject = record["project"] is not null;

        // Outside a project every picture is the one step's, and stands in its section.
        var picturesOfWholeRun = pictures.Where(picture => isProject && picture.Step is null);
        return Tag(
            "body",
            Tag("h1", title),
            Classed("p", "quiet", Byline(hasMap: cover is not null)),
            isSynthetic ? Classed("p", "synthetic", "SYNTHETIC DATA: not for design.") : null,
            cover is null ? null : Tag("figure", cover),
            Bullets(outcome.Comparisons.Select(comparison => comparison.Text)),
            Warnings(),
            outcome.Steps.Zip(record["steps"]!.AsArray(), Section),
            Gallery(picturesOfWholeRun),
            Tag("h2", "Inputs and settings"),
            ReportTables.OfInputs(record["inputs"]!),
            ColumnsLeftUnused(),
            Tag("h3", "Settings"),
            ReportTables.OfOptions(record["settings"]!)
        );
    }

    private string Byline(bool hasMap)
    {
        string made = $"{Product.Name} {record["version"]}, {record["finished"]}.";
        if (!hasMap)
            return made;

        string map = $"{record["crs"]!["name"]}";
        string plane = $"{record["distance_crs"]!["name"]}";
        string distances = plane == map ? "" : $"; distances are measured in {plane}";
        return $"{made} Maps are in {map}{distances}.";
    }

    private XElement[] Warnings()
    {
        if (Bullets([.. outcome.Warnings]) is not { } list)
            return [];
        return [Tag("h2", "Warnings"), list.With(new XAttribute("class", "warnings"))];
    }

    private XElement[] ColumnsLeftUnused()
    {
        if (record["unused_columns"] is not JsonArray { Count: > 0 } files)
            return [];
        return [Tag("h3", "Columns that were not used"), ReportTables.OfUnusedColumns(files)];
    }

    /// <param name="done">The step.</param>
    /// <param name="recorded">Its entry in run.json.</param>
    private XElement Section(StepOutcome done, JsonNode? recorded)
    {
        var estimator = done.Step.Estimator;
        string? id = done.Step.ProjectId;
        var verdicts = done.Validations.Select(validation => Verdict.Of(validation).Text);
        var own = pictures.Where(picture => picture.Step == id).ToList();
        int hidden = own.Count(picture => picture.Drawing is null);
        string moreFigures = $"{hidden:N0} more figures are in the folder {OutputFolder.Figures}.";

        return Tag(
            "section",
            Tag("h2", id is null ? estimator.Name : $"{id}: {estimator.Name}"),
            Classed("p", "quiet", estimator.SummaryWithSource),
            Bullets(done.Result.Notes.Union(verdicts).Take(MaxFindings)),
            Gallery(own),
            hidden == 0 ? null : Classed("p", "quiet", moreFigures),
            SmallTables(done.Result),
            OptionsAndSummary(done.Result, recorded!)
        );
    }

    private static IEnumerable<XElement> SmallTables(Result result)
    {
        foreach (var (name, table) in result.Tables)
        {
            bool fits = table is { RowCount: > 0 and <= MaxTableSide, Columns.Length: <= MaxTableSide };
            if (fits && name != "contours")
            {
                yield return Tag("h3", name);
                yield return Classed("div", "wide", ReportTables.OfResult(table));
            }
        }
    }

    private static XElement OptionsAndSummary(Result result, JsonNode recorded)
    {
        var options = Tag("div", Tag("h3", "Options"), ReportTables.OfOptions(recorded["options"]!));
        if (result.Summary.Count == 0)
            return Classed("div", "pair", options);

        var summary = Tag("div", Tag("h3", "Summary"), ReportTables.OfSummary(recorded["summary"]!));
        return Classed("div", "pair", options, summary);
    }

    private static XElement Gallery(IEnumerable<Picture> pictures)
    {
        var shown = pictures.Where(picture => picture.Drawing is not null);
        return Classed("div", "pictures", shown.Select(picture => Tag("figure", picture.Drawing)));
    }
}
