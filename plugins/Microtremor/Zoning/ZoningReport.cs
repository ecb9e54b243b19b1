using NetTopologySuite.Geometries;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>The layers, note and figure of port-zoning.</summary>
internal sealed class ZoningReport(Survey survey, List<Zone> zones, double[][] differences)
{
    private const double SquareMetresPerKm2 = 1e6;

    public Result ToResult(Geometry[] polygons, Frame frame)
    {
        string[] labels = [.. zones.Select(Label)];
        return new Result
        {
            Summary = { ["zones"] = zones.Count, ["sites"] = survey.Curves.Length },
            Notes = { Describe(labels) },
            Headline = Describe(labels),
            Tables = { ["zones"] = ZoneLayer(labels, polygons, frame), ["sites"] = SiteLayer() },
            Spectra = { ["representatives"] = new Spectra(zones.Select(PlacedCurve)) },
            Figures = { ["representatives"] = RepresentativesFigure(labels) },
        };
    }

    private static string Label(Zone zone, int index)
    {
        string peak = zone is { HasClearPeak: true, Peak: { } clear }
            ? $"{Numeral.Format(clear.Frequency, 2)} Hz"
            : "no clear peak";
        return $"Zone {index + 1}: {zone.Curve.Site}, {peak}";
    }

    private string Describe(string[] labels)
    {
        var clauses = labels.Zip(zones, (label, zone) => $"{label}, {Words.Count(zone.Members.Count, "point")}");
        return string.Join("; ", clauses) + ".";
    }

    private Table ZoneLayer(string[] labels, Geometry[] polygons, Frame frame)
    {
        Column[] columns =
        [
            new("zone", Enumerable.Range(1, zones.Count)),
            new("representative", zones.Select(zone => zone.Curve.Site)),
            new("f0", zones.Select(zone => zone.Peak?.Frequency ?? double.NaN)),
            new("peak", zones.Select(zone => zone.Peak?.Height ?? double.NaN)),
            new("points", zones.Select(zone => zone.Members.Count)),
            new("greatest_difference", zones.Select(GreatestDifference)),
            new("area_km2", polygons.Select(polygon => frame.Area(polygon, Space.Plane) / SquareMetresPerKm2)),
            new("clear", zones.Select(zone => zone.HasClearPeak ? "yes" : "no")),
        ];
        Category[] categories = Array.ConvertAll(labels, label => new Category(label));
        return new Table(columns, polygons, frame, Space.Plane)
        {
            Legend = new Legend("Zones of like H/V", "zone") { Categories = categories },
        };
    }

    private double GreatestDifference(Zone zone) =>
        zone.Members.SelectMany(i => zone.Members.Select(j => differences[i][j])).Max();

    private Table SiteLayer()
    {
        int[] zoneOfPoint = Zone.IndexByPoint(zones, survey);
        int[] representatives = Array.ConvertAll(zoneOfPoint, zone => zones[zone].Representative);
        return survey.Sites.With([
            new Column("zone", zoneOfPoint.Select(zone => zone + 1)),
            new Column("representative", representatives.Select((chosen, point) => chosen == point ? "yes" : "no")),
            new Column("difference", representatives.Select((chosen, point) => differences[point][chosen])),
        ]);
    }

    private Spectrum PlacedCurve(Zone zone) =>
        zone.Curve with
        {
            Position = survey.Sites.Locations.PositionOf(zone.Representative),
        };

    private Figure RepresentativesFigure(string[] labels)
    {
        var curves = zones.Zip(labels, (zone, label) =>
            new Series(label, zone.Curve.Frequencies, zone.Curve.Amplitudes)
        );
        return SpectrumFigure.Of("The H/V that represents each zone", "H/V", [.. curves]);
    }
}
