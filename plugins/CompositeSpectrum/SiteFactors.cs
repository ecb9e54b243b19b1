using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>F of equation 3, for PGA and for PGV, at one site in one earthquake.</summary>
internal sealed class SiteFactors
{
    private readonly double[] pgaParts;
    private readonly double[] pgvParts;

    /// <summary>The path term counts where both a path and a distance are given.</summary>
    public SiteFactors(Composite site, SourceSpectrum source, Attenuation? path, double? distanceKm)
    {
        if (path is { } attenuation && distanceKm is { } km)
        {
            pgaParts = source.Parts(site, velocity: false, attenuation, km);
            pgvParts = source.Parts(site, velocity: true, attenuation, km);
        }
        else
        {
            pgaParts = source.Parts(site, velocity: false);
            pgvParts = source.Parts(site, velocity: true);
        }
    }

    public static ImmutableArray<Measure> Measures { get; } = [Measure.Pga, Measure.Pgv];

    public double Of(Measure measure) => Math.Sqrt(PartsOf(measure).Sum());

    /// <summary>The share of F² from the base (part 0) or a peak (1, 2, ...). A peak that is absent gives 0.</summary>
    public double ShareOf(Measure measure, int part)
    {
        double[] parts = PartsOf(measure);
        return parts.ElementAtOrDefault(part) / parts.Sum();
    }

    private double[] PartsOf(Measure measure) => measure == Measure.Pgv ? pgvParts : pgaParts;
}
