using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Where an earthquake breaks: a point, a rectangle, planes, or a grid of points. Thread-safe.</summary>
internal sealed class Fault
{
    private readonly Lazy<FacetTree> facets;

    public Fault(IReadOnlyList<FaultPlane> planes, IReadOnlyList<FaultCorner> grid)
    {
        Planes = planes;
        Grid = grid;
        TopKm = Corners.Min(corner => corner.DepthKm);
        BottomKm = Corners.Max(corner => corner.DepthKm);
        facets = new Lazy<FacetTree>(() => new FacetTree(Facets()));
    }

    public Fault(RectangularFault rectangle)
        : this([FaultPlane.Of(rectangle)], []) => Rectangle = rectangle;

    public IReadOnlyList<FaultPlane> Planes { get; }

    /// <summary>Points with nothing between them.</summary>
    public IReadOnlyList<FaultCorner> Grid { get; }

    /// <summary>Set if the whole fault is one that was given by its strike, dip and size, or is a point.</summary>
    public RectangularFault? Rectangle { get; }

    public bool IsPoint => Rectangle is { LengthKm: 0 };

    public IEnumerable<FaultCorner> Corners => Planes.SelectMany(plane => plane.Corners).Concat(Grid);

    public double TopKm { get; }

    public double BottomKm { get; }

    public double MiddleDepthKm => Rectangle?.MiddleDepthKm ?? (TopKm + BottomKm) / 2;

    /// <summary>Above the mean of its corners.</summary>
    public GeoPoint Middle => Corners.Select(corner => corner.Vector).Aggregate((sum, next) => sum + next).Above;

    public static Fault AtPoint(GeoPoint epicentre, double depthKm) =>
        new(new RectangularFault(epicentre, Strike: 0, Dip: 90, LengthKm: 0, WidthKm: 0, depthKm));

    /// <summary>The shortest distance to it from a place on the surface. NaN if the place is unknown.</summary>
    public double DistanceKm(GeoPoint site)
    {
        if (Rectangle is not null)
            return Rectangle.DistanceKm(site);
        return double.IsNaN(site.Longitude) ? double.NaN : facets.Value.Nearest(EarthVector.Of(site)).Km;
    }

    private IEnumerable<Facet> Facets()
    {
        var ofPlanes = Planes.SelectMany(plane => plane.Quads).SelectMany(quad => quad.Facets());
        return ofPlanes.Concat(Grid.Select(point => new Facet(point.Vector, point.Vector, point.Vector)));
    }
}
