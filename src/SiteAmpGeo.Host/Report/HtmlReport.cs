using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace SiteAmpGeo.Host;

/// <summary>A map or figure that was written.</summary>
/// <param name="Step">The project step that made it, if any.</param>
/// <param name="Drawing">Its SVG; null for one that is left to its file.</param>
internal sealed record Picture(string? Step, XElement? Drawing);

/// <summary>report.html: one file, with no script and nothing to fetch. It is built as a tree, so that users' text stays text.</summary>
internal sealed class HtmlReport(JsonObject record, RunOutcome outcome, IReadOnlyList<Picture> pictures)
{
    /// <summary>How many figures of a step are shown. Its maps all are.</summary>
    public const int MaxFigures = 8;

    private const string Style = """
        body { font: 15px/1.5 system-ui, "Hiragino Sans", "Yu Gothic UI", "Noto Sans CJK JP", sans-serif; color: #1c1c1c; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
        h1 { font-size: 1.6rem; margin-bottom: .2rem } h2 { margin: 2.2rem 0 .2rem; border-bottom: 1px solid #bbb } h3 { font-size: 1rem; margin: 1.2rem 0 .3rem }
        .quiet { color: #555; margin: .2rem 0 } .warnings { background: #fff6e0; border-left: 5px solid #e69f00; padding: .5rem 1rem .5rem 2rem }
        .synthetic { border: 2px solid #b2182b; color: #b2182b; font-weight: bold; padding: .4rem .8rem }
        .pictures, .pair { display: grid; grid-template-columns: 1fr 1fr; gap: .5rem 1.5rem; align-items: start }
        figure { margin: .5rem 0; min-width: 0 } figure svg { width: 100%; height: auto; max-height: 92vh; font-family: inherit }
        .wide { overflow-x: auto } table { border-collapse: collapse; font-size: .86rem } td, li { overflow-wrap: anywhere } .wide td { overflow-wrap: normal } .pair td:first-child { white-space: nowrap }
        th, td { text-align: left; vertical-align: top; padding: .12rem .8rem .12rem 0; border-bottom: 1px solid #e4e4e4 }
        @media screen and (max-width: 44rem) { .pictures, .pair { grid-template-columns: 1fr } }
        @media print { body { font-size: 10pt; margin: 0; max-width: none } figure, tr, .pair { break-inside: avoid } h2, h3 { break-after: avoid } figure svg { max-height: 17cm } * { print-color-adjust: exact }
            table { font-size: 8pt } .wide { overflow: visible } }
        """;

    /// <param name="title">The run's.</param>
    /// <param name="cover">The main map, if there is one.</param>
    public string Build(string title, XElement? cover)
    {
        string[] warnings = [.. outcome.Warnings];
        var (map, plane) = ($"{record["crs"]!["name"]}", $"{record["distance_crs"]!["name"]}");
        var page = Tag(
            "html",
            new XAttribute("lang", "en"),
            Tag(
                "head",
                Xml.Element("meta", ("charset", "utf-8")),
                Xml.Element("meta", ("name", "viewport"), ("content", "width=device-width")),
                Xml.Element(
                    "meta",
                    ("http-equiv", "Content-Security-Policy"),
                    ("content", "default-src 'none'; img-src data:; style-src 'unsafe-inline'")
                ),
                Tag("title", title),
                Tag("style", Style)
            ),
            Tag(
                "body",
                Tag("h1", title),
                Classed(
                    "p",
                    "quiet",
                    $"{Product.Name} {record["version"]}, {record["finished"]}."
                        + (
                            cover is null
                                ? ""
                                : $" Maps are in {map}{(plane == map ? "" : $"; distances are measured in {plane}")}."
                        )
                ),
                (bool)record["synthetic"]! ? Classed("p", "synthetic", "SYNTHETIC DATA: not for design.") : null,
                cover is null ? null : Tag("figure", cover),
                List(outcome.Comparisons.Select(comparison => comparison.Text)),
                warnings.Length == 0
                    ? null
                    : new[] { Tag("h2", "Warnings"), List(warnings)!.With(new XAttribute("class", "warnings")) },
                outcome.Steps.Zip(record["steps"]!.AsArray(), Section),
                Shown(picture => picture.Step is null && record["project"] is not null),
                Tag("h2", "Inputs and settings"),
                Grid(
                    ["File", "SHA-256"],
                    record["inputs"]!.AsArray().Select(input => new[] { $"{input!["path"]}", $"{input["sha256"]}" })
                ),
                Tag("h3", "Settings"),
                Pairs(record["settings"])
            )
        );
        return $"<!DOCTYPE html>\n{page.ToString(SaveOptions.DisableFormatting)}\n";
    }

