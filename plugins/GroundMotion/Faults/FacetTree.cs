namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>
/// Finds the nearest of many facets. They are halved again and again, and each half has a box that lies along its
/// facets, so that a dipping plane's box is thin and few need be tried. Thread-safe.
/// </summary>
internal sealed class FacetTree
{
    private const int MostInLeaf = 2;

    private readonly (int Index, Facet Facet)[] leaf = [];
    private readonly (FacetTree First, FacetTree Second)? halves;
    private readonly Slab[] box;

    public FacetTree(IEnumerable<Facet> facets)
        : this(facets.Index().ToArray()) { }

    private FacetTree((int Index, Facet Facet)[] items)
    {
        EarthVector[] corners = [.. items.SelectMany(item => new[] { item.Facet.A, item.Facet.B, item.Facet.C })];
        box = Array.ConvertAll(AxesOf(items[items.Length / 2].Facet), axis => Slab.Round(corners, axis));
        if (items.Length <= MostInLeaf)
        {
            leaf = items;
            return;
        }

        var longest = box.MaxBy(slab => slab.Most - slab.Least).Axis;
        var sorted = items.OrderBy(item => item.Facet.Centre.Dot(longest)).ToArray();
        int middle = sorted.Length / 2;
        halves = (new FacetTree(sorted[..middle]), new FacetTree(sorted[middle..]));
    }

    /// <summary>The nearest facet's place in the list, and the straight distance to it.</summary>
    public (int Index, double Km) Nearest(EarthVector site)
    {
        var best = (Index: 0, Squared: double.PositiveInfinity);
        Search(site, ref best);
        return (best.Index, Math.Sqrt(best.Squared));
    }

    /// <summary>Three at right angles: along its first edge, across it, and off its plane.</summary>
    private static EarthVector[] AxesOf(Facet facet)
    {
        var off = facet.HasArea ? facet.Normal.Unit : facet.A.Unit;
        EarthVector[] guides = [facet.B - facet.A, new(0, 0, 1), new(1, 0, 0)];
        var across = guides.Select(off.Cross).First(step => step.Length > 1e-6).Unit;
        return [across.Cross(off), across, off];
    }

    private void Search(EarthVector site, ref (int Index, double Squared) best)
    {
        foreach (var (index, facet) in leaf)
        {
            double squared = facet.SquaredDistance(site);
            if (squared < best.Squared)
                best = (index, squared);
        }

        if (halves is not var (near, far))
            return;

        double toNear = near.SquaredDistanceToBox(site);
        double toFar = far.SquaredDistanceToBox(site);
        if (toFar < toNear)
            (near, far, toNear, toFar) = (far, near, toFar, toNear);

        if (toNear < best.Squared)
            near.Search(site, ref best);
        if (toFar < best.Squared)
            far.Search(site, ref best);
    }

    private double SquaredDistanceToBox(EarthVector site) =>
        box[0].SquaredDistance(site) + box[1].SquaredDistance(site) + box[2].SquaredDistance(site);

    /// <summary>The space between two opposite faces of a box.</summary>
    private readonly record struct Slab(EarthVector Axis, double Least, double Most)
    {
        public static Slab Round(EarthVector[] corners, EarthVector axis) =>
            new(axis, corners.Min(axis.Dot), corners.Max(axis.Dot));

        public double SquaredDistance(EarthVector site)
        {
            double along = Axis.Dot(site);
            double gap = along - double.ClampNative(along, Least, Most);
            return gap * gap;
        }
    }
}
