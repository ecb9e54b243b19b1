using NetTopologySuite.Algorithm;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>A row of quadrilaterals along the strike: each corner of the top edge has one below it.</summary>
internal sealed record FaultPlane(FaultCorner[] Top, FaultCorner[] Bottom)
{
    public IEnumerable<FaultCorner> Corners => Top.Concat(Bottom);

    public IEnumerable<FaultQuad> Quads =>
        Enumerable
            .Range(1, Top.Length - 1)
            .Select(i => new FaultQuad(Top[i - 1].Vector, Top[i].Vector, Bottom[i].Vector, Bottom[i - 1].Vector));

    public static FaultPlane Of(RectangularFault rectangle)
    {
        GeoPoint[] above = [.. rectangle.Corners];
        return new FaultPlane(
            [new(above[0], rectangle.TopKm), new(above[1], rectangle.TopKm)],
            [new(above[3], rectangle.BottomKm), new(above[2], rectangle.BottomKm)]
        );
    }

    /// <summary>Joins the points that lie at equal shares of each edge's length, as OpenQuake does.</summary>
    public static FaultPlane Between(FaultCorner[] top, FaultCorner[] bottom)
    {
        const int ShareDigits = 6;
        double[] ofTop = SharesAlong(top);
        double[] ofBottom = SharesAlong(bottom);
        double[] shares =
        [
            .. ofTop.Concat(ofBottom).Append(1).DistinctBy(share => Math.Round(share, ShareDigits)).Order(),
        ];
        return new FaultPlane(
            Array.ConvertAll(shares, share => At(share, top, ofTop)),
            Array.ConvertAll(shares, share => At(share, bottom, ofBottom))
        );
    }

    /// <summary>Why it is no fault plane, with the cure. Null if it is one.</summary>
    public string? Defect()
    {
        int twisted = Quads.ToList().FindIndex(quad => quad.CrossesItself);
        if (twisted >= 0)
        {
            return $"crosses itself like a bow-tie near {Show(Top[twisted])}: its corners are out of order. "
                + "List them round the plane, along the top edge and then back along the bottom edge.";
        }

        if (Loop() is { } crossing)
            return $"crosses itself near {Show(crossing)}: its top edge makes a loop. Put its points in order.";
        return Quads.Any(quad => quad.HasArea) ? null : "has no area: its corners lie on one line. Check them.";
    }

    private static string Show(FaultCorner corner) => $"{corner.Place.Longitude:0.###},{corner.Place.Latitude:0.###}";

    private static double[] SharesAlong(FaultCorner[] edge)
    {
        var km = new double[edge.Length];
        for (int i = 1; i < edge.Length; i++)
            km[i] = km[i - 1] + edge[i - 1].KmTo(edge[i]);
        return km[^1] > 0 ? Array.ConvertAll(km, along => along / km[^1]) : km;
    }

    private static FaultCorner At(double share, FaultCorner[] edge, double[] shares)
    {
        int next = Array.FindIndex(shares, other => other > share);
        if (next < 0)
            return edge[^1];

        double part = (share - shares[next - 1]) / (shares[next] - shares[next - 1]);
        return part == 0 ? edge[next - 1] : edge[next - 1].Toward(edge[next], part);
    }

    /// <summary>Where the top edge crosses itself as seen from above, if it does.</summary>
    private FaultCorner? Loop()
    {
        var points = Array.ConvertAll(Top, corner => corner.InPlan);
        var crossing = new RobustLineIntersector();
        for (int i = 1; i < points.Length; i++)
        {
            for (int j = i + 2; j < points.Length; j++)
            {
                crossing.ComputeIntersection(points[i - 1], points[i], points[j - 1], points[j]);
                if (crossing.IsProper)
                    return Top[i];
            }
        }

        return null;
    }
}
