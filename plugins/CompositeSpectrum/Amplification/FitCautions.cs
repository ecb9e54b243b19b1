using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.CompositeSpectrum;

/// <summary>Says where the factors rest on more than the fitted spectra showed, or are from other ground.</summary>
internal sealed class FitCautions(CompositeAmplificationOptions options, Composite[] sites)
{
    /// <summary>
    /// Our mark. With the paper's curves cut at 10 or 20 Hz, each PGA factor that fell by over 6 % had more than this
    /// share of its square from beyond the cut.
    /// </summary>
    private const double MostPgaShare = 0.15;

    /// <summary>Our mark, for a band that starts above the usual 0.2 Hz. Velocity has much under that.</summary>
    private const double MostPgvShare = 0.5;

    private readonly FitOrigin[] origins = FitOrigin.Read(options.Sites);

    /// <summary>The ground that the factors are relative to.</summary>
    public string ReferenceGround
    {
        get
        {
            if (!origins.Any(origin => origin.HasOtherSpan))
                return "seismic bedrock";

            bool allAreShallow = origins.All(origin => origin.Span == SpectrumSpan.EngineeringBedrockToSurface);
            return allAreShallow ? "engineering bedrock" : "the base of each fitted spectrum";
        }
    }

    /// <summary>Warns, and gives each site's shares from outside its band as columns, if any band is known.</summary>
    public List<Column> Check(RunContext context)
    {
        context.WarnOf(
            SitesWhere(row => origins[row].HasOtherSpan),
            "A fitted spectrum is not from seismic bedrock to the surface, and so neither are its factors"
        );
        if (origins.All(origin => origin.Band is null))
            return [];

        double[] pgaShares = SharesOutsideBand(velocity: false, context);
        context.WarnOf(
            SitesWhere(row => pgaShares[row] > MostPgaShare),
            $"Over {MostPgaShare:0%} of the square of f_pga comes from outside the fitted band. "
                + "Peaks there are missed, so it may be too low: before using it, fit spectra that reach 50 Hz"
        );

        double[] pgvShares = SharesOutsideBand(velocity: true, context);
        context.WarnOf(
            SitesWhere(row => pgvShares[row] > MostPgvShare && origins[row].Band?.Low > SpectrumShape.ValidBand.Low),
            $"Over {MostPgvShare:0%} of the square of f_pgv comes from outside the fitted band, "
                + "where the curve is a guess. Fit spectra that reach down to 0.2 Hz"
        );
        return [new Column("pga_share_outside", pgaShares), new Column("pgv_share_outside", pgvShares)];
    }

    private IEnumerable<string> SitesWhere(Func<int, bool> holds) =>
        Enumerable.Range(0, sites.Length).Where(holds).Select(options.Sites.NameOf);

    private double[] SharesOutsideBand(bool velocity, RunContext context) =>
        context.Map([.. Enumerable.Range(0, sites.Length)], row => ShareOutsideBand(row, velocity));

    private double ShareOutsideBand(int row, bool velocity)
    {
        if (origins[row].Band is not { } band)
            return double.NaN;
        return options.Source!.ShareOutside(band, sites[row], velocity, options.Path.Attenuation, options.DistanceKm);
    }
}
