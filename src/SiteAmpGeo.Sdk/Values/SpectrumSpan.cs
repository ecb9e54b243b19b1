namespace SiteAmpGeo.Sdk;

/// <summary>
/// The two levels of ground that an amplification spectrum relates. Spectra of different spans are never mixed.
/// </summary>
public enum SpectrumSpan
{
    Unstated,
    SeismicBedrockToSurface,
    SeismicBedrockToEngineeringBedrock,
    EngineeringBedrockToSurface,

    /// <summary>
    /// None of those: a ratio of components, a Fourier spectrum, or a ratio between two chosen depths.
    /// </summary>
    Other,
}
