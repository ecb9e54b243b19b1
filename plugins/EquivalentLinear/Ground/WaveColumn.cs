using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The linear ground of one iteration.</summary>
internal sealed class WaveColumn
{
    /// <param name="site">The ground at small strain.</param>
    /// <param name="states">Of each sublayer.</param>
    /// <param name="method">Gives the complex modulus, and the kind of input.</param>
    public WaveColumn(Site site, SoilState[] states, MethodOptions method)
    {
        IsOutcrop = method.IsOutcrop;
        Layers = new WaveLayer[states.Length];

        var halfSpace = new SoilState(ModulusRatio: 1, GroundRules.DampingOf(site.HalfSpace));
        var impedanceBelow = GroundRules.DensityOf(site.HalfSpace) * ComplexVs(site.HalfSpace.Vs, halfSpace, method);
        for (int i = states.Length - 1; i >= 0; i--)
        {
            var sublayer = site.Sublayers[i];
            var vs = ComplexVs(sublayer.Vs, states[i], method);
            var impedance = sublayer.Density * vs;
            var time = sublayer.Thickness / vs;
            Layers[i] = new WaveLayer(1 / vs, time, TravelTime + time / 2, (1 - impedance / impedanceBelow) / 2);
            TravelTime += time;
            impedanceBelow = impedance;
        }
    }

    public WaveLayer[] Layers { get; }

    public Complex TravelTime { get; }

    public bool IsOutcrop { get; }

    /// <summary>The root of the complex modulus over the density.</summary>
    private static Complex ComplexVs(double smallStrainVs, SoilState state, MethodOptions method)
    {
        double h = state.Damping;
        double realPart = method.Modulus switch
        {
            ComplexModulus.Unit => Math.Sqrt(1 - 4 * h * h),
            ComplexModulus.Kramer => 1 - h * h,
            _ => 1,
        };
        return smallStrainVs * Complex.Sqrt(state.ModulusRatio * new Complex(realPart, 2 * h));
    }
}
