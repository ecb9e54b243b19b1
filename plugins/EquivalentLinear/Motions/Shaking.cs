using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The measures of a motion.</summary>
/// <param name="Measures">Which they are.</param>
/// <param name="Peaks">Of each, in cm/s² or cm/s.</param>
/// <param name="Intensity">JMA's before rounding, from two horizontals. NaN with one.</param>
internal sealed record Shaking(ImmutableArray<Measure> Measures, double[] Peaks, double Intensity)
{
    public double this[Measure measure] => Peaks[Measures.IndexOf(measure)];

    public Shaking Times(double scale) =>
        new(Measures, Array.ConvertAll(Peaks, peak => peak * scale), Intensity + 2 * Math.Log10(scale));
}
