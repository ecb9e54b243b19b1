using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

internal enum Top
{
    Surface,
    EngineeringBedrock,
}

internal sealed record ConvertSpectrumOptions
{
    [Option("Amplification from seismic bedrock: to the surface, or to engineering bedrock.")]
    public required Spectra Spectra { get; init; }

    [OptionGroup(
        "They are matched by name, but one profile serves one spectrum whatever their names.",
        Requires = nameof(ShallowGroundOptions.Profiles)
    )]
    public ShallowGroundOptions Ground { get; init; } = new();

    [Option("Where the result is to reach.")]
    public required Top To { get; init; }
}

[Estimator(
    "convert-spectrum",
    "Take amplification down to engineering bedrock, or up to the surface, through the shallow ground.",
    Source = "Nishikiori et al., sections 3.4 and 5.2."
)]
[Output("spectra", ValueKind.Spectra, "The converted amplification.")]
internal sealed class ConvertSpectrumEstimator : IEstimator<ConvertSpectrumOptions>
{
    public Result Run(ConvertSpectrumOptions options, RunContext context)
    {
        var given = options
            .Spectra.Spanning(
                options.To == Top.Surface
                    ? SpectrumSpan.SeismicBedrockToEngineeringBedrock
                    : SpectrumSpan.SeismicBedrockToSurface,
                "spectra",
                context
            )
            .Sites;
        var grounds = given
            .Select(spectrum => new ShallowGround(
                options.Ground.Profiles!,
                spectrum.Site,
                given.Length == 1,
                options.Ground.BaseVs,
                context
            ))
            .ToList();
        var converted = new Spectra(given.Zip(grounds, (spectrum, ground) => ground.Convert(spectrum, context)));
        var result = new Result { Spectra = { ["spectra"] = converted }, Summary = { ["sites"] = given.Length } };
        foreach (var (before, after, ground) in given.Zip(converted.Sites, grounds).Take(SpectrumFigure.MaxSites))
        {
            result.Notes.Add(ground.Description);
            result.Figures[$"converted_{before.Site}"] = SpectrumFigure.Of(
                $"{before.Site}: {Spans.Describe(after.Span)}",
                "Amplification",
                SpectrumFigure.Curve("Converted", after),
                SpectrumFigure.Curve("Given", before, Mark.Dashed)
            );
        }

        return result;
    }
}
