using System.Numerics;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// Vertical SH waves in level layers on a half-space, for motion that goes as exp(+iωt). Thread-safe.
/// </summary>
/// <remarks>
/// Each layer holds a rising and a falling wave, which are equal at the free surface. Going down through a layer with
/// the complex travel time τ multiplies them by exp(iωτ) and exp(-iωτ). The first grows with damping and could
/// overflow, so it is taken out of both and kept as an exponent: the rising wave stays as it is, and the falling wave
/// is multiplied by exp(-2iωτ). At a boundary displacement and stress are continuous, so the waves' sum is kept and
/// their difference is multiplied by the contrast of impedance.
/// </remarks>
public sealed class SoilColumn
{
    /// <summary>A depth that was summed in another order may miss a boundary by this much.</summary>
    private const double RoundingMetres = 1e-6;

    private readonly Stratum[] strata;

    /// <param name="profile">With a half-space and every density: see <see cref="GroundRules"/>.</param>
    /// <param name="modulus">How damping enters.</param>
    public SoilColumn(Profile profile, Modulus modulus = Modulus.Viscous)
    {
        if (!profile.HasHalfSpace)
            throw new ArgumentException($"The profile of {profile.Site} has no half-space.", nameof(profile));

        strata = new Stratum[profile.Layers.Length];
        Complex impedanceAbove = 0;
        for (int i = 0; i < strata.Length; i++)
        {
            var layer = profile.Layers[i];
            var vs = ComplexVs(layer, modulus);
            var impedance = vs * GroundRules.DensityOf(layer);
            strata[i] = new Stratum(Top: Depth, layer.Thickness, Slowness: 1 / vs, Contrast: 0);
            if (i > 0)
                strata[i - 1] = strata[i - 1] with { Contrast = impedanceAbove / impedance };
            impedanceAbove = impedance;

            if (!layer.IsHalfSpace)
            {
                Depth += layer.Thickness;
                TravelTime += layer.Thickness / layer.Vs;
            }
        }
    }

    /// <summary>Metres to the half-space.</summary>
    public double Depth { get; }

    /// <summary>Seconds from the half-space to the surface.</summary>
    public double TravelTime { get; }

    /// <summary>The surface over the half-space's outcrop.</summary>
    public Complex Transfer(double frequency) =>
        Transfer(frequency, new Level(0, Motion.Within), new Level(Depth, Motion.Outcrop));

    /// <summary>The motion at one level over that at another.</summary>
    public Complex Transfer(double frequency, Level top, Level bottom)
    {
        var upper = MotionAt(frequency, top);
        var lower = MotionAt(frequency, bottom);
        var iOmega = new Complex(0, 2 * Math.PI * frequency);
        return upper.Scaled / lower.Scaled * Complex.Exp(iOmega * (upper.Delay - lower.Delay));
    }

    /// <summary>
    /// The squared size of <see cref="Transfer(double)"/> at 0, step, 2 step, ... There may be a few more than count.
    /// </summary>
    internal double[] Power(double step, int count) => PowerSweep.Run(strata.AsSpan(..^1), step, count);

    private static Complex ComplexVs(Layer layer, Modulus modulus)
    {
        double h = GroundRules.DampingOf(layer);
        double realPart = modulus == Modulus.Unit ? Math.Sqrt(1 - 4 * h * h) : 1;
        return layer.Vs * Complex.Sqrt(new Complex(realPart, 2 * h));
    }

    /// <summary>The motion is Scaled times exp(iω Delay), for 2 at the surface.</summary>
    private (Complex Scaled, Complex Delay) MotionAt(double frequency, Level level)
    {
        var minusTwoIOmega = new Complex(0, -4 * Math.PI * frequency);
        Complex rising = 1;
        Complex falling = 1;
        Complex delay = 0;
        foreach (var (top, thickness, slowness, contrast) in strata)
        {
            bool holdsLevel = level.Depth < top + thickness - RoundingMetres;
            var tau = (holdsLevel ? level.Depth - top : thickness) * slowness;
            falling *= Complex.Exp(minusTwoIOmega * tau);
            delay += tau;
            if (holdsLevel)
                break;

            var sum = rising + falling;
            var difference = contrast * (rising - falling);
            rising = (sum + difference) / 2;
            falling = (sum - difference) / 2;
        }

        return (level.Motion == Motion.Outcrop ? 2 * rising : rising + falling, delay);
    }
}
