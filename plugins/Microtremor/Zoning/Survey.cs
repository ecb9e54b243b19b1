using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Microtremor;

/// <summary>The points of a microtremor survey that lie in a port.</summary>
/// <param name="Curves">Each point's H/V.</param>
/// <param name="Sites">Each point's row, with its place.</param>
/// <param name="Outline">The port, in the plane.</param>
internal sealed record Survey(Spectrum[] Curves, Table Sites, Geometry Outline)
{
    private const int MaxPoints = 2000;
    private const int MarginMetres = 200;

    public static Survey From(PortZoningOptions options, RunContext context)
    {
        Spectrum[] curves = [.. options.Hv.OfKind(CurveKind.Hv, "hv").ByName().Values];
        var sites = PlacesOf(curves, options.Sites, context);
        var outline = OverlayNGRobust.Union(OutlineParts(options.Outline, context));

        var survey = new Survey(curves, sites, outline).WithoutFarPoints(context);
        int count = survey.Curves.Length;
        BadInputException.ThrowIf(
            count < 2 || count > MaxPoints,
            "hv",
            $"{options.Hv.Source} has {Words.Count(count, "curve")} within the outline, "
                + $"but zoning takes from 2 to {MaxPoints:N0}. Check that both are of one port."
        );
        return survey;
    }

    private static Table PlacesOf(Spectrum[] curves, Table? listed, RunContext context)
    {
        var sites = SiteNames.Layer([.. curves.Select(curve => (curve.Site, curve.Position))], listed, context);
        var unplaced = curves.Where((_, i) => !sites.Locations.IsKnown(i)).Select(curve => curve.Site).ToList();
        BadInputException.ThrowIf(
            unplaced.Count > 0,
            "sites",
            $"There are no coordinates for {Words.Some(unplaced)}. Give a table of the points as sites."
        );
        return sites;
    }

    private static List<Geometry> OutlineParts(Table? layer, RunContext context)
    {
        if (layer is null)
        {
            BadInputException.ThrowIf(
                context.Region is null,
                "outline",
                "Give the port's outline, as outline or as the run's region."
            );
            return [context.Frame.Convert(Space.Map, Space.Plane, context.Region)];
        }

        var shapes = layer.Geometry ?? [];
        var polygons = shapes.OfType<Geometry>().Where(shape => shape is IPolygonal).ToList();
        BadInputException.ThrowIf(
            polygons.Count == 0,
            "outline",
            $"{layer.Source} has no polygons. Give a polygon layer."
        );
        return polygons;
    }

    /// <summary>A survey often takes in the reference station, which must not come to stand for a zone.</summary>
    private Survey WithoutFarPoints(RunContext context)
    {
        List<int> near = [];
        List<string> farSites = [];
        for (int i = 0; i < Curves.Length; i++)
        {
            var point = new Point(Sites.Locations.Easting[i], Sites.Locations.Northing[i]);
            if (Outline.IsWithinDistance(point, MarginMetres))
                near.Add(i);
            else
                farSites.Add(Curves[i].Site);
        }

        context.WarnOf(farSites, $"A point is over {MarginMetres} m outside the outline, and is left out");
        return new Survey([.. near.Select(i => Curves[i])], Sites.Rows(near), Outline);
    }
}
