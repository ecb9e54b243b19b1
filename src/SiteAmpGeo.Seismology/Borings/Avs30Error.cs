namespace SiteAmpGeo.Seismology;

/// <summary>The standard deviation of a log's log10 AVS30.</summary>
public static class Avs30Error
{
    /// <summary>
    /// The share of a layer's squared error that stays in its hole's mean Vs, as if it were common to all the layers.
    /// It was measured with the highway bridge relation on nine K-NET logs.
    /// </summary>
    internal const double Correlation = 0.6;

    private const double Depth = 30;
    private const int FirstTabledDepth = 5;

    /// <summary>Boore, Thompson and Cadet (2011): the scatter of AVS30 as estimated from 5, 6, ... 30 m.</summary>
    private static readonly double[] ShortLogDeviations =
    [
        .. new[] { 0.119, 0.111, 0.103, 0.097, 0.090, 0.084, 0.078, 0.072, 0.067, 0.062, 0.056, 0.052, 0.047 },
        .. new[] { 0.043, 0.038, 0.035, 0.030, 0.027, 0.023, 0.019, 0.016, 0.013, 0.009, 0.006, 0.003, 0 },
    ];

    /// <summary>
    /// Each estimated layer adds its deviation by its share of the travel time, so that cutting a layer in two changes
    /// nothing. A measured Vs counts as exact, and a log that ends above 30 m adds the error of that.
    /// </summary>
    public static double Of(Profile profile)
    {
        double seconds = 0;
        double weighted = 0;
        double metresLeft = Depth;
        foreach (var layer in profile.Layers)
        {
            double time = Math.Min(metresLeft, layer.Thickness) / layer.Vs;
            seconds += time;
            weighted += time * DeviationOf(layer);
            metresLeft = Math.Max(0, metresLeft - layer.Thickness);
        }

        int row = Math.Max(0, (int)Math.Round(Depth - metresLeft) - FirstTabledDepth);
        return double.Hypot(Math.Sqrt(Correlation) * weighted / seconds, ShortLogDeviations[row]);
    }

    /// <summary>An estimate that comes with no deviation is given that of the default relation.</summary>
    private static double DeviationOf(Layer layer) =>
        layer.VsDeviation ?? (layer.IsVsEstimated ? VsLaw.Highway.Deviation : 0);
}
