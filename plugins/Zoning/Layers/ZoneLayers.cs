using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Plugins.Zoning;

/// <summary>A polygon for each patch of a map, cut to the region, and the totals of each class.</summary>
internal sealed class ZoneLayers
{
    private readonly Classification classification;
    private readonly Frame frame;

    /// <summary>By class, and then from the largest.</summary>
    private readonly LazyList<ShapeRow> rows;

    private readonly LazyShapeList shapes;
    private readonly int[] classPatches;
    private readonly double totalKm2;

    public ZoneLayers(ZoneMap map, RunContext context)
    {
        classification = map.Classification;
        frame = context.Frame;
        (rows, shapes) = Trace(map, context);

        classPatches = new int[classification.Count];
        var classKm2 = new double[classification.Count];
        foreach (var row in rows)
        {
            classPatches[row.Group - 1]++;
            classKm2[row.Group - 1] += row.Km2;
            totalKm2 += row.Km2;
        }

        ClassAreasKm2 = [.. classKm2];
    }

    public int PatchCount => rows.Count;

    public ImmutableArray<double> ClassAreasKm2 { get; }

    public Table Polygons(string title)
    {
        Column[] columns =
        [
            .. Describe(rows.Count, row => rows[row].Group),
            new Column("area_km2", new LazyList<double>(rows.Count, row => rows[row].Km2)),
        ];
        return new Table(columns, shapes, frame, Space.Map)
        {
            Legend = new Legend(title, "zone") { Categories = classification.Categories },
        };
    }

    public Table Areas() =>
        new([
            .. Describe(classification.Count, row => row + 1),
            new Column("patches", classPatches),
            new Column("area_km2", ClassAreasKm2),
            new Column("share", ClassAreasKm2.Select(km2 => km2 / totalKm2)),
        ]);

    private static (LazyList<ShapeRow>, LazyShapeList) Trace(ZoneMap map, RunContext context)
    {
        using var outlines = OutlineTracer.Trace(map.Classes, context);

        context.BeginStage("measuring the zones");
        using var zones = new ShapeRows(context);
        context.For(outlines.Count, index =>
        {
            int patch = index + 1;
            var outline = outlines.Of(patch);
            var (pieces, km2) = ZoneShape.Of(outline, outlines, map);
            if (pieces.Count > 0)
                zones.Add(new ShapeRow(outline.Zone, patch, km2, zones.Shapes.AddPolygons(pieces)));
        });
        return zones.InOrder(OgcGeometryType.MultiPolygon);
    }

    private Column[] Describe(int count, Func<int, int> zoneOf) =>
        [
            new Column("zone", new LazyList<int>(count, zoneOf)),
            new Column("label", new LazyList<string?>(count, row => classification.Categories[zoneOf(row) - 1].Label)),
            new Column("lower", new LazyList<double>(count, row => EmptyIfOpen(classification.Lower(zoneOf(row))))),
            new Column("upper", new LazyList<double>(count, row => EmptyIfOpen(classification.Upper(zoneOf(row))))),
        ];

    private static double EmptyIfOpen(double bound) => double.IsFinite(bound) ? bound : double.NaN;
}
