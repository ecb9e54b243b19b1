using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Seismology;

/// <summary>How damping h enters the shear modulus G.</summary>
public enum Modulus
{
    /// <summary>G (1 + 2ih).</summary>
    Viscous,

    /// <summary>G (sqrt(1 - 4h²) + 2ih), whose size is G whatever the damping.</summary>
    Unit,
}

public enum Motion
{
    /// <summary>What a sensor buried at that depth records: the rising and the falling wave.</summary>
    Within,

    /// <summary>What it would record if the ground above were taken away: twice the rising wave.</summary>
    Outcrop,
}

/// <param name="Depth">In metres. On a boundary, the layer below counts.</param>
/// <param name="Motion">Which motion is meant there.</param>
public readonly record struct Level(double Depth, Motion Motion);

/// <summary>
/// Vertical SH waves in level layers on a half-space, for motion that goes as exp(+iωt). The growth of the rising wave with
/// depth is kept as an exponent, so that thick damped layers cannot overflow. Thread-safe.
/// </summary>
public sealed class SoilColumn
{
    /// <summary>For each layer: its top, its complex slowness, and its impedance over that of the layer below.</summary>
    private readonly (double Top, double Thickness, Complex Slowness, Complex Contrast)[] strata;

    /// <param name="profile">With a half-space and every density: see <see cref="GroundRules"/>.</param>
    /// <param name="modulus">How damping enters.</param>
    public SoilColumn(Profile profile, Modulus modulus = Modulus.Viscous)
    {
        if (!profile.HasHalfSpace)
            throw new ArgumentException($"The profile of {profile.Site} has no half-space.", nameof(profile));
        strata = new (double, double, Complex, Complex)[profile.Layers.Length];
        Complex above = 0;
        for (int i = 0; i < strata.Length; i++)
        {
            var layer = profile.Layers[i];
            double damping = GroundRules.DampingOf(layer);
            var speed =
                layer.Vs
                * Complex.Sqrt(
                    new Complex(modulus == Modulus.Unit ? Math.Sqrt(1 - 4 * damping * damping) : 1, 2 * damping)
                );
            var impedance = speed * GroundRules.DensityOf(layer);
            strata[i] = (Depth, layer.Thickness, 1 / speed, 0);
            if (i > 0)
                strata[i - 1].Contrast = above / impedance;
            above = impedance;
            if (!layer.IsHalfSpace)
                (Depth, TravelTime) = (Depth + layer.Thickness, TravelTime + layer.Thickness / layer.Vs);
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
        var (upper, lower) = (MotionAt(frequency, top), MotionAt(frequency, bottom));
        return upper.Scaled
            / lower.Scaled
            * Complex.Exp(new Complex(0, 2 * Math.PI * frequency) * (upper.Delay - lower.Delay));
    }

    /// <summary>The squared size of <see cref="Transfer(double)"/> at 0, step, 2 step, ... Even steps make each phase a product of the last, with no sines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal double[] Power(double step, int count)
    {
        const int Lanes = 8,
            Block = 128;
        var power = new double[(count + Lanes - 1) / Lanes * Lanes];
        var lanes = Vector512<double>.Indices;
        Span<Waves> waves = stackalloc Waves[Block];
        for (int first = 0; first < power.Length; first += Lanes * Block)
        {
            var block = waves[..Math.Min(Block, (power.Length - first) / Lanes)];
            block.Fill(new Waves { UpRe = Vector512<double>.One, DownRe = Vector512<double>.One });
            var omega = (lanes + Vector512.Create((double)first)) * (2 * Math.PI * step);
            double decay = 0;
            foreach (var (_, thickness, slowness, contrast) in strata.AsSpan(..^1))
            {
                // exp(-2iω delay) in each lane, and what takes it eight steps on.
                var delay = 2 * thickness * slowness;
                var (sin, cos) = Vector512.SinCos(omega * -delay.Real);
                var size = Vector512.Exp(omega * delay.Imaginary);
                var turn = Complex.Exp(new Complex(0, -2 * Math.PI * step * Lanes) * delay);
                Vector512<double> re = size * cos,
                    im = size * sin,
                    turnRe = Vector512.Create(turn.Real),
                    turnIm = Vector512.Create(turn.Imaginary);
                Vector512<double> alphaRe = Vector512.Create(contrast.Real / 2),
                    alphaIm = Vector512.Create(contrast.Imaginary / 2),
                    half = Vector512.Create(0.5);
                foreach (ref var wave in block)
                {
                    Vector512<double> downRe = Vector512.MultiplyAddEstimate(wave.DownRe, re, -(wave.DownIm * im)),
                        downIm = Vector512.MultiplyAddEstimate(wave.DownRe, im, wave.DownIm * re);
                    Vector512<double> sumRe = (wave.UpRe + downRe) * half,
                        sumIm = (wave.UpIm + downIm) * half,
                        gapRe = wave.UpRe - downRe,
                        gapIm = wave.UpIm - downIm;
                    Vector512<double> jumpRe = Vector512.MultiplyAddEstimate(alphaRe, gapRe, -(alphaIm * gapIm)),
                        jumpIm = Vector512.MultiplyAddEstimate(alphaRe, gapIm, alphaIm * gapRe);
                    (wave.UpRe, wave.UpIm, wave.DownRe, wave.DownIm) = (
                        sumRe + jumpRe,
                        sumIm + jumpIm,
                        sumRe - jumpRe,
                        sumIm - jumpIm
                    );
                    (re, im) = (
                        Vector512.MultiplyAddEstimate(re, turnRe, -(im * turnIm)),
                        Vector512.MultiplyAddEstimate(re, turnIm, im * turnRe)
                    );
                }

                decay += delay.Imaginary;
            }

            var loss = Vector512.Exp(omega * decay);
            double further = Math.Exp(2 * Math.PI * step * Lanes * decay);
            for (int i = 0; i < block.Length; i++, loss *= further)
            {
                (loss / (block[i].UpRe * block[i].UpRe + block[i].UpIm * block[i].UpIm)).CopyTo(
                    power,
                    first + i * Lanes
                );
            }
        }

        return power;
    }

    /// <summary>The motion is Scaled times exp(iω Delay), for 2 at the surface.</summary>
    private (Complex Scaled, Complex Delay) MotionAt(double frequency, Level level)
    {
        Complex up = 1,
            down = 1,
            delay = 0;
        foreach (var (top, thickness, slowness, contrast) in strata)
        {
            // A depth that was summed in another order may miss a boundary by rounding.
            bool inside = level.Depth < top + thickness - 1e-6;
            var passed = (inside ? level.Depth - top : thickness) * slowness;
            down *= Complex.Exp(new Complex(0, -4 * Math.PI * frequency) * passed);
            delay += passed;
            if (inside)
                break;
            (up, down) = ((up + down + contrast * (up - down)) / 2, (up + down - contrast * (up - down)) / 2);
        }

        return (level.Motion == Motion.Outcrop ? 2 * up : up + down, delay);
    }

    private struct Waves
    {
        public Vector512<double> UpRe,
            UpIm,
            DownRe,
            DownIm;
    }
}
