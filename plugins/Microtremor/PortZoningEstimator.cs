using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Triangulate;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

internal sealed record PortZoningOptions : ICheckedOptions
{
    [Option("The H/V curves of the survey's points.")]
    public required Spectra Hv { get; init; }

    [Option("A table with the points' places, matched by name, if the curves have none.")]
    public Table? Sites { get; init; }

    [Option("The port's outline. The run's region by default.")]
    public Table? Outline { get; init; }

    [Option(
        "The most that two curves of a zone may differ, as the root mean square of log10 H/V. 0.15 by default.",
        Positive = true,
        Max = 2
    )]
    public double? Tolerance { get; init; }

    [Option("Instead of a tolerance: how many zones there are to be.", Min = 1, Max = 100)]
    public int? Zones { get; init; }

    [Option("The frequencies over which curves are compared, in Hz.")]
    public FrequencyBand Band { get; init; } = new(0.2, 5);

    public void Check() =>
        BadInputException.ThrowIf(
            Tolerance is not null && Zones is not null,
            "zones",
            "Give tolerance or zones, not both."
        );
}

[Estimator("port-zoning", "Divide a port into zones whose microtremor H/V curves are alike.")]
[Output("zones", ValueKind.Table, "Each zone's polygon: the ground that is nearest to its points.")]
[Output("sites", ValueKind.Table, "The points, with their zone and how far their curve is from its representative's.")]
[Output("representatives", ValueKind.Spectra, "For each zone, the curve of the point that is most like the others.")]
internal sealed class PortZoningEstimator : IEstimator<PortZoningOptions>
{
    private const int MaxPoints = 2000,
        MarginMetres = 200;

    public Result Run(PortZoningOptions options, RunContext context)
    {
        Spectrum[] curves = [.. options.Hv.Spanning(SpectrumSpan.Other, "hv").ByName().Values];
        var sites = SiteNames.Layer([.. curves.Select(curve => (curve.Site, curve.Position))], options.Sites, context);
        var unplaced = curves.Where((_, i) => !sites.Locations.IsKnown(i)).Select(curve => curve.Site).ToList();
        BadInputException.ThrowIf(
            unplaced.Count > 0,
            "sites",
            $"There are no coordinates for {Words.Some(unplaced)}. Give a table of the points as sites."
        );

        // A survey often takes in the reference station, which must not come to stand for a zone.
        var outline = OutlineOf(options, context);
        var near = Enumerable
            .Range(0, curves.Length)
            .ToLookup(i =>
                outline.IsWithinDistance(
                    new Point(sites.Locations.Easting[i], sites.Locations.Northing[i]),
                    MarginMetres
                )
            );
        context.WarnOf(
            near[false].Select(i => curves[i].Site),
            $"A point is over {MarginMetres} m outside the outline, and is left out"
        );
        (curves, sites) = ([.. near[true].Select(i => curves[i])], sites.Rows([.. near[true]]));
        BadInputException.ThrowIf(
            curves.Length is < 2 or > MaxPoints,
            "hv",
            $"{options.Hv.Source} has {Words.Count(curves.Length, "curve")} within the outline, but zoning takes from 2 to {MaxPoints:N0}. Check that both are of one port."
        );
        double[][] shapes = Array.ConvertAll(curves, curve => HvCurve.Shape(curve, options.Band));
        var brief = curves.Where((_, i) => shapes[i].Any(double.IsNaN)).Select(curve => curve.Site).ToList();
        BadInputException.ThrowIf(
            brief.Count > 0,
            "band",
            $"{options.Hv.Source}: the curve of {Words.Some(brief)} does not cover {options.Band.Low} to {options.Band.High} Hz. Give a narrower band."
        );

        double[][] apart = context.Map(shapes, shape =>
            Array.ConvertAll(shapes, other => HvCurve.Difference(shape, other))
        );
        var zones = CompleteLinkage
            .Groups(
                apart,
                options.Zones ?? 1,
                options.Zones is null ? options.Tolerance ?? HvCurve.Alike : double.PositiveInfinity
            )
            .Select(members =>
                (Members: members, Chosen: members.MinBy(i => members.Sum(j => apart[i][j] * apart[i][j])))
            )
            .Select(zone => (zone.Members, zone.Chosen, Peak: HvCurve.Summit(curves[zone.Chosen], options.Band)))
            .OrderBy(zone => zone.Peak?.Frequency ?? double.PositiveInfinity)
            .ToList();
        int[] zoneOf = [.. curves.Select((_, i) => zones.FindIndex(zone => zone.Members.Contains(i)))];
        context.WarnOf(
            zones.Where(zone => zone.Members.Count == 1).Select(zone => curves[zone.Chosen].Site),
            "A point is like no other, and is a zone alone. Check its record, or survey more around it"
        );

        Category[] labels =
        [
            .. zones.Select(
                (zone, k) =>
                    new Category(
                        $"Zone {k + 1}: {curves[zone.Chosen].Site}, {(zone.Peak is { } peak ? $"{Numeral.Format(peak.Frequency, 2)} Hz" : "no peak")}"
                    )
            ),
        ];
        var polygons = Polygons(sites.Locations, zoneOf, zones.Count, outline, context);
        var result = new Result
        {
            Summary = { ["zones"] = zones.Count, ["sites"] = curves.Length },
            Notes =
            {
                $"{string.Join("; ", labels.Zip(zones, (label, zone) => $"{label.Label}, {Words.Count(zone.Members.Count, "point")}"))}.",
            },
        };
        result.Tables["zones"] = new Table(
            [
                new Column("zone", Enumerable.Range(1, zones.Count)),
                new Column("representative", zones.Select(zone => curves[zone.Chosen].Site)),
                new Column("f0", zones.Select(zone => zone.Peak?.Frequency ?? double.NaN)),
                new Column("peak", zones.Select(zone => zone.Peak?.Height ?? double.NaN)),
                new Column("points", zones.Select(zone => zone.Members.Count)),
                new Column(
                    "greatest_difference",
                    zones.Select(zone => zone.Members.Max(i => zone.Members.Max(j => apart[i][j])))
                ),
                new Column("area_km2", polygons.Select(shape => context.Frame.Area(shape, Space.Plane) / 1e6)),
            ],
            polygons,
            context.Frame,
            Space.Plane
        )
        {
            Legend = new Legend("Zones of like H/V", "zone") { Categories = labels },
        };
        result.Tables["sites"] = sites.With([
            new Column("zone", zoneOf.Select(zone => zone + 1)),
            new Column("representative", zoneOf.Select((zone, i) => zones[zone].Chosen == i ? "yes" : "no")),
            new Column("difference", zoneOf.Select((zone, i) => apart[i][zones[zone].Chosen])),
        ]);
        result.Spectra["representatives"] = new Spectra(
            zones.Select(zone => curves[zone.Chosen] with { Position = sites.Locations.PositionOf(zone.Chosen) })
        );
        result.Figures["representatives"] = SpectrumFigure.Of(
            "The H/V that represents each zone",
            "H/V",
            [
                .. zones.Zip(labels, (zone, label) =>
                    new Series(label.Label, curves[zone.Chosen].Frequencies, curves[zone.Chosen].Amplitudes)
                ),
            ]
        );
        return result;
    }

