using System.Numerics;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>A layer as a vertical SH wave meets it, for motion that goes as exp(+iωt).</summary>
/// <remarks>
/// As in <see cref="Seismology.SoilColumn"/>, a rising wave A and a falling wave B are equal at the surface, and the
/// rising wave's growth with depth is taken out of both. With the layer's travel time τ:
/// <code>
/// through the layer      B becomes B exp(-2iωτ)
/// across its bottom      A becomes A - r (A - B), and B becomes B + r (A - B)
/// motion at the base     2A for an outcrop, and A + B within
/// surface over input     2 exp(-iωT) / base, for the travel time T of the whole column
/// strain at its middle   (A - B exp(-iωτ)) exp(-iωt) / (Vs* base), times the input's velocity
/// </code>
/// </remarks>
/// <param name="Slowness">One over the complex speed Vs*.</param>
/// <param name="TravelTime">τ: the thickness over Vs*.</param>
/// <param name="TimeFromBase">t: the travel time from the base to its middle.</param>
/// <param name="Reflection">r = (1 - α) / 2, where α is its impedance over that of the layer below.</param>
internal readonly record struct WaveLayer(
    Complex Slowness,
    Complex TravelTime,
    Complex TimeFromBase,
    Complex Reflection
);
