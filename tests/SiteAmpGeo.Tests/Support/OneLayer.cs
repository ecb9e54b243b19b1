using System.Numerics;

namespace SiteAmpGeo.Tests;

/// <summary>One damped layer on an elastic half-space, by the textbook's closed form.</summary>
/// <param name="Thickness">In metres.</param>
/// <param name="Vs">In m/s.</param>
/// <param name="Damping">As a share of critical, in a modulus of G(1 + 2ih).</param>
/// <param name="ImpedanceRatio">The layer's density times Vs, over the half-space's.</param>
internal sealed record OneLayer(double Thickness, double Vs, double Damping, double ImpedanceRatio)
{
    /// <summary>The frequency of the first peak, where the damping is light.</summary>
    public double QuarterWaveHz => Vs / (4 * Thickness);

    /// <summary>The height of the first peak, where the damping is light.</summary>
    public double PeakHeight => 1 / (ImpedanceRatio + Math.PI * Damping / 2);

    /// <summary>The surface over the half-space's outcrop.</summary>
    public Complex Transfer(double frequency)
    {
        var speedFactor = Complex.Sqrt(new Complex(1, 2 * Damping));
        var kH = 2 * Math.PI * frequency * Thickness / (Vs * speedFactor);
        var alpha = ImpedanceRatio * speedFactor;
        return 1 / (Complex.Cos(kH) + Complex.ImaginaryOne * alpha * Complex.Sin(kH));
    }

    public double Amplitude(double frequency) => Transfer(frequency).Magnitude;
}
