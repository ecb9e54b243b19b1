namespace SiteAmpGeo.Sdk;

/// <summary>Amplitude against frequency, for each of several sites.</summary>
public sealed class Spectra(IEnumerable<Spectrum> sites)
{
    public ImmutableArray<Spectrum> Sites { get; } = [.. sites];

    /// <summary>How messages name it.</summary>
    public string Source { get; init; } = "the spectra";
}

/// <summary>The two levels of ground that an amplification spectrum relates. Spectra of different spans are never mixed.</summary>
public enum SpectrumSpan
{
    Unstated,
    SeismicBedrockToSurface,
    SeismicBedrockToEngineeringBedrock,
    EngineeringBedrockToSurface,

    /// <summary>None of those: a ratio of components, a Fourier spectrum, or a ratio between two chosen depths.</summary>
    Other,
}

/// <summary>One site's spectrum.</summary>
public sealed record Spectrum
{
    /// <param name="site">The site's name.</param>
    /// <param name="frequencies">In Hz, positive and rising.</param>
    /// <param name="amplitudes">One for each frequency.</param>
    /// <param name="deviations">The standard deviation of log10 amplitude at each frequency, if known.</param>
    public Spectrum(
        string site,
        IEnumerable<double> frequencies,
        IEnumerable<double> amplitudes,
        IEnumerable<double>? deviations = null
    )
    {
        (Site, Frequencies, Amplitudes) = (site, [.. frequencies], [.. amplitudes]);
        Deviations = deviations?.ToImmutableArray();
        if (
            Frequencies.IsEmpty
            || Amplitudes.Length != Frequencies.Length
            || (Deviations ?? Amplitudes).Length != Frequencies.Length
        )
        {
            throw new ArgumentException($"The spectrum of {site} needs one value for each of one or more frequencies.");
        }

        if (!Frequencies.Prepend(0).Zip(Frequencies).All(pair => pair.First < pair.Second))
            throw new ArgumentException($"The frequencies of {site} must be positive and rising.", nameof(frequencies));
    }

    public string Site { get; init; }

    public ImmutableArray<double> Frequencies { get; }

    public ImmutableArray<double> Amplitudes { get; }

    public ImmutableArray<double>? Deviations { get; }

    public SpectrumSpan Span { get; init; }

    public GeoPoint? Position { get; init; }

    /// <summary>Interpolates log amplitude against log frequency. NaN outside the spectrum.</summary>
    public double At(double frequency)
    {
        int i = Frequencies.BinarySearch(frequency);
        if (i >= 0)
            return Amplitudes[i];
        i = ~i;
        if (i == 0 || i == Frequencies.Length)
            return double.NaN;
        double share = Math.Log(frequency / Frequencies[i - 1]) / Math.Log(Frequencies[i] / Frequencies[i - 1]);
        return Math.Pow(Amplitudes[i - 1], 1 - share) * Math.Pow(Amplitudes[i], share);
    }
}
