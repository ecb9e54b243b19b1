using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "plum",
    "Plum (梅): a port's amplification from a nearby station's, by an empirical relation alone.",
    Source = "Nishikiori et al., section 3.4, equation 20.",
    Title = "Plum method",
    Task = EstimatorTask.PortDesign
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "The amplification from seismic to engineering bedrock, under the reference's name."
)]
internal sealed class PlumEstimator : IEstimator<PlumOptions>
{
    public Result Run(PlumOptions options, RunContext context)
    {
        var references = options
            .ReferenceSpectrum.Spanning(SpectrumSpan.SeismicBedrockToEngineeringBedrock, "reference-spectrum", context)
            .Sites;
        var estimates = references
            .Select(reference => Plum.Estimate(reference, options.Coefficients, context))
            .ToList();

        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra(estimates) },
            Summary = { ["sites"] = references.Length },
        };
        result.AddCaveat("Plum rests on no observation at the site, and is much less reliable than pine or bamboo.");
        foreach (var (reference, estimate) in references.Zip(estimates).Take(SpectrumFigure.MaxSites))
            result.Figures[$"plum_{reference.Site}"] = Comparison(estimate, reference);
        return result;
    }

    private static Figure Comparison(Spectrum estimate, Spectrum reference) =>
        SpectrumFigure.Of(
            $"Amplification to engineering bedrock by plum, from {reference.Site}",
            "Amplification",
            SpectrumFigure.Curve("Plum", estimate),
            SpectrumFigure.Curve("Reference", reference, Mark.Dashed)
        );
}
