using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A polygon for each patch of a map, cut to the region, and the totals of each class.</summary>
internal sealed class ZoneLayers
{
    private readonly Classification classification;
    private readonly Frame frame;

    /// <summary>By class, and then from the largest.</summary>
    private readonly List<Outline> outlines;

    private readonly ILookup<int, double> patchAreasByZone;

    public ZoneLayers(ZoneMap map, RunContext context)
    {
        classification = map.Classification;
        frame = context.Frame;
        outlines = [.. Trace(map, context).OrderBy(patch => patch.Zone).ThenByDescending(patch => patch.Km2)];
        patchAreasByZone = outlines.ToLookup(patch => patch.Zone, patch => patch.Km2);
        ClassAreasKm2 = [.. classification.Zones.Select(zone => patchAreasByZone[zone].Sum())];
    }

    public int PatchCount => outlines.Count;

    public ImmutableArray<double> ClassAreasKm2 { get; }

    public Table Polygons(string title)
    {
        Column[] columns =
        [
            .. Describe([.. outlines.Select(patch => patch.Zone)]),
            new Column("area_km2", outlines.Select(patch => patch.Km2)),
        ];
        return new Table(columns, outlines.Select(patch => patch.Shape), frame, Space.Map)
        {
            Legend = new Legend(title, "zone") { Categories = classification.Categories },
        };
    }

    public Table Areas()
    {
        double totalKm2 = outlines.Sum(patch => patch.Km2);
        return new Table([
            .. Describe([.. classification.Zones]),
            new Column("patches", classification.Zones.Select(zone => patchAreasByZone[zone].Count())),
            new Column("area_km2", ClassAreasKm2),
            new Column("share", ClassAreasKm2.Select(km2 => km2 / totalKm2)),
        ]);
    }

    private static IEnumerable<Outline> Trace(ZoneMap map, RunContext context)
    {
        context.BeginStage("outlining the zones");
        var patches = new Patches(map.Classes);
        var shapes = context.Map(OutlineTracer.Trace(patches), map.Clipper.Clip);

        context.BeginStage("measuring the zones");
        double[] areasKm2 = context.Map(shapes, map.AreaKm2);
        return shapes
            .Select((shape, i) => new Outline(patches.ClassOf(i + 1), shape, areasKm2[i]))
            .Where(patch => !patch.Shape.IsEmpty);
    }

    private Column[] Describe(int[] zones) =>
        [
            new Column("zone", zones),
            new Column("label", zones.Select(zone => classification.Categories[zone - 1].Label)),
            new Column("lower", zones.Select(zone => EmptyIfOpen(classification.Lower(zone)))),
            new Column("upper", zones.Select(zone => EmptyIfOpen(classification.Upper(zone)))),
        ];

    private static double EmptyIfOpen(double bound) => double.IsFinite(bound) ? bound : double.NaN;

    private readonly record struct Outline(int Zone, Geometry Shape, double Km2);
}
