namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>A flat triangle in the Earth. Corners may coincide, which makes it a line or a point.</summary>
internal sealed record Facet(EarthVector A, EarthVector B, EarthVector C)
{
    /// <summary>In km². A smaller triangle has no direction but that of rounding.</summary>
    private const double LeastArea = 1e-9;

    /// <summary>As long as twice the area.</summary>
    public EarthVector Normal { get; } = (B - A).Cross(C - A);

    public bool HasArea => Normal.Dot(Normal) > LeastArea * LeastArea;

    public EarthVector Centre => (A + B + C) * (1.0 / 3);

    public double SquaredDistance(EarthVector site)
    {
        if (HasArea && IsInside(site, A, B) && IsInside(site, B, C) && IsInside(site, C, A))
        {
            double height = (site - A).Dot(Normal);
            return height * height / Normal.Dot(Normal);
        }

        return Math.Min(ToEdge(site, A, B), Math.Min(ToEdge(site, B, C), ToEdge(site, C, A)));
    }

    private static double ToEdge(EarthVector site, EarthVector start, EarthVector end)
    {
        var edge = end - start;
        double squaredLength = edge.Dot(edge);
        double share = squaredLength > 0 ? Math.Clamp((site - start).Dot(edge) / squaredLength, 0, 1) : 0;
        var gap = site - start - edge * share;
        return gap.Dot(gap);
    }

    private bool IsInside(EarthVector site, EarthVector start, EarthVector end) =>
        (end - start).Cross(site - start).Dot(Normal) >= 0;
}
