using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

[Estimator(
    "convert-spectrum",
    "Take amplification down to engineering bedrock, or up to the surface, through the shallow ground.",
    Source = "Nishikiori et al., sections 3.4 and 5.2.",
    Title = "Convert a spectrum",
    Task = EstimatorTask.PortDesign
)]
[Output("spectra", ValueKind.Spectra, "The converted amplification.")]
internal sealed class ConvertSpectrumEstimator : IEstimator<ConvertSpectrumOptions>
{
    public Result Run(ConvertSpectrumOptions options, RunContext context)
    {
        var givenSpan =
            options.To == Top.Surface
                ? SpectrumSpan.SeismicBedrockToEngineeringBedrock
                : SpectrumSpan.SeismicBedrockToSurface;
        var given = options.Spectra.SpanningInWindow(givenSpan, SpectrumWindow.Unstated, "spectra", context).Sites;
        if (options.Site is { } site)
            given = [CarriedTo(site, given)];

        bool anyName = given is [var lone] && options.Ground.Profiles!.ServeAnyName(lone.IsLabelled);
        List<ShallowGround> grounds = [];
        foreach (var spectrum in given)
            grounds.Add(new(options.Ground.Profiles!, spectrum.Site, anyName, options.Ground.BaseVs, context));

        var converted = new Spectrum[given.Length];
        for (int i = 0; i < converted.Length; i++)
        {
            // One at a time, so that the warnings keep their order.
            context.Cancellation.ThrowIfCancellationRequested();
            converted[i] = grounds[i].Convert(given[i], context);
            context.Progress?.Report((i + 1.0) / converted.Length);
        }

        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra(converted) },
            Summary = { ["sites"] = given.Length },
        };
        for (int i = 0; i < Math.Min(given.Length, SpectrumFigure.MaxSites); i++)
        {
            result.Notes.Add(grounds[i].Description);
            result.Figures[$"converted_{given[i].Site}"] = Comparison(converted[i], given[i]);
        }

        return result;
    }

    private static Spectrum CarriedTo(string site, ImmutableArray<Spectrum> given)
    {
        BadInputException.ThrowIf(given.Length > 1, "site", "Only one spectrum can be carried over. Give it alone.");
        return given[0] with { Site = site, IsLabelled = true, Position = null };
    }

    private static Figure Comparison(Spectrum converted, Spectrum given) =>
        SpectrumFigure.Of(
            $"{given.Site}: {Spans.Describe(converted.Span)}",
            "Amplification",
            SpectrumFigure.Curve("Converted", converted),
            SpectrumFigure.Curve("Given", given, Mark.Dashed)
        );
}
