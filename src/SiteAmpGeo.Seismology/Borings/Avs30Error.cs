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
        double reached = Math.Min(Depth, profile.Layers.Sum(layer => layer.Thickness));
        int row = Math.Max(0, (int)Math.Round(reached) - FirstTabledDepth);
        return double.Hypot(OfLayers(profile, DeviationOf), ShortLogDeviations[row]);
    }

    /// <summary>
    /// The whole error and the part of it that neighbouring holes share, each in m/s and in log10 units. The one is the
    /// other to first order, as kriging turns it back.
    /// </summary>
    public static Column[] Columns(IReadOnlyList<Profile> logs)
    {
        Column InMetresPerSecond(string name, Func<Profile, double> error) =>
            new(name, logs.Select(log => SoilIndices.Avs30(log) * Math.Log(10) * error(log)))
            {
                Quantity = new Quantity { Unit = "m/s" },
            };

        return
        [
            InMetresPerSecond("avs30_sd", Of),
            new Column("avs30_sd_log10", logs.Select(Of)),
            InMetresPerSecond("avs30_sd_shared", SharedOf),
            new Column("avs30_sd_log10_shared", logs.Select(SharedOf)),
        ];
    }

    /// <summary>
    /// By our rule, holes in like ground share the error of the relation and of the bedrock's Vs, so it does not show
    /// as scatter between them. A hole's own error is that of the soil that it did not reach.
    /// </summary>
    private static double SharedOf(Profile profile) => OfLayers(profile, SharedDeviationOf);

    private static double OfLayers(Profile profile, Func<Layer, double> deviationOf)
    {
        double seconds = 0;
        double weighted = 0;
        double metresLeft = Depth;
        foreach (var layer in profile.Layers)
        {
            double time = Math.Min(metresLeft, layer.Thickness) / layer.Vs;
            seconds += time;
            weighted += time * deviationOf(layer);
            metresLeft = Math.Max(0, metresLeft - layer.Thickness);
        }

        return Math.Sqrt(Correlation) * weighted / seconds;
    }

    private static double SharedDeviationOf(Layer layer)
    {
        double own = layer.VsSource == VsSource.EstimatedBelowSoftEnd ? BoringGround.UndrilledDeviation : 0;
        return Math.Sqrt(Math.Max(0, Math.Pow(DeviationOf(layer), 2) - own * own));
    }

    /// <summary>An estimate that comes with no deviation is given that of the default relation.</summary>
    private static double DeviationOf(Layer layer) =>
        layer.VsDeviation ?? (layer.IsVsEstimated ? VsLaw.Highway.Deviation : 0);
}
