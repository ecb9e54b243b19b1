namespace SiteAmpGeo.Seismology;

/// <summary>The rules that complete a profile.</summary>
public static class GroundRules
{
    /// <summary>
    /// A half-space at least this stiff, in m/s, is taken for seismic bedrock. It is our own mark: J-SHIS's has about
    /// 3,000.
    /// </summary>
    public const double SeismicBedrockVs = 2000;

    /// <summary>The usual least Vs of engineering bedrock in Japan's port standards.</summary>
    public const double EngineeringBedrockVs = 300;

    public const string DensityRule = "1.4 + 0.67 sqrt(Vs in km/s) t/m3";

    private const double SoftBelowVs = 500;
    private const double SoftDamping = 1 / 70.0;
    private const double StiffDamping = 0.005;

    /// <summary>As given; otherwise as in Nagao, Fukuta and Ito, section 2(2).</summary>
    public static double DampingOf(Layer layer) =>
        layer.Damping ?? (layer.Vs < SoftBelowVs ? SoftDamping : StiffDamping);

    /// <summary>As given; otherwise by <see cref="DensityRule"/>.</summary>
    public static double DensityOf(Layer layer) => layer.Density ?? 1.4 + 0.67 * Math.Sqrt(layer.Vs / 1000);

    /// <summary>The levels that the surface over an outcrop of ground with this Vs relates.</summary>
    public static SpectrumSpan SpanFrom(double vs) =>
        vs switch
        {
            >= SeismicBedrockVs => SpectrumSpan.SeismicBedrockToSurface,
            >= EngineeringBedrockVs => SpectrumSpan.EngineeringBedrockToSurface,
            _ => SpectrumSpan.Other,
        };

    /// <summary>The depth and Vs of the first layer that is at least this stiff; null if there is none.</summary>
    public static (double Depth, double Vs)? FirstStiff(Profile profile, double vs)
    {
        double depth = 0;
        foreach (var layer in profile.Layers)
        {
            bool isSofter = layer.Vs < vs;
            if (!isSofter)
                return (depth, layer.Vs);

            depth += layer.Thickness;
        }

        return null;
    }

    /// <summary>
    /// Puts a log on a deep model's column by Nagao, Fukuta and Ito, section 2(2). A log's own half-space counts as a
    /// last layer that has only begun.
    /// </summary>
    public static (Profile Profile, Join Join) Complete(Profile log, Profile? deep = null) =>
        deep is null ? LogJoining.EndInHalfSpace(log) : LogJoining.PutOn(log, deep);

    /// <summary>The same ground with every density and damping written out.</summary>
    public static Profile Filled(Profile profile)
    {
        var layers = profile.Layers.Select(layer =>
            layer with
            {
                Density = DensityOf(layer),
                Damping = DampingOf(layer),
            }
        );
        return new Profile(profile.Site, layers)
        {
            IsLabelled = profile.IsLabelled,
            Position = profile.Position,
            MissingSoil = profile.MissingSoil,
            WaterDepth = profile.WaterDepth,
        };
    }
}
