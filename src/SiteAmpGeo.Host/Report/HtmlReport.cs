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

    private const string SecurityPolicy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private bool IsSynthetic => (bool)record["synthetic"]!;

    /// <param name="title">The run's.</param>
    /// <param name="cover">The main map, if there is one.</param>
    public string Build(string title, XElement? cover)
    {
        var page = Tag("html", new XAttribute("lang", Language.Code), Head(title), Body(title, cover));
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

    private static ReportPart[] Present(params ReportPart?[] parts) => [.. parts.OfType<ReportPart>()];

    private static XElement Contents(IEnumerable<ReportPart> parts) =>
        Tag("nav", Tag("h2", Language.Show("Contents")), Tag("ul", parts.Select(part => part.ToLink())));

    private XElement Body(string title, XElement? cover)
    {
        var head = new ReportHead(outcome);
        var opening = Present(head.Verdicts(), head.ZoneAreas(), head.Warnings(), head.Caveats());
        var details = Present([.. Steps(), PicturesOfWholeRun(), InputsAndSettings(title)]);
        return Tag(
            "body",
            Tag("h1", title),
            Quiet($"{Product.Name} {record["version"]}, {record["finished"]}."),
            cover is null ? null : Quiet(DescribeSystems()),
            Language.IsJapanese
                ? Quiet("This report was translated by a language model. The English is the original.")
                : null,
            IsSynthetic ? Classed("p", "synthetic", Language.Show("SYNTHETIC DATA: not for design.")) : null,
            cover is null ? null : Classed("figure", "cover", cover),
            opening.Select(part => part.ToSection()),
            Contents([.. opening, .. details]),
            details.Select(part => part.ToSection())
        );
    }

    private string DescribeSystems()
    {
        string map = $"{record["crs"]!["name"]}";
        string plane = $"{record["distance_crs"]!["name"]}";
        return plane == map ? $"Maps are in {map}." : $"Maps are in {map}; distances are measured in {plane}.";
    }

    private IEnumerable<ReportPart> Steps()
    {
        foreach (var (index, done) in outcome.Steps.Index())
        {
            Picture[] own = [.. pictures.Where(picture => picture.Step == done.Step.ProjectId)];
            yield return new StepSection(done, record["steps"]![index]!, own).ToPart($"step-{index + 1}");
        }
    }

    /// <summary>Outside a project every picture is the one step's, and stands in its section.</summary>
    private ReportPart? PicturesOfWholeRun()
    {
        var shared = pictures.Where(picture => picture.Step is null).ToList();
        if (record["project"] is null || shared.Count == 0)
            return null;
        return new ReportPart("maps", Language.Show("Other maps"), Gallery(shared));
    }

    private ReportPart InputsAndSettings(string title) =>
        new(
            "inputs",
            Language.Show("Inputs and settings"),
            ReportTables.OfInputs(record["inputs"]!),
            ColumnsLeftUnused(),
            Tag("h3", Language.Show("Settings")),
            ReportTables.OfOptions(SettingsUnder(title))
        );

    /// <summary>A project's title is left out where its Japanese one has taken its place.</summary>
    private JsonObject SettingsUnder(string title)
    {
        var settings = record["settings"]!.DeepClone().AsObject();
        if (Language.IsJapanese && !title.StartsWith($"{settings["title"]}", StringComparison.Ordinal))
            settings.Remove("title");
        return settings;
    }

    private XElement[] ColumnsLeftUnused()
    {
        if (record["unused_columns"] is not JsonArray { Count: > 0 } files)
            return [];
        return [Tag("h3", Language.Show("Columns that were not used")), ReportTables.OfUnusedColumns(files)];
    }
}
