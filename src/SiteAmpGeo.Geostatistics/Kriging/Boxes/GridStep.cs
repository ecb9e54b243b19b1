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

    /// <summary>The shortest length that many of the steps from one target to the next have. Otherwise null.</summary>
    public static double? Of(Targets targets, ReadOnlySpan<int> chosen)
    {
        Span<double> steps = stackalloc double[Math.Clamp(chosen.Length - 1, 0, MostSteps)];
        for (int i = 0; i < steps.Length; i++)
        {
            double east = targets.Easting[chosen[i + 1]] - targets.Easting[chosen[i]];
            double north = targets.Northing[chosen[i + 1]] - targets.Northing[chosen[i]];
            steps[i] = Math.Sqrt(east * east + north * north);
        }

        steps.Sort();
        int many = Math.Max(2, (int)Math.Ceiling(LeastEqualShare * steps.Length));
        for (int first = 0; first + many <= steps.Length; first++)
        {
            if (steps[first + many - 1] < EqualWithin * steps[first])
                return steps[first];
        }

        return null;
    }
}
