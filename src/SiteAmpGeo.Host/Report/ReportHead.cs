using System.Xml.Linq;
using static SiteAmpGeo.Host.Html;

namespace SiteAmpGeo.Host;

/// <summary>What the report opens with, beside its map: the verdict, the area of each zone, and the warnings.</summary>
internal sealed class ReportHead(RunOutcome outcome)
{
    private const string Area = "area_km2";

    /// <summary>The steps' answers, and how their maps validate. Null if there are none.</summary>
    public ReportPart? Verdicts()
    {
        Remark[] verdicts =
        [
            .. outcome.Steps.SelectMany(ValidationsOf),
            .. outcome.Comparisons.Select(comparison => new Remark(comparison.Text)),
            .. outcome.Steps.SelectMany(HeadlineOf),
        ];
        return Listing("verdict", Language.Show("Verdict"), verdicts);
    }

    /// <summary>Null if no step made zones.</summary>
    public ReportPart? ZoneAreas()
    {
        XElement[] tables = [.. outcome.Steps.Select(AreasOf).OfType<XElement>()];
        return tables.Length == 0 ? null : new ReportPart("zones", Language.Show("Area of each zone"), tables);
    }

    public ReportPart? Warnings() => Listing("warnings", Language.Show("Warnings"), outcome.MergedWarnings);

    public ReportPart? Caveats() => Listing("caveats", Language.Show("Assumed or left out"), outcome.Caveats);

    private static IEnumerable<Remark> ValidationsOf(StepOutcome done) =>
        done.Validations.Select(validation => Remark.Of(done.Step, Verdict.Of(validation).Text));

    private static IEnumerable<Remark> HeadlineOf(StepOutcome done) =>
        done.Result.Headline is { } headline ? [Remark.Of(done.Step, headline)] : [];

    private static ReportPart? Listing(string anchor, string title, IEnumerable<Remark> remarks) =>
        Bullets(remarks.Select(remark => remark.Shown)) is { } list ? new ReportPart(anchor, title, list) : null;

    /// <summary>A map's zones have many patches, and a table of totals. A port's have one row each.</summary>
    private static XElement? AreasOf(StepOutcome done)
    {
        var tables = done.Result.Tables;
        if (!tables.TryGetValue("zones", out var zones) || zones.Legend is not { } legend)
            return null;

        var totals = tables.TryGetValue("zone_areas", out var summed) ? summed : zones;
        if (totals.RowCount != legend.Categories.Count || totals.Find(Area) is not { Type: not ColumnType.Text })
            return null;

        var areas = totals.Numbers(Area);
        var rows = legend.Categories.Zip(areas, (zone, km2) => RowOf(zone, km2, areas.Sum()));
        string[] header = [Language.Show("Zone"), Language.Show("Area (km²)"), Language.Show("Share")];
        var table = TableOf(header, rows);
        table.AddFirst(Tag("caption", Remark.Of(done.Step, legend.Title).Shown));
        return table;
    }

    private static string[] RowOf(Category zone, double km2, double totalKm2) =>
        [Language.Show(zone.Label), ReportTables.OfNumber(km2), totalKm2 > 0 ? $"{km2 / totalKm2:0.0%}" : ""];
}
