namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The band that matters to a port, and spectra as bare curves without their intervals.</summary>
internal static class Curves
{
    /// <summary>The frequencies that deform port structures most: sections 3.2(1) and 3.3(2.2).</summary>
    public static readonly FrequencyBand QuayBand = new(0.2, 2);

    public static Series Line(string label, Spectrum spectrum) => new(label, spectrum.Frequencies, spectrum.Amplitudes);

    public static Series Dashed(string label, Spectrum spectrum) =>
        new(label, spectrum.Frequencies, spectrum.Amplitudes, Mark.Dashed);
}
