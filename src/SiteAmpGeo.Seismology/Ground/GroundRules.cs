namespace SiteAmpGeo.Seismology;

/// <summary>How a log came to reach a half-space.</summary>
public enum Join
{
    /// <summary>It had its own, or is a column of a model.</summary>
    None,

    /// <summary>With no deep model, its last layer was taken as the half-space.</summary>
    LastLayer,

    /// <summary>The deep model has one layer: the log's last layer goes on for 30 m.</summary>
    Rule1,

    /// <summary>The deep model is over three times as stiff at the log's end: the last layer goes on for 30 m.</summary>
    Rule2,

    /// <summary>The last layer goes down to the base of the deep layer that it ends in.</summary>
    Rule3,

    /// <summary>It ends in the deep model's half-space, which has no base and so starts at the log's end. The paper does not cover this.</summary>
    InBedrock,
}

/// <summary>The rules that complete a profile.</summary>
public static class GroundRules
{
    /// <summary>A half-space at least this stiff, in m/s, is taken for seismic bedrock. It is our own mark: J-SHIS's has about 3,000.</summary>
    public const double SeismicBedrockVs = 2000;

    /// <summary>The usual least Vs of engineering bedrock in Japan's port standards.</summary>
    public const double EngineeringBedrockVs = 300;

    public const string DensityRule = "1.4 + 0.67 sqrt(Vs in km/s) t/m3";

    /// <summary>As given; otherwise as in Nagao, Fukuta and Ito, section 2(2).</summary>
    public static double DampingOf(Layer layer) => layer.Damping ?? (layer.Vs < 500 ? 1 / 70.0 : 0.005);

    /// <summary>As given; otherwise by <see cref="DensityRule"/>.</summary>
    public static double DensityOf(Layer layer) => layer.Density ?? 1.4 + 0.67 * Math.Sqrt(layer.Vs / 1000);

    /// <summary>The levels that the surface over an outcrop of ground with this Vs relates.</summary>
    public static SpectrumSpan SpanFrom(double vs) =>
        vs >= SeismicBedrockVs ? SpectrumSpan.SeismicBedrockToSurface
        : vs >= EngineeringBedrockVs ? SpectrumSpan.EngineeringBedrockToSurface
        : SpectrumSpan.Other;

    /// <summary>The depth and Vs of the first layer that is at least this stiff; null if there is none.</summary>
    public static (double Depth, double Vs)? FirstStiff(Profile profile, double vs) =>
        profile.Layers.TakeWhile(layer => layer.Vs < vs).ToList() is var soft && soft.Count < profile.Layers.Length
            ? (soft.Sum(layer => layer.Thickness), profile.Layers[soft.Count].Vs)
            : null;

    /// <summary>Puts a log on a deep model's column by Nagao, Fukuta and Ito, section 2(2). A log's own half-space counts as a last layer that has only begun.</summary>
    public static (Profile Profile, Join Join) Complete(Profile log, Profile? deep = null)
    {
        var last = log.Layers[^1];
        Profile With(IEnumerable<Layer> below) =>
            new(log.Site, [.. log.Layers.SkipLast(1), .. below.Where(layer => layer.Thickness > 1e-9)])
            {
                Position = log.Position,
            };
        if (deep is null)
        {
            return (
                With([last with { Thickness = double.PositiveInfinity }]),
                log.HasHalfSpace ? Join.None : Join.LastLayer
            );
        }

        double end = log.Depth,
            sum = 0;
        var bases = deep.Layers.Select(layer => (Layer: layer, Top: sum, Base: sum += layer.Thickness)).ToList();
        var (met, _, metBase) = bases.First(entry => entry.Base >= end - 1e-9);
        var (join, reach) =
            deep.Layers.Length == 1 ? (Join.Rule1, end + 30)
            : met.Vs > 3 * last.Vs ? (Join.Rule2, end + 30)
            : met.IsHalfSpace ? (Join.InBedrock, end)
            : (Join.Rule3, metBase);
        return (
            With([
                last with
                {
                    Thickness = (last.IsHalfSpace ? 0 : last.Thickness) + reach - end,
                },
                .. bases.Select(entry => entry.Layer with { Thickness = entry.Base - Math.Max(entry.Top, reach) }),
            ]),
            join
        );
    }

    /// <summary>The same ground with every density and damping written out.</summary>
    public static Profile Filled(Profile profile) =>
        new(
            profile.Site,
            profile.Layers.Select(layer => layer with { Density = DensityOf(layer), Damping = DampingOf(layer) })
        )
        {
            Position = profile.Position,
        };
}
