using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PineOptions : SmoothedRecordOptions
{
    [Option("The target's name among the records.")]
    public required string Target { get; init; }

    [Option(
        "The reference stations' names among the records, such as FKSH11-borehole. By default, the sites of reference-spectrum."
    )]
    public IReadOnlyList<string> Reference { get; init; } = [];

    [Option(
        "The reference stations' amplification, from seismic bedrock to the surface. Without it, the result is the bare ratio to one reference."
    )]
    public Spectra? ReferenceSpectrum { get; init; }

    [OptionGroup("It corrects the path when a source is near.")]
    public PathOptions Path { get; init; } = new();

    [Option("A list, or low:high:count. By default those of the reference's spectrum, or 0.1:20:400.")]
    public Frequencies? Frequencies { get; init; }

    public override void Check()
    {
        base.Check();
        BadInputException.ThrowIf(
            ReferenceSpectrum is null && Reference.Count != 1,
            "reference",
            "Give reference-spectrum, or one reference for the bare ratio to it."
        );
        BadInputException.ThrowIf(
            Reference.Append(Target).DistinctBy(Words.Key).Count() <= Reference.Count,
            "reference",
            "Name each reference once, and not the target."
        );
    }
}

[Estimator(
    "pine",
    "Pine (松): a site's amplification from records of the same earthquakes there and at reference stations.",
    Source = "Nishikiori et al., section 3.2, equations 7 and 11."
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "The target's amplification, with the standard error that the earthquakes' scatter gives."
)]
[Output("pairs", ValueKind.Table, "Each earthquake and reference that was used.")]
internal sealed class PineEstimator : IEstimator<PineOptions>
{
    public Result Run(PineOptions options, RunContext context)
    {
        var recordings = options.Group(context);
        var target = recordings.At(options.Target, "target");
        var spectra = options.ReferenceSpectrum?.Spanning(
            SpectrumSpan.SeismicBedrockToSurface,
            "reference-spectrum",
            context
        );
        BadInputException.ThrowIf(
            options.Reference.Count > 1 && spectra is { Sites.Length: 1 },
            "reference-spectrum",
            $"{spectra?.Source} has one spectrum, but each reference needs its own."
        );
        List<(string Site, Spectrum? Amplification)> references =
            options.Reference.Count > 0
                ?
                [
                    .. options.Reference.Select(site =>
                        (recordings.At(site, "reference")[0].Site, spectra?.One(site, "reference"))
                    ),
                ]
                :
                [
                    .. spectra!
                        .ByName()
                        .Values.Where(one =>
                            Words.Key(one.Site) != Words.Key(options.Target)
                            && recordings.Any(recording => Words.Key(recording.Site) == Words.Key(one.Site))
                        )
                        .Select(one => (one.Site, (Spectrum?)one)),
                ];
        BadInputException.ThrowIf(
            references.Count == 0,
            "reference",
            $"No other site among the records is in {spectra?.Source}. Name the reference with reference."
        );

        var frequencies = options.Frequencies?.Values
            ?? references[0].Amplification?.Frequencies
            ?? Frequencies.LogSpaced(0.1, 20, 400).Values;
        var pine = new Pine(
            recordings,
            target,
            references,
            new SpectralSmoother(options.Smoothing, options.Bandwidth, frequencies),
            options.Path.Attenuation,
            context
        );
        var (estimate, pairs, peak) = (pine.Estimate, pine.Pairs, Peak.Of(pine.Estimate, SpectrumShape.ValidBand));
        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra([estimate]) },
            Summary =
            {
                ["events"] = pine.ByEvent.Count,
                ["peak_hz"] = peak?.Frequency ?? double.NaN,
                ["peak"] = peak?.Height ?? double.NaN,
            },
        };
        result.Tables["pairs"] = new Table([
            new Column("event", pairs.Select(pair => pair.Target.EventId)),
            new Column("reference", pairs.Select(pair => pair.Reference.Site)),
            new Column("components", pairs.Select(pair => pair.Ratios.Length)),
            new Column("magnitude", pairs.Select(pair => pair.Target.Event?.Magnitude ?? double.NaN)),
            new Column("target_km", pairs.Select(pair => pair.Target.DistanceKm)),
            new Column("reference_km", pairs.Select(pair => pair.Reference.DistanceKm)),
            new Column("path_corrected", pairs.Select(pair => pair.IsCorrected ? "yes" : "no")),
        ]);
        result.Notes.Add(
            $"{estimate.Site}: {(spectra is null ? $"the ratio to {references[0].Site}" : "the amplification")} from {Words.Count(pine.ByEvent.Count, "earthquake")}, with the path corrected in {Words.Count(pairs.Count(pair => pair.IsCorrected), "pair")}."
        );
        result.Figures["pine"] = SpectrumFigure.Of(
            $"{estimate.Site}: {(spectra is null ? $"ratio to {references[0].Site}" : "amplification")} by pine",
            spectra is null ? "Ratio" : "Amplification",
            [
                SpectrumFigure.Curve(estimate.Site, estimate),
                .. references
                    .Select(reference => reference.Amplification)
                    .OfType<Spectrum>()
                    .Take(6)
                    .Select(known => new Series(
                        $"Reference, {known.Site}",
                        known.Frequencies,
                        known.Amplitudes,
                        Mark.Dashed
                    )),
            ]
        );
        return result;
    }
}
