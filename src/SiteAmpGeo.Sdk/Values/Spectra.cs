namespace SiteAmpGeo.Sdk;

/// <summary>Amplitude against frequency, for each of several sites.</summary>
public sealed class Spectra(IEnumerable<Spectrum> sites)
{
    public ImmutableArray<Spectrum> Sites { get; } = [.. sites];

    /// <summary>How messages name it.</summary>
    public string Source { get; init; } = "the spectra";
}