    /// <summary>The empty text keeps an element from closing itself, which HTML does not allow.</summary>
    private static XElement Tag(string name, params object?[] content) =>
        new(name, "", content.Select(item => item is string text ? Xml.Clean(text) : item));

    private static XElement Classed(string name, string style, params object?[] content) =>
        Tag(name, [new XAttribute("class", style), .. content]);

    private static XElement? List(IEnumerable<string> items) =>
        items.Any() ? Tag("ul", items.Select(item => Tag("li", item))) : null;

    private static XElement Grid(IEnumerable<string>? header, IEnumerable<IEnumerable<string>> rows) =>
        Tag(
            "table",
            header is null ? null : Tag("tr", header.Select(name => Tag("th", name))),
            rows.Select(row => Tag("tr", row.Select(cell => Tag("td", cell))))
        );

    private static string Show(JsonNode? value, int digits) =>
        value switch
        {
            JsonArray list => Words.Some([.. list.Select(item => Show(item, digits))], 20),
            not null when value.GetValueKind() == JsonValueKind.Number => Show(double.Parse($"{value}"), digits),
            _ => $"{value}",
        };

    private static string Show(double value, int digits) =>
        double.IsNaN(value) ? ""
        : value % 1 == 0 && Math.Abs(value) < 1e9 ? $"{value}"
        : Numeral.Format(value, digits);

    /// <summary>Empty values are left out, and so are verdicts, which stand among the findings.</summary>
    private static XElement Pairs(JsonNode? map, int digits = 15) =>
        Grid(
            null,
            map!
                .AsObject()
                .Select(pair => new[] { pair.Key, Show(pair.Value, digits) })
                .Where(row => row[1].Length > 0 && !row[0].EndsWith("verdict", StringComparison.Ordinal))
        );

    private XElement Section(StepOutcome step, JsonNode? written)
    {
        var (about, id) = (step.Step.Estimator.About, record["project"] is null ? null : step.Step.Id);
        int hidden = pictures.Count(picture => picture.Step == id && picture.Drawing is null);
        var verdicts = step.Validations.Select(validation => Verdict.Of(validation).Text);
        return Tag(
            "section",
            Tag("h2", id is null ? about.Name : $"{id}: {about.Name}"),
            Classed("p", "quiet", about.Summary + (about.Source is { } source ? $" Source: {source}" : "")),
            List(step.Result.Notes.Union(verdicts).Take(40)),
            Shown(picture => picture.Step == id),
            hidden == 0
                ? null
                : Classed("p", "quiet", $"{hidden:N0} more figures are in the folder {OutputFolder.Figures}."),
            step.Result.Tables.Where(pair =>
                    pair.Value is { RowCount: > 0 and <= 12, Columns.Length: <= 12 } && pair.Key != "contours"
                )
                .Select(pair =>
                    new[]
                    {
                        Tag("h3", pair.Key),
                        Classed(
                            "div",
                            "wide",
                            Grid(
                                pair.Value.Columns.Select(column => column.Name.Replace('_', ' ')),
                                Enumerable
                                    .Range(0, pair.Value.RowCount)
                                    .Select(row =>
                                        pair.Value.Columns.Select(column =>
                                            column.Type == ColumnType.Text
                                                ? column.Text(row) ?? ""
                                                : Show(column.Number(row), column.Name is "lon" or "lat" ? 8 : 4)
                                        )
                                    )
                            )
                        ),
                    }
                ),
            Classed(
                "div",
                "pair",
                Tag("div", Tag("h3", "Options"), Pairs(written!["options"])),
                step.Result.Summary.Count == 0 ? null : Tag("div", Tag("h3", "Summary"), Pairs(written["summary"], 4))
            )
        );
    }

    private XElement Shown(Func<Picture, bool> test) =>
        Classed(
            "div",
            "pictures",
            pictures
                .Where(picture => picture.Drawing is not null && test(picture))
                .Select(picture => Tag("figure", picture.Drawing))
        );
}
