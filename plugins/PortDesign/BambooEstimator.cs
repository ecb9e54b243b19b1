using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

/// <summary>The options that say which peaks count.</summary>
internal abstract record PeakOptions
{
    [Option("The reference station's amplification, from seismic bedrock to the surface.")]
    public required Spectra ReferenceSpectrum { get; init; }

    [Option("The reference station's name, where a file has several sites.")]
    public string? Reference { get; init; }

    [Option("The target's name, where a file has several sites.")]
    public string? Target { get; init; }

    [Option("The reference's peak frequency, by hand.", Positive = true, Unit = "Hz")]
    public double? ReferencePeak { get; init; }

    [Option("The target's peak frequency, by hand.", Positive = true, Unit = "Hz")]
    public double? TargetPeak { get; init; }

    [Option("Where peaks are sought, in Hz.")]
    public FrequencyBand PeakBand { get; init; } = new(0.2, 10);

    [Option(
        "Where variant 3's cap ends: at twice the peak frequency, or at the peak as printed, which leaves a jump there."
    )]
    public Cap Cap { get; init; }

    public Spectrum Amplification(RunContext context) =>
        ReferenceSpectrum
            .Spanning(SpectrumSpan.SeismicBedrockToSurface, "reference-spectrum", context)
            .One(Reference, "reference");
}

internal sealed record BambooOptions : PeakOptions
{
    [Option(
        "1 slides the peak's frequency; 2 also scales by the ratio of the H/V curves; 3 instead sets the peak's height by the cap function.",
        Min = 1,
        Max = 3
    )]
    public required int Variant { get; init; }

    [Option("The microtremor H/V at the reference station.")]
    public required Spectra ReferenceHv { get; init; }

    [Option("The microtremor H/V at the target, or at several.")]
    public required Spectra TargetHv { get; init; }
}

[Estimator(
    "bamboo",
    "Bamboo (竹): a site's amplification from a reference station's, by microtremor H/V at both.",
    Source = "Nishikiori et al., section 3.3, equations 12 to 19."
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "Each target's amplification from seismic bedrock to the surface, on the reference's frequencies."
)]
[Output("sites", ValueKind.Table, "The peaks and factors that were used for each.")]
internal sealed class BambooEstimator : IEstimator<BambooOptions>
{
    public Result Run(BambooOptions options, RunContext context)
    {
        var reference = options.Amplification(context);
        var referenceHv = options
            .ReferenceHv.Spanning(SpectrumSpan.Other, "reference-hv")
            .One(options.Reference ?? reference.Site, "reference");
        var curves = options.TargetHv.Spanning(SpectrumSpan.Other, "target-hv");
        List<Spectrum> targets =
            options.Target is not null || curves.Sites.Length == 1
                ? [curves.One(options.Target, "target")]
                : [.. curves.ByName().Values.Where(curve => curve.Site != referenceHv.Site)];
        BadInputException.ThrowIf(
            options.TargetPeak is not null && targets.Count > 1,
            "target-peak",
            "A peak by hand is for one target. Name it with target."
        );

        List<(Bamboo Method, Spectrum Spectrum)> done = [];
        List<BadInputException> refusals = [];
        foreach (var target in targets)
        {
            try
            {
                var method = new Bamboo(reference, referenceHv, target, options, context);
                done.Add((method, method.Estimate(options.Variant, options.Cap)));
            }
            catch (BadInputException refusal)
            {
                refusals.Add(refusal);
            }
        }

        if (done.Count == 0)
            throw refusals[0];
        refusals.ForEach(refusal => context.Warn(refusal.Message));
        context.WarnOf(
            done.Where(one =>
                    reference.Frequencies[0] * one.Method.Shift > 0.3
                    || reference.Frequencies[^1] * one.Method.Shift < Math.Min(5, 0.7 * reference.Frequencies[^1])
                )
                .Select(one => one.Spectrum.Site),
            "The reference is slid so far that its end value is held within 0.3 to 5 Hz"
        );

        (string Key, Func<Bamboo, double> Value)[] numbers =
        [
            ("reference_peak_hz", method => method.ReferenceFrequency),
            ("target_peak_hz", method => method.Target.Frequency),
            ("shift", method => method.Shift),
            ("height_ratio", method => method.HeightRatio),
            ("reference_height", method => method.Amplification.Height),
            ("capped_height", method => method.CappedPeak),
        ];
        string cap = $"{options.Cap}".ToLowerInvariant();
        var result = new Result
        {
            Spectra = { ["spectra"] = new Spectra(done.Select(one => one.Spectrum)) },
            Summary = { ["variant"] = options.Variant, ["cap"] = cap },
        };
        result.Tables["sites"] = SiteNames
            .Layer([.. done.Select(one => (one.Spectrum.Site, one.Spectrum.Position))], null, context)
            .With([
                .. numbers.Select(number => new Column(number.Key, done.Select(one => number.Value(one.Method)))),
                new Column("reference_peak_from", done.Select(one => one.Method.ReferenceFrom)),
                new Column("variant", done.Select(_ => options.Variant)),
                new Column("cap", done.Select(_ => options.Variant == 3 ? cap : null)),
            ]);
        foreach (var (key, value) in done.Count == 1 ? numbers : [])
            result.Summary[key] = value(done[0].Method);
        foreach (var (method, spectrum) in done.Take(SpectrumFigure.MaxSites))
        {
            result.Notes.Add(
                $"{spectrum.Site}: the peak moves from {Numeral.Format(method.ReferenceFrequency)} to {Numeral.Format(method.Target.Frequency)} Hz"
                    + options.Variant switch
                    {
                        1 => ".",
                        2 => $", and is raised {Numeral.Format(method.HeightRatio)} times.",
                        _ =>
                            $", and its height goes from {Numeral.Format(method.Amplification.Height)} to {Numeral.Format(method.CappedPeak)}, by the {cap} cap.",
                    }
            );
            result.Figures[$"bamboo_{spectrum.Site}"] = SpectrumFigure.Of(
                $"{spectrum.Site}: amplification by bamboo {options.Variant}",
                "Amplification",
                SpectrumFigure.Curve(spectrum.Site, spectrum),
                SpectrumFigure.Curve($"Reference, {reference.Site}", reference, Mark.Dashed)
            );
        }

        return result;
    }
}
