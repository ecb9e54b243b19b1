namespace SiteAmpGeo.Geostatistics;

/// <summary>
/// Tells a tile of a map from scattered points. A tile's neighbours will come too, so a box is worth its cost even if
/// this tile, on a coast say, has few cells in it.
/// </summary>
internal static class GridStep
{
    private const int MostSteps = 128;

    /// <summary>Cells of longitude and latitude are not quite equal on the plane.</summary>
    private const double EqualWithin = 1.02;

    /// <summary>The other steps go from the end of a row to the next, or over gaps.</summary>
    private const double LeastEqualShare = 0.3;

    /// <summary>The shortest step from one target to the next, if many are that long. Otherwise null.</summary>
    public static double? Of(Targets targets, ReadOnlySpan<int> chosen)
    {
        Span<double> steps = stackalloc double[Math.Clamp(chosen.Length - 1, 0, MostSteps)];
        double shortest = double.PositiveInfinity;
        for (int i = 0; i < steps.Length; i++)
        {
            double east = targets.Easting[chosen[i + 1]] - targets.Easting[chosen[i]];
            double north = targets.Northing[chosen[i + 1]] - targets.Northing[chosen[i]];
            steps[i] = Math.Sqrt(east * east + north * north);
            shortest = Math.Min(shortest, steps[i]);
        }

        int equal = 0;
        foreach (double step in steps)
            equal += step < EqualWithin * shortest ? 1 : 0;
        return equal >= Math.Max(2, LeastEqualShare * steps.Length) ? shortest : null;
    }
}
