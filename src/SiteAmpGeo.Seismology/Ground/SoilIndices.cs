namespace SiteAmpGeo.Seismology;

/// <summary>The indices of shallow ground in Fujikawa and Sugito, section 2.</summary>
public static class SoilIndices
{
    public static Quantity Avs30Quantity { get; } = new() { Measure = "avs30", Unit = "m/s" };

    public static Quantity SnQuantity { get; } = new() { Measure = "sn" };

    /// <summary>A depth over the time that S waves take to cross it. Below a log's end, its deepest Vs goes on.</summary>
    public static double MeanVs(Profile profile, double depth)
    {
        double time = 0,
            left = depth;
        foreach (var layer in profile.Layers)
            (time, left) = (time + Math.Min(left, layer.Thickness) / layer.Vs, Math.Max(0, left - layer.Thickness));
        return depth / (time + left / profile.Layers[^1].Vs);
    }

    public static bool Reaches30(Profile profile) => profile.HasHalfSpace || profile.Depth >= 30 - 1e-6;

    /// <summary>Measured where the log reaches 30 m, and otherwise from AVS20 by Kanno et al. (2006).</summary>
    public static double Avs30(Profile profile) =>
        Reaches30(profile) ? MeanVs(profile, 30) : 19.5 + 1.13 * MeanVs(profile, 20);

    /// <summary>The depth down to which every layer has an N value.</summary>
    public static double SoundedDepth(Profile profile) => Sounded(profile).Sum(layer => layer.Thickness);

    /// <summary>Equation 1, integrated exactly in each layer down to <see cref="SoundedDepth"/>. NaN if N values are absent, or have a gap.</summary>
    public static double Sn(Profile profile)
    {
        var layers = Sounded(profile);
        double depth = 0,
            integral = 0;
        foreach (var layer in layers)
        {
            integral +=
                Math.Exp(-0.04 * layer.NValue!.Value)
                * (Math.Exp(-0.14 * depth) - Math.Exp(-0.14 * (depth += layer.Thickness)))
                / 0.14;
        }

        return
            layers.Count == 0
            || profile.Layers.Skip(layers.Count).Any(layer => layer is { NValue: not null, IsHalfSpace: false })
            ? double.NaN
            : 0.264 * integral - 0.883;
    }

    private static List<Layer> Sounded(Profile profile) =>
        [.. profile.Layers.TakeWhile(layer => layer is { NValue: not null, IsHalfSpace: false })];
}

/// <summary>The index g that amplification depends on: log10 AVS30, or Sn.</summary>
public enum SoilIndex
{
    Avs30,
    Sn,
}
