using NetTopologySuite.Geometries;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>The earthquake: its size, its place, and how far each site is from it.</summary>
internal sealed class Scenario
{
    private readonly RectangularFault source;

    public Scenario(GroundMotionOptions options)
    {
        source = options.Source;
        Mw = options.Mw;
        DepthKm = options.DepthKm ?? source.MiddleDepthKm;
        Range = options.Model == Model.Kanno ? Kanno2006.Range : SiMidorikawa1999.Range;
        Kanno = options.Model == Model.Kanno ? new KannoChoice(options) : null;
    }

    public double Mw { get; }

    public double DepthKm { get; }

    /// <summary>What the chosen model covers.</summary>
    public ModelRange Range { get; }

    /// <summary>Null for another model.</summary>
    public KannoChoice? Kanno { get; }

    /// <summary>Evaluating it warns of whatever lies beyond the model's range.</summary>
    public Surface DistanceSurface(RunContext context)
    {
        var band = new Band("distance_km")
        {
            Title = "Distance to the source",
            Quantity = new Quantity { Unit = "km" },
        };
        return new Surface([band], at => [DistancesKm(at, context)]);
    }

    public Table SourceTable(Frame frame) =>
        new([new Column("mw", [Mw]), new Column("depth_km", [DepthKm])], [Outline()], frame, Space.Geographic);

    private double[] DistancesKm(Locations at, RunContext context)
    {
        var longitudes = at.Longitude;
        var latitudes = at.Latitude;
        var distances = new double[at.Count];
        for (int i = 0; i < distances.Length; i++)
            distances[i] = source.DistanceKm(new GeoPoint(longitudes[i], latitudes[i]));

        double farthest = distances.Where(double.IsFinite).DefaultIfEmpty().Max();
        Range.Check(Mw, DepthKm, farthest, context);
        Kanno?.WarnIfNearSource(distances, context);
        return distances;
    }

    /// <summary>The source as seen from above, where an upright fault is a line.</summary>
    private Geometry Outline()
    {
        Coordinate[] corners = [.. source.Corners.Select(corner => new Coordinate(corner.Longitude, corner.Latitude))];
        return source switch
        {
            { LengthKm: 0 } => new Point(corners[0]),
            { Dip: 90 } => new LineString(corners[..2]),
            _ => new Polygon(new LinearRing([.. corners, corners[0]])),
        };
    }
}
