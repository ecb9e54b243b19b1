namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>One component's smoothed Fourier amplitudes.</summary>
/// <param name="All">NaN only at frequencies that the record does not reach.</param>
/// <param name="AboveNoise">NaN also where it is lost in noise.</param>
/// <param name="IsInDoubt">Its noise could not be measured, so nothing was screened out.</param>
internal sealed record ScreenedSpectrum(double[] All, double[] AboveNoise, bool IsInDoubt);