    private static Geometry OutlineOf(PortZoningOptions options, RunContext context)
    {
        var parts =
            options.Outline is { } table
                ? table.Geometry?.OfType<Geometry>().Where(shape => shape is IPolygonal).ToList() ?? []
            : context.Region is { } region ? [context.Frame.Convert(Space.Map, Space.Plane, region)]
            : [];
        BadInputException.ThrowIf(
            parts.Count == 0,
            "outline",
            options.Outline is null
                ? "Give the port's outline, as outline or as the run's region."
                : $"{options.Outline.Source} has no polygons. Give a polygon layer."
        );
        return OverlayNGRobust.Union(parts);
    }

    /// <summary>Each zone is the Voronoi cells of its points, within the outline.</summary>
    private static Geometry[] Polygons(Locations at, int[] zoneOf, int count, Geometry outline, RunContext context)
    {
        var owners = at
            .Easting.Zip(at.Northing, (x, y) => new Coordinate(Math.Round(x, 2), Math.Round(y, 2)))
            .Zip(zoneOf)
            .ToLookup(pair => pair.First, pair => pair.Second);
        BadInputException.ThrowIf(
            owners.Count < 2,
            "sites",
            "All the points are at one place. Check their coordinates."
        );
        if (owners.Any(place => place.Distinct().Count() > 1))
        {
            context.Warn(
                "Two points at one place are in different zones. The ground around it goes to the first one's."
            );
        }

        var builder = new VoronoiDiagramBuilder { ClipEnvelope = outline.EnvelopeInternal };
        builder.SetSites([.. owners.Select(place => place.Key)]);
        var cells = builder
            .GetDiagram(outline.Factory)
            .Geometries.ToLookup(cell => owners[(Coordinate)cell.UserData].First(), GeometryFixer.Fix);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(zone =>
                    outline.Factory.BuildGeometry(
                        !cells.Contains(zone)
                            ? []
                            : PolygonExtracter.GetPolygons(
                                OverlayNGRobust.Overlay(
                                    OverlayNGRobust.Union(cells[zone].ToList()),
                                    outline,
                                    NetTopologySuite.Operation.Overlay.SpatialFunction.Intersection
                                )
                            )
                    )
                ),
        ];
    }
}
