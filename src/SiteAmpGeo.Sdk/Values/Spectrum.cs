namespace SiteAmpGeo.Sdk;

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
        Site = site;
        Frequencies = [.. frequencies];
        Amplitudes = [.. amplitudes];
        Deviations = deviations?.ToImmutableArray();

        int count = Frequencies.Length;
        bool deviationsFit = Deviations is null || Deviations.Value.Length == count;
        if (count == 0 || Amplitudes.Length != count || !deviationsFit)
            throw new ArgumentException($"The spectrum of {site} needs one value for each of one or more frequencies.");
        if (!ArePositiveAndRising(Frequencies))
            throw new ArgumentException($"The frequencies of {site} must be positive and rising.", nameof(frequencies));
    }

    public string Site { get; init; }

    /// <summary>
    /// False if <see cref="Site"/> only stands in for a station's name, as that of a file does. Alone, such a curve
    /// serves for any station.
    /// </summary>
    public bool IsLabelled { get; init; } = true;

    public ImmutableArray<double> Frequencies { get; }

    public ImmutableArray<double> Amplitudes { get; }

    public ImmutableArray<double>? Deviations { get; }

    /// <summary>An error that the deviations leave out, such as "shape error". Null if none is known.</summary>
    public string? OmittedError { get; init; }

    /// <summary>
    /// How many deviations the 95 % interval reaches to each side, at each frequency: Student's t, where they come from
    /// few records. Null for the normal distribution's 1.96.
    /// </summary>
    public ImmutableArray<double>? CoverageFactors
    {
        get;
        init
        {
            if (value is { } factors && factors.Length != Frequencies.Length)
                throw new ArgumentException($"The spectrum of {Site} needs one coverage factor for each frequency.");
            field = value;
        }
    }

    public SpectrumSpan Span { get; init; }

    public SpectrumWindow Window { get; init; }

    public CurveKind Kind { get; init; }

    public GeoPoint? Position { get; init; }

    /// <summary>Half the width of the 95 % interval at a frequency's index, in log10. NaN if it is unknown.</summary>
    public double Reach95(int index) => (CoverageFactors?[index] ?? Band.Z95) * (Deviations?[index] ?? double.NaN);

    /// <summary>Interpolates log amplitude against log frequency. NaN outside the spectrum.</summary>
    public double At(double frequency)
    {
        int index = Frequencies.BinarySearch(frequency);
        if (index >= 0)
            return Amplitudes[index];

        // A search that fails gives the complement of the index of the next higher frequency.
        int above = ~index;
        if (above == 0 || above == Frequencies.Length)
            return double.NaN;

        int below = above - 1;
        double share = Math.Log(frequency / Frequencies[below]) / Math.Log(Frequencies[above] / Frequencies[below]);
        return Math.Pow(Amplitudes[below], 1 - share) * Math.Pow(Amplitudes[above], share);
    }

    private static bool ArePositiveAndRising(ImmutableArray<double> frequencies)
    {
        double previous = 0;
        foreach (double frequency in frequencies)
        {
            if (!(frequency > previous))
                return false;
            previous = frequency;
        }

        return true;
    }
}
