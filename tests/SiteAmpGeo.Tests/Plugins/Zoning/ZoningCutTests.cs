using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using SiteAmpGeo.Plugins.Zoning;

namespace SiteAmpGeo.Tests;

/// <summary>The short cuts by which zones are cut to a region, against one plain overlay of the whole.</summary>
public class ZoningCutTests
{
    [Fact]
    public void ACrop_IsThePolygonWithinTheBox()
    {
        var random = new Random(1);
        var island = Island(random);
        double Anywhere() => 200_000 * random.NextDouble();

        for (int trial = 0; trial < 150; trial++)
        {
            var box = new Envelope(new Coordinate(Anywhere(), Anywhere()));
            box.ExpandBy(Anywhere() / 5, Anywhere() / 5);

            var cropped = GeometryFactory.Default.CreateMultiPolygon([.. BoxCrop.Of(island, box)]);

            var expected = Intersection(island, GeometryFactory.Default.ToGeometry(box));
            Assert.Equal(expected.Area, cropped.Area, tolerance: 0.01);
            Assert.Equal(expected.Length, cropped.Length, tolerance: 1e-6);
        }
    }

    [Fact]
    public void ACrop_WhoseEdgeRunsThroughVertices_KeepsAllThatIsInTheBox()
    {
        var random = new Random(2);
        var noise = new CellMap(12, 12, (_, _) => random.NextDouble());
        var shape = (Polygon)noise.Zone(noise.Options with { Breaks = [0.75] }).Tables["zones"].Geometry![0]!.Reverse();
        double AnyEdge() => CellMap.CellSize / 2 * random.Next(-1, 26);

        for (int trial = 0; trial < 200; trial++)
        {
            var box = new Envelope(new Coordinate(AnyEdge(), AnyEdge()));
            box.ExpandBy(CellMap.CellSize / 2 * random.Next(1, 8));
            var window = GeometryFactory.Default.ToGeometry(box);

            double kept = BoxCrop.Of(shape, box).Sum(piece => Intersection(piece, window).Area);

            Assert.Equal(Intersection(shape, window).Area, kept, tolerance: 0.01);
        }
    }

    [Fact]
    public void AZoneWithThousandsOfHoles_IsCutAsAWhole()
    {
        var random = new Random(3);
        var island = Island(random);
        var map = new CellMap(200, 200, (_, _) => random.NextDouble() < 0.25 ? double.NaN : 0);
        var options = map.Options with { Breaks = [1] };
        var whole = (Polygon)map.Zone(options).Tables["zones"].Geometry![0]!;

        // Each cell is mapped, so that it is the region's edge that cuts the zone, through its holes.
        var context = new RunContext { Grid = map.Grid };
        using var cells = new SurfaceCells(options.Surface, keepsDeviations: false, map.Grid, context);
        var zones = new ZoneLayers(new ZoneMap(cells, options, new RunContext { Region = island }), context);

        var table = zones.Polygons("Zones");
        var expected = Intersection(whole, island);
        Assert.True(whole.NumPoints > 25_000);
        Assert.True(whole.IsValid);
        Assert.True(expected.NumGeometries > 1);
        Assert.True(expected.Normalized().EqualsExact(table.Geometry![0]!.Normalized()));
        Near.Relative(expected.Area / 1e6, table.Numbers("area_km2")[0], 1e-12);
    }

    private static Geometry Intersection(Geometry shape, Geometry other) =>
        OverlayNGRobust.Overlay(shape, other, SpatialFunction.Intersection);

    /// <summary>A ragged island 200 km across with three lakes, whose coast runs clockwise.</summary>
    private static Polygon Island(Random random)
    {
        LinearRing Ragged(double x, double y, double radius, int turn)
        {
            const int Vertices = 120;
            var points = new Coordinate[Vertices];
            for (int i = 0; i < Vertices; i++)
            {
                var (sin, cos) = Math.SinCos(turn * Math.Tau * i / Vertices);
                double reach = radius * (0.9 + 0.1 * random.NextDouble());
                points[i] = new Coordinate(x + reach * cos, y + reach * sin);
            }

            return new LinearRing([.. points, points[0]]);
        }

        LinearRing[] lakes = [Ragged(7e4, 8e4, 2e4, 1), Ragged(13e4, 12e4, 5e3, 1), Ragged(1e5, 15e4, 300, 1)];
        return new Polygon(Ragged(1e5, 1e5, 99e3, turn: -1), lakes);
    }
}
