namespace SiteAmpGeo.Seismology;

/// <summary>The indices of shallow ground in Fujikawa and Sugito, section 2.</summary>
public static class SoilIndices
{
    private const double RoundingMetres = 1e-6;

    // Equation 1: Sn = SnScale ∫ exp(-DecayPerBlow N(x)) exp(-DecayPerMetre x) dx - SnOffset.
    private const double SnScale = 0.264;
    private const double DecayPerBlow = 0.04;
    private const double DecayPerMetre = 0.14;
    private const double SnOffset = 0.883;

    /// <summary>Our mark, on a scale that runs from about -0.8 to 0.8.</summary>
    private const double LargeSnShortfall = 0.1;

    /// <summary>The depth that Sn stands for in the paper, in metres.</summary>
    private const double SnDepth = 20;

    public static Quantity Avs30Quantity { get; } = new() { Measure = "avs30", Unit = "m/s" };

    public static Quantity SnQuantity { get; } = new() { Measure = "sn" };

    /// <summary>
    /// A depth over the time that S waves take to cross it. Below a log's end, its deepest Vs goes on.
    /// </summary>
    public static double MeanVs(Profile profile, double depth)
    {
        double seconds = 0;
        double metresLeft = depth;
        foreach (var layer in profile.Layers)
        {
            seconds += Math.Min(metresLeft, layer.Thickness) / layer.Vs;
            metresLeft = Math.Max(0, metresLeft - layer.Thickness);
        }

        double secondsBelowLog = metresLeft / profile.Layers[^1].Vs;
        return depth / (seconds + secondsBelowLog);
    }

    public static bool Reaches30(Profile profile) => profile.HasHalfSpace || profile.Depth >= 30 - RoundingMetres;

    /// <summary>
    /// Measured where the log reaches 30 m, and otherwise from AVS20 by Kanno et al. (2006). NaN for a column that
    /// lacks its soil.
    /// </summary>
    public static double Avs30(Profile profile)
    {
        if (profile.MissingSoil > 0)
            return double.NaN;
        return Reaches30(profile) ? MeanVs(profile, 30) : Avs30FromAvs20(MeanVs(profile, 20));
    }

    /// <summary>The depth down to which every layer has an N value.</summary>
    public static double SoundedDepth(Profile profile) =>
        profile.Layers.TakeWhile(IsSounded).Sum(layer => layer.Thickness);

    /// <summary>
    /// Equation 1, integrated exactly in each layer down to <see cref="SoundedDepth"/>. NaN if N values are absent, or
    /// have a gap.
    /// </summary>
    public static double Sn(Profile profile)
    {
        var sounded = profile.Layers.TakeWhile(IsSounded).ToList();
        bool hasGap = profile.Layers.Skip(sounded.Count).Any(IsSounded);
        if (sounded.Count == 0 || hasGap)
            return double.NaN;

        double integral = 0;
        double top = 0;
        foreach (var layer in sounded)
        {
            double bottom = top + layer.Thickness;
            double softness = Math.Exp(-DecayPerBlow * layer.NValue!.Value);
            double depthWeight = Math.Exp(-DecayPerMetre * top) - Math.Exp(-DecayPerMetre * bottom);
            integral += softness * depthWeight / DecayPerMetre;
            top = bottom;
        }

        return SnScale * integral - SnOffset;
    }

    /// <summary>Whether Sn would be much higher if the deepest N value went on to 20 m.</summary>
    public static bool HasSnCutShort(Profile log)
    {
        double sn = Sn(log);
        double missingMetres = SnDepth - SoundedDepth(log);
        bool endsFirm = log.Layers[^1].VsSource == VsSource.EstimatedBelowFirmEnd;
        if (double.IsNaN(sn) || missingMetres <= 0 || endsFirm)
            return false;

        var sounded = log.Layers.Where(layer => layer is { NValue: not null, IsHalfSpace: false });
        var deepest = log.Layers.Last(layer => layer.NValue is not null);
        var continued = new Profile(log.Site, [.. sounded, deepest with { Thickness = missingMetres }]);
        return Sn(continued) - sn > LargeSnShortfall;
    }

    private static double Avs30FromAvs20(double avs20) => 19.5 + 1.13 * avs20;

    private static bool IsSounded(Layer layer) => layer is { NValue: not null, IsHalfSpace: false };
}
