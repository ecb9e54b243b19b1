using System.Numerics;

namespace SiteAmpGeo.Seismology;

/// <summary>A layer as an SH wave meets it.</summary>
/// <param name="Top">Its depth, in metres.</param>
/// <param name="Thickness">In metres.</param>
/// <param name="Slowness">One over the complex Vs. The imaginary part, which is negative, is the damping.</param>
/// <param name="Contrast">Its impedance over that of the layer below. The half-space's is never read.</param>
internal readonly record struct Stratum(double Top, double Thickness, Complex Slowness, Complex Contrast);
