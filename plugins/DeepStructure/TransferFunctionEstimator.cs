using System.Numerics;
using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

internal sealed record TransferFunctionOptions : GroundOptions, ICheckedOptions
{
    [Option("The frequencies of the spectra: a list, or low:high:count.")]
    public Frequencies Frequencies { get; init; } = Frequencies.LogSpaced(0.1, 10, 201);

    [Option("The depth of the motion that is wanted.", Min = 0)]
    public Length TopDepth { get; init; }

    [Option("Which motion is meant at the top depth. At the surface they are the same.")]
    public Motion TopMotion { get; init; } = Motion.Within;

    [Option("The depth of the motion that it is divided by. The top of the half-space by default.", Min = 0)]
    public Length? BaseDepth { get; init; }

    [Option(
        "Instead of a depth: the top of the first layer with at least this Vs, such as 300 for engineering bedrock.",
        Positive = true,
        Unit = "m/s"
    )]
    public double? BaseVs { get; init; }

    [Option("Which motion is meant at the base: outcrop, or within as a borehole sensor records it.")]
    public Motion BaseMotion { get; init; } = Motion.Outcrop;

    public void Check() =>
        BadInputException.ThrowIf(
            BaseDepth is not null && BaseVs is not null,
            "base-vs",
            "Give base-depth or base-vs, not both."
        );
}

[Estimator(
    "transfer-function",
    "The 1-D transfer function of layered ground for vertical SH waves, with its peak.",
    Source = $"{Indices.Source}, section 2(2)."
)]
[Output("spectra", ValueKind.Spectra, "At sites: the amplitude.")]
[Output(
    "complex",
    ValueKind.Table,
    "At sites: the real and imaginary parts and the phase, for motion that goes as exp(+iωt)."
)]
[Output("sites", ValueKind.Table, "At sites: fp, peak, and how the ground was completed.")]
[Output("profiles", ValueKind.Profiles, "At sites: the ground as it was used.")]
[Output("fp", ValueKind.Surface, "From a model: the frequency at which it is highest, in 0.1 to 10 Hz.")]
[Output("peak", ValueKind.Surface, "From a model: its height there.")]
internal sealed class TransferFunctionEstimator : IEstimator<TransferFunctionOptions>
{
    public Result Run(TransferFunctionOptions options, RunContext context)
    {
        var result = new Result();
        if (SiteGround.Of(options, context) is { } ground)
            AtSites(ground, options, context, result);
        if (options.Profiles.IsModel && options.Sites is null)
            result.Surfaces.Add(Map(options, context));
        return result;
    }

    private static void AtSites(SiteGround ground, TransferFunctionOptions options, RunContext context, Result result)
    {
        var frequencies = options.Frequencies.Values;
        var sites = ground.Each(context, row =>
        {
            var (profile, column) = (ground.Profiles[row], ground.Columns[row]);
            var (top, bottom, span) = Levels(profile, options)
                ?? throw new BadInputException(
                    $"{profile.Site} has no layer with Vs of {options.BaseVs} m/s or more. Lower base-vs, or give deep-model."
                )
                {
                    Option = "base-vs",
                };
            Complex[] values = [.. frequencies.Select(frequency => column.Transfer(frequency, top, bottom))];
            return (
                Values: values,
                Peak: PeakOf(column, top, bottom),
                Spectrum: new Spectrum(profile.Site, frequencies, values.Select(value => value.Magnitude))
                {
                    Span = span,
                    Position = profile.Position,
                }
            );
        });

        context.WarnOf(ground.Named(row => sites[row].Peak.AtEdge), Indices.AtEdge);
        context.WarnOf(
            ground.Named(row => sites[row].Peak.Height > 1000),
            "A peak is over 1,000: with no damping, the motion within the ground has nodes. Give the layers some damping"
        );
        result.Spectra["spectra"] = new Spectra(sites.Select(site => site.Spectrum));
        result.Tables["sites"] = ground.With(
            new Column("fp", sites.Select(site => site.Peak.Frequency)) { Quantity = Indices.Fp },
            new Column("peak", sites.Select(site => site.Peak.Height)) { Quantity = Indices.Amplification },
            Indices.Flags("fp_at_edge", sites.Select(site => site.Peak.AtEdge))
        );
        var all = sites.SelectMany(site => site.Values).ToList();
        result.Tables["complex"] = new Table([
            new Column("site", sites.SelectMany(site => frequencies.Select(_ => site.Spectrum.Site))),
            new Column("frequency_hz", sites.SelectMany(_ => frequencies)),
            new Column("real", all.Select(value => value.Real)),
            new Column("imaginary", all.Select(value => value.Imaginary)),
            new Column("phase_deg", all.Select(value => double.RadiansToDegrees(value.Phase))),
        ]);
        result.Figures["transfer_function"] = SpectrumFigure.Overview(
            "1-D transfer function",
            "Amplification",
            result.Spectra["spectra"].Sites
        );
        ground.Report(result);
        if (sites is [var only])
        {
            (result.Summary["fp"], result.Summary["peak"]) = (only.Peak.Frequency, only.Peak.Height);
            result.Notes.Add(
                $"{only.Spectrum.Site}: the peak is {Numeral.Format(only.Peak.Height)} at {Numeral.Format(only.Peak.Frequency)} Hz."
            );
        }
    }

    private static Surface Map(TransferFunctionOptions options, RunContext context) =>
        new(
            [
                new Band("fp")
                {
                    Title = "1-D peak frequency",
                    Scale = Scale.Log10,
                    Quantity = Indices.Fp,
                },
                new Band("peak")
                {
                    Title = "1-D peak amplification",
                    Scale = Scale.Log10,
                    Quantity = Indices.Amplification,
                },
            ],
            at =>
            {
                var peaks = SiteGround.Map<double[]>(options, at, context, (profile, column, _) =>
                {
                    if (Levels(profile, options) is not var (top, bottom, _))
                        return [double.NaN, double.NaN];
                    var peak = PeakOf(column, top, bottom);
                    if (peak.AtEdge)
                        context.Warn($"{Indices.AtEdge}, at some places.");
                    return [peak.Frequency, peak.Height];
                });
                return
                [
                    .. Enumerable
                        .Range(0, 2)
                        .Select(band => Array.ConvertAll(peaks, peak => peak?[band] ?? double.NaN)),
                ];
            }
        );

    /// <summary>Null if no layer is as stiff as was asked.</summary>
    private static (Level Top, Level Bottom, SpectrumSpan Span)? Levels(
        Profile profile,
        TransferFunctionOptions options
    )
    {
        if (
            (
                options.BaseVs is { } vs
                    ? GroundRules.FirstStiff(profile, vs)
                    : (
                        options.BaseDepth?.Metres ?? profile.Depth,
                        options.BaseDepth is null ? profile.Layers[^1].Vs : 0
                    )
            )
            is not var (depth, baseVs)
        )
        {
            return null;
        }

        bool isUsual = options is { TopDepth.Metres: 0, BaseMotion: Motion.Outcrop };
        return (
            new Level(options.TopDepth.Metres, options.TopMotion),
            new Level(depth, options.BaseMotion),
            isUsual ? GroundRules.SpanFrom(baseVs) : SpectrumSpan.Other
        );
    }

    private static Peak PeakOf(SoilColumn column, Level top, Level bottom) =>
        top.Depth == 0 && bottom.Motion == Motion.Outcrop && Math.Abs(bottom.Depth - column.Depth) < 1e-6
            ? new ResponseCurve(column).Fundamental
            : Peak.Of(frequency => column.Transfer(frequency, top, bottom).Magnitude, ResponseCurve.PeakBand);
}
