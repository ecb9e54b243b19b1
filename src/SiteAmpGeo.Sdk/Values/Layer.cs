namespace SiteAmpGeo.Sdk;

/// <param name="Thickness">In metres; infinite for a half-space.</param>
/// <param name="Vs">S-wave speed in m/s.</param>
/// <param name="Density">In t/m3, if known.</param>
public readonly record struct Layer(double Thickness, double Vs, double? Density = null)
{
    /// <summary>As a fraction of critical, if given.</summary>
    public double? Damping { get; init; }

    /// <summary>P-wave speed in m/s, if known.</summary>
    public double? Vp { get; init; }

    /// <summary>The standard penetration test's blow count, if known.</summary>
    public double? NValue { get; init; }

    /// <summary>The name of its curves of modulus and damping against strain. Null for a linear layer.</summary>
    public string? Curve { get; init; }

    /// <summary>The soil's name, as the log has it.</summary>
    public string? Soil { get; init; }

    /// <summary>The geological age, as the log has it.</summary>
    public string? Age { get; init; }

    public VsSource VsSource { get; init; }

    /// <summary>The standard deviation of log10 Vs, where that is estimated and its error is known.</summary>
    public double? VsDeviation { get; init; }

    public bool IsVsEstimated => VsSource != VsSource.Measured;

    public bool IsHalfSpace => double.IsPositiveInfinity(Thickness);
}
