namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>A spectrum as a bare curve, without the interval that it may have.</summary>
internal static class Curves
{
    public static Series Line(string label, Spectrum spectrum) => new(label, spectrum.Frequencies, spectrum.Amplitudes);

    public static Series Dashed(string label, Spectrum spectrum) =>
        new(label, spectrum.Frequencies, spectrum.Amplitudes, Mark.Dashed);
}
