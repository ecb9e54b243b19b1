using System.Text.Json.Nodes;
using System.Xml.Linq;
using static SiteAmpGeo.Host.Html;

namespace SiteAmpGeo.Host;

/// <summary>One step in the report: its findings, pictures, small tables, options and summary.</summary>
/// <param name="done">The step.</param>
/// <param name="recorded">Its entry in run.json.</param>
/// <param name="pictures">Its own.</param>
internal sealed class StepSection(StepOutcome done, JsonNode recorded, IReadOnlyList<Picture> pictures)
{
    private const int MaxFindings = 40;

    /// <summary>A table with more rows or columns is left to its file.</summary>
    private const int MaxTableSide = 12;

    private readonly Result result = done.Result;

    public ReportPart ToPart(string anchor)
    {
        var estimator = done.Step.Estimator;
        string title = done.Step.ProjectId is { } id ? $"{id}: {estimator.Name}" : estimator.Name;
        return new ReportPart(
            anchor,
            title,
            Quiet(estimator.SummaryWithSource),
            Findings(),
            Gallery(pictures),
            FiguresLeftOut(),
            SmallTables(),
            OptionsAndSummary()
        );
    }

    private XElement? Findings()
    {
        // The verdicts stand at the head of the report.
        var verdicts = done.Validations.Select(validation => Verdict.Of(validation).Text);
        List<string> notes = [.. result.Notes.Except(verdicts)];
        var shown = notes.Take(MaxFindings);
        if (notes.Count > MaxFindings)
            shown = shown.Append($"{Manifest.FileName} has {notes.Count - MaxFindings:N0} more of these findings.");
        return Bullets(shown.Select(Language.Show));
    }

    private XElement? FiguresLeftOut()
    {
        int hidden = pictures.Count(picture => picture.Drawing is null);
        return hidden == 0 ? null : Quiet($"The folder {OutputFolder.Figures} has {hidden:N0} more of these figures.");
    }

    private IEnumerable<XElement> SmallTables()
    {
        foreach (var (name, table) in result.Tables)
        {
            bool fits = table is { RowCount: > 0 and <= MaxTableSide, Columns.Length: <= MaxTableSide };
            if (fits && name != "contours")
                yield return Classed("div", "wide", Tag("h3", name), ReportTables.OfResult(table));
        }
    }

    private XElement OptionsAndSummary()
    {
        var options = Tag("div", Tag("h3", Language.Show("Options")), ReportTables.OfOptions(recorded["options"]!));
        if (result.Summary.Count == 0)
            return Classed("div", "pair", options);

        var summary = Tag("div", Tag("h3", Language.Show("Summary")), ReportTables.OfSummary(recorded["summary"]!));
        return Classed("div", "pair", options, summary);
    }
}
