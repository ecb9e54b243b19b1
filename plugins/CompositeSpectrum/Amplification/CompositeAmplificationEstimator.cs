namespace SiteAmpGeo.Plugins.CompositeSpectrum;

[Estimator(
    "composite-amplification",
    "A site's PGA and PGV factors for an earthquake of a given size, from its composite spectrum.",
    Source = "Nishikawa and Miyajima (2015), equations 3 to 5 and 12 to 24.",
    Title = "Composite amplification",
    Task = EstimatorTask.SiteEffects
)]
[Output(
    "sites",
    ValueKind.Table,
    "f_pga and f_pgv, for kriging, and the share of their squares that the base (0) and each peak give."
)]
[Output("magnitudes", ValueKind.Table, "Both factors from Mw 4.5 to 8.5.")]
internal sealed class CompositeAmplificationEstimator : IEstimator<CompositeAmplificationOptions>
{
    /// <summary>Mw 4.5 to 8.5, in quarters.</summary>
    private static readonly double[] Magnitudes = [.. Enumerable.Range(0, 17).Select(i => 4.5 + 0.25 * i)];

    public Result Run(CompositeAmplificationOptions options, RunContext context)
    {
        options.PassOverIdle(context);
        var sites = Composite.Read(options.Sites);
        var source = options.Source!;
        context.BeginStage("computing the factors");
        var factors = context.Map(sites, site => FactorsOf(site, source, options));

        var sources = Array.ConvertAll(Magnitudes, mw => SourceSpectrum.Of(mw, fmax: options.Fmax)!);
        context.BeginStage("trying other magnitudes");
        var curves = context.Map(sites, site => Array.ConvertAll(sources, each => FactorsOf(site, each, options)));

        context.BeginStage("checking the fits");
        var cautions = new FitCautions(options, sites);
        var sharesOutside = cautions.Check(context);
        var report = new AmplificationReport(options, factors, Magnitudes, curves);
        return report.ToResult(cautions.ReferenceGround, sharesOutside);
    }

    private static SiteFactors FactorsOf(
        Composite site,
        SourceSpectrum source,
        CompositeAmplificationOptions options
    ) => new(site, source, options.Path.Attenuation, options.DistanceKm);
}
