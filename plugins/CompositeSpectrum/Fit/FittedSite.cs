using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <param name="Given">The part of the site's spectrum that was fitted.</param>
/// <param name="Curve">The fit.</param>
/// <param name="Error">Equation 9.</param>
internal sealed record FittedSite(Spectrum Given, Composite Curve, double Error)
{
    /// <summary>The root mean square of log10 of the fit over the spectrum.</summary>
    public double RmsLog10 { get; } =
        Descriptive.RootMeanSquare(
            Given.Frequencies.Zip(Given.Amplitudes, (f, amplitude) => Math.Log10(Curve.At(f) / amplitude))
        );
}
