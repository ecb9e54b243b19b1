using SiteAmpGeo.Geostatistics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>A log10 value and its standard error. Either is NaN where it is unknown.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Error">Its deviation.</param>
/// <param name="CoverageFactor">How many errors its 95 % interval reaches to each side.</param>
internal readonly record struct LogEstimate(double Value, double Error, double CoverageFactor)
{
    public static LogEstimate Of(Term term, int freedom) => new(term.Value, term.Error, Student.T95(freedom));

    public static LogEstimate WithoutError(double value) => new(value, double.NaN, double.NaN);
}
