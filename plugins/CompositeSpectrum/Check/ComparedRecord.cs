using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>A factor as a record shows it, and as equation 3 gives it.</summary>
internal readonly record struct FactorPair(double Observed, double Computed)
{
    public double LogRatio => Math.Log10(Observed / Computed);
}

/// <param name="Recording">The record.</param>
/// <param name="SurfacePga">The peak of all its components together, in cm/s².</param>
/// <param name="Pga">Its factors of acceleration.</param>
/// <param name="Pgv">Its factors of velocity.</param>
internal sealed record ComparedRecord(Recording Recording, double SurfacePga, FactorPair Pga, FactorPair Pgv)
{
    public FactorPair Of(Measure measure) => measure == Measure.Pgv ? Pgv : Pga;
}
