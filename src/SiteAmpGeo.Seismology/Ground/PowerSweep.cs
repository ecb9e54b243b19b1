using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// |T|² at evenly spaced frequencies, by the recursion that <see cref="SoilColumn"/> describes. A map runs this for
/// every column of ground, and spends most of its time here.
/// </summary>
/// <remarks>
/// Three things make it fast. A vector holds eight neighbouring frequencies, one to a lane. As the steps are even, a
/// layer's exp(-2iωτ) for the next vector is that for this one times a constant, so the inner loop has no sine. And the
/// frequencies go through the layers in blocks that stay in the cache. Each block starts from exact sines, so the
/// rounding of those products does not build up.
/// </remarks>
internal static class PowerSweep
{
    private const int Lanes = 8;
    private const int VectorsPerBlock = 128;

    /// <param name="layers">Those above the half-space, from the top down.</param>
    /// <param name="step">Between frequencies, in Hz. The first is 0.</param>
    /// <param name="count">How many are needed. It is rounded up to whole vectors.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Run(ReadOnlySpan<Stratum> layers, double step, int count)
    {
        var power = new double[(count + Lanes - 1) / Lanes * Lanes];
        double omegaStep = 2 * Math.PI * step;
        double omegaPerVector = omegaStep * Lanes;

        Span<Waves> buffer = stackalloc Waves[VectorsPerBlock];
        for (int first = 0; first < power.Length; first += Lanes * VectorsPerBlock)
        {
            var block = buffer[..Math.Min(VectorsPerBlock, (power.Length - first) / Lanes)];
            block.Fill(new Waves { RisingRe = Vector512<double>.One, FallingRe = Vector512<double>.One });
            var firstOmegas = (Vector512<double>.Indices + Vector512.Create((double)first)) * omegaStep;

            double decay = 0;
            foreach (var layer in layers)
            {
                var twoTau = 2 * layer.Thickness * layer.Slowness;
                CrossLayer(block, twoTau, layer.Contrast, firstOmegas, omegaPerVector);
                decay += twoTau.Imaginary;
            }

            WritePower(block, decay, firstOmegas, omegaPerVector, power.AsSpan(first));
        }

        return power;
    }

    /// <summary>Takes the waves from the top of a layer to the top of the next.</summary>
    /// <remarks>Complex products are written out in parts, so that every value stays in a register.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CrossLayer(
        Span<Waves> block,
        Complex twoTau,
        Complex contrast,
        Vector512<double> firstOmegas,
        double omegaPerVector
    )
    {
        // phase = exp(-2iωτ) in each lane, and turn takes it one vector on.
        var (sin, cos) = Vector512.SinCos(firstOmegas * -twoTau.Real);
        var size = Vector512.Exp(firstOmegas * twoTau.Imaginary);
        var turn = Complex.Exp(new Complex(0, -omegaPerVector) * twoTau);
        var phaseRe = size * cos;
        var phaseIm = size * sin;
        var turnRe = Vector512.Create(turn.Real);
        var turnIm = Vector512.Create(turn.Imaginary);

        var halfContrastRe = Vector512.Create(contrast.Real / 2);
        var halfContrastIm = Vector512.Create(contrast.Imaginary / 2);
        var half = Vector512.Create(0.5);
        foreach (ref var waves in block)
        {
            // Through the layer: falling × phase.
            var fallingRe = Vector512.MultiplyAddEstimate(waves.FallingRe, phaseRe, -(waves.FallingIm * phaseIm));
            var fallingIm = Vector512.MultiplyAddEstimate(waves.FallingRe, phaseIm, waves.FallingIm * phaseRe);

            // Across its base: mean ± jump, where jump = (rising - falling) × contrast / 2.
            var meanRe = (waves.RisingRe + fallingRe) * half;
            var meanIm = (waves.RisingIm + fallingIm) * half;
            var gapRe = waves.RisingRe - fallingRe;
            var gapIm = waves.RisingIm - fallingIm;
            var jumpRe = Vector512.MultiplyAddEstimate(halfContrastRe, gapRe, -(halfContrastIm * gapIm));
            var jumpIm = Vector512.MultiplyAddEstimate(halfContrastRe, gapIm, halfContrastIm * gapRe);
            waves.RisingRe = meanRe + jumpRe;
            waves.RisingIm = meanIm + jumpIm;
            waves.FallingRe = meanRe - jumpRe;
            waves.FallingIm = meanIm - jumpIm;

            // On to the next eight frequencies: phase × turn.
            var nextRe = Vector512.MultiplyAddEstimate(phaseRe, turnRe, -(phaseIm * turnIm));
            phaseIm = Vector512.MultiplyAddEstimate(phaseRe, turnIm, phaseIm * turnRe);
            phaseRe = nextRe;
        }
    }

    /// <summary>
    /// |T|² = exp(ω decay) / |rising|² in the half-space. With decay the sum of Im 2τ, the numerator puts back the
    /// growth that was kept out of the waves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WritePower(
        ReadOnlySpan<Waves> block,
        double decay,
        Vector512<double> firstOmegas,
        double omegaPerVector,
        Span<double> power
    )
    {
        var loss = Vector512.Exp(firstOmegas * decay);
        double lossPerVector = Math.Exp(omegaPerVector * decay);
        for (int i = 0; i < block.Length; i++)
        {
            var risingSquared = block[i].RisingRe * block[i].RisingRe + block[i].RisingIm * block[i].RisingIm;
            (loss / risingSquared).CopyTo(power[(i * Lanes)..]);
            loss *= lossPerVector;
        }
    }

    /// <summary>The real and imaginary parts of both waves, at eight frequencies.</summary>
    private struct Waves
    {
        public Vector512<double> RisingRe;
        public Vector512<double> RisingIm;
        public Vector512<double> FallingRe;
        public Vector512<double> FallingIm;
    }
}
