namespace SiteAmpGeo.Sdk;

/// <summary>Makes a <see cref="Band"/> one frequency of a spectrum. At points, the host writes the spectra.</summary>
/// <param name="Frequency">In Hz.</param>
public sealed record Ordinate(double Frequency)
{
    /// <summary>Bands with the same name here are one spectrum.</summary>
    public string Curve { get; init; } = "";

    /// <summary>Unstated for a Fourier amplification, which <see cref="Band.Span"/> describes.</summary>
    public CurveKind Kind { get; init; }

    public OrdinateScale Scale { get; init; }

    /// <summary>In seconds.</summary>
    public double Period => Numeral.Round(1 / Frequency, digits: 12);

    /// <summary>What a band's name, unit and scale say that its values are.</summary>
    public static OrdinateScale ScaleOf(Band band)
    {
        bool isMedianOfLogs = band.Scale == Sdk.Scale.Log10;
        return ErrorHeader.LogIn(band.Name, band.Quantity) switch
        {
            null => isMedianOfLogs || HasUnitOfAmplitude(band) ? OrdinateScale.Linear : OrdinateScale.Unstated,
            _ when isMedianOfLogs => OrdinateScale.Unstated,
            ErrorScale.Ln => OrdinateScale.Ln,
            _ => OrdinateScale.Log10,
        };
    }

    /// <summary>The unit in a name such as amp_2_hz is that of the frequency.</summary>
    private static bool HasUnitOfAmplitude(Band band) =>
        Units.Recognize(band.Quantity.Unit) is not (null or "s" or "Hz" or "%");
}

/// <summary>Whether a band's values are amplitudes, or their logarithms.</summary>
public enum OrdinateScale
{
    Unstated,
    Linear,
    Log10,
    Ln,
}
