using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

[Estimator(
    "site-spectrum",
    "The amplification spectrum anywhere: the 1-D transfer function, smoothed and corrected by Alf and Ra.",
    Source = $"{Indices.Source}, sections 2(3) and 6."
)]
[Output(
    "spectra",
    ValueKind.Spectra,
    "At sites: the amplification from seismic bedrock to the surface, with its interval."
)]
[Output("sites", ValueKind.Table, "At sites: fp, Alf, Ra, the peak, and how the ground was completed.")]
[Output("profiles", ValueKind.Profiles, "At sites: the ground as it was used.")]
[Output("amp_*hz", ValueKind.Surface, "From a model: the amplification at a frequency, as in amp_0.5hz.")]
[Output("amp_mean", ValueKind.Surface, "From a model: its geometric mean over the band.")]
[Output("amp_*_sd", ValueKind.Surface, "The deviation of its log10 that comes from Alf and Ra.")]
internal sealed class SiteSpectrumEstimator : IEstimator<SiteSpectrumOptions>
{
    /// <summary>Each is a file, or two. More frequencies than this are a spectrum, and not a set of maps.</summary>
    private const int MaxMaps = 32;

    public Result Run(SiteSpectrumOptions options, RunContext context)
    {
        double[] asked =
        [
            .. options.Frequencies?.Values ?? [],
            .. options.Band is var (low, high) ? new[] { low, high } : [],
        ];
        if (!asked.All(SpectrumShape.ValidBand.Contains))
        {
            context.Warn(
                "The method holds from 0.2 to 10 Hz. Outside that, the correction is held at its value at the nearer end."
            );
        }

        if (options.Alf.Band.Uncertainty is null != options.Ra.Band.Uncertainty is null)
        {
            context.Warn(
                $"{(options.Alf.Band.Uncertainty is null ? "Alf" : "Ra")} has no deviation and is taken as exact, so the interval is too narrow."
            );
        }

        var result = new Result();
        var ground = SiteGround.Of(options, context);
        double upTo = asked.Append(SpectrumShape.ValidBand.High).Max();
        if (ground is not null)
            AtSites(ground, options, upTo, context, result);

        var mapped = options.Frequencies?.Values ?? (options.Band is null ? [0.5, 1, 2, 5] : []);
        BadInputException.ThrowIf(
            ground is null && mapped.Length > MaxMaps,
            "frequencies",
            $"{mapped.Length} frequencies would be as many maps. Give at most {MaxMaps}, or a band, or sites for whole spectra."
        );
        if (options.Profiles.IsModel && options.Sites is null && (mapped.Length <= MaxMaps || options.Band is not null))
            result.Surfaces.Add(Map(options, mapped.Length <= MaxMaps ? mapped : [], upTo, context));
        if (HasDeviation(options))
        {
            result.Notes.Add(
                "Intervals carry the uncertainty of Alf and Ra alone. The error of the spectrum's shape comes on top: spectrum-comparison measures the whole."
            );
        }

        return result;
    }

    private static bool HasDeviation(SiteSpectrumOptions options) =>
        (options.Alf.Band.Uncertainty ?? options.Ra.Band.Uncertainty) is not null;

    private static void AtSites(
        SiteGround ground,
        SiteSpectrumOptions options,
        double upTo,
        RunContext context,
        Result result
    )
    {
        var (at, frequencies) = (
            ground.Table.Locations,
            (options.Frequencies ?? Frequencies.LogSpaced(0.2, 10, 171)).Values
        );
        var levels = new Levels(options, at);
        var lacking = ground.Named(row => !(levels.Alf[row] > 0 && levels.Ra[row] > 0)).ToList();
        BadInputException.ThrowIf(
            lacking.Count == ground.Count,
            "alf",
            $"Alf or Ra has no positive value at {Words.Some(lacking)}. Check that each site has coordinates (or give a station list as sites), and that the surfaces cover it."
        );
        context.WarnOf(lacking, "Alf or Ra has no positive value at a site, so it has no spectrum");

        var peaks = options.MicrotremorFp?.Evaluate(at);
        var shapes = ground.Each(context, row => new SpectrumShape(
            ground.Columns[row],
            upTo,
            options.Smoothing,
            Indices.Microtremor(peaks, row, () => $"of {ground.Profiles[row].Site}")
        ));
        Indices.Warn(ground, shapes, context);
        context.WarnOf(ground.Named(row => shapes[row].IsXHeld), Indices.HeldX);
        context.WarnOf(
            ground.Named(row => Math.Abs(Math.Log2(shapes[row].Fp / shapes[row].Unshifted.Frequency)) > 1),
            "The microtremor peak is over an octave from the ground's highest peak. Check that the two are the same mode, since the whole curve is slid that far"
        );

        var spectra = ground.Each(context, row =>
        {
            var corrections = frequencies.Select(shapes[row].At).ToList();
            return !(levels.Alf[row] > 0 && levels.Ra[row] > 0)
                ? null
                : new Spectrum(
                    ground.Profiles[row].Site,
                    frequencies,
                    corrections.Select(one => levels.Amplitude(one, row)),
                    HasDeviation(options) ? corrections.Select(one => levels.Deviation(one, row)) : null
                )
                {
                    Span = SpectrumSpan.SeismicBedrockToSurface,
                    Position = ground.Profiles[row].Position,
                };
        });
        var means = options.Band?.Steps() is { } steps ? shapes.Select(shape => shape.Mean(steps)).ToList() : null;
        result.Spectra["spectra"] = new Spectra(spectra.OfType<Spectrum>());
        result.Tables["sites"] = ground.With([
            new Column("fp", shapes.Select(shape => shape.Fp)) { Quantity = Indices.Fp },
            .. peaks is null
                ? []
                : new[]
                {
                    new Column("fp_unshifted", shapes.Select(shape => shape.Unshifted.Frequency))
                    {
                        Quantity = Indices.Fp,
                    },
                },
            new Column("alf", levels.Alf) { Quantity = Indices.Alf },
            new Column("ra", levels.Ra) { Quantity = Indices.Ra },
            new Column("peak_1d", shapes.Select(shape => shape.MaxTransfer)),
            .. means is null
                ? []
                : new[] { new Column("amp_mean", means.Select(levels.Amplitude)) { Quantity = Indices.Amplification } },
            .. means is null || !HasDeviation(options)
                ? []
                : new[] { new Column("amp_mean_sd", means.Select(levels.Deviation)) },
            new Column("x_hz", shapes.Select(shape => shape.X)),
            Indices.Flags("x_held", shapes.Select(shape => shape.IsXHeld)),
            Indices.Flags("fp_at_edge", shapes.Select(shape => shape.Unshifted.AtEdge)),
        ]);
        ground.Report(result);

        foreach (
            var (spectrum, shape) in spectra
                .Zip(shapes)
                .Where(pair => pair.First is not null)
                .Take(SpectrumFigure.MaxSites)
        )
        {
            result.Figures[$"spectrum_{spectrum!.Site}"] = SpectrumFigure.Of(
                $"{spectrum.Site}: site amplification",
                "Amplification",
                SpectrumFigure.Curve("Corrected", spectrum),
                Indices.TransferCurve(shape)
            );
        }
    }

    private static Surface Map(
        SiteSpectrumOptions options,
        ImmutableArray<double> frequencies,
        double upTo,
        RunContext context
    )
    {
        var wanted = frequencies
            .Select(frequency =>
                (
                    Name: $"amp_{Numeral.Format(frequency, 6)}hz",
                    Title: $"Amplification at {Numeral.Format(frequency, 6)} Hz",
                    Over: new[] { frequency }
                )
            )
            .ToList();
        if (options.Band is { } band)
            wanted.Insert(0, ("amp_mean", $"Mean amplification, {band.Low} to {band.High} Hz", band.Steps()));
        var bands = wanted.Select(one => new Band(one.Name)
        {
            Title = one.Title,
            Scale = Scale.Log10,
            Quantity = Indices.Amplification with { ReferenceGround = "seismic bedrock" },
        });

        return new Surface(bands.SelectMany(one => HasDeviation(options) ? one.WithDeviation() : [one]), at =>
        {
            var (levels, peaks) = (new Levels(options, at), options.MicrotremorFp?.Evaluate(at));
            var cells = SiteGround.Map<Correction[]>(
                options,
                at,
                context,
                (profile, column, i) =>
                {
                    var shape = new SpectrumShape(
                        column,
                        upTo,
                        options.Smoothing,
                        Indices.Microtremor(peaks, i, () => $"at {at.Longitude[i]:0.####} E {at.Latitude[i]:0.####} N")
                    );
                    if (
                        (
                            Indices.LacksBedrock(profile) ? Indices.NoBedrock
                            : shape.IsXHeld ? Indices.HeldX
                            : null
                        ) is
                        { } caution
                    )
                    {
                        context.Warn($"{caution} (at some places).");
                    }

                    return
                    [
                        .. wanted.Select(one =>
                            one.Over is [var frequency] ? shape.At(frequency) : shape.Mean(one.Over)
                        ),
                    ];
                },
                i => peaks?[i] ?? 0
            );

            double[] Values(int index, Func<Correction, int, double> value) =>
                [
                    .. cells.Select(
                        (cell, i) =>
                            cell is null || !(levels.Alf[i] > 0 && levels.Ra[i] > 0)
                                ? double.NaN
                                : value(cell[index], i)
                    ),
                ];
            return
            [
                .. wanted.SelectMany(
                    (_, index) =>
                        HasDeviation(options)
                            ? [Values(index, levels.Amplitude), Values(index, levels.Deviation)]
                            : new[] { Values(index, levels.Amplitude) }
                ),
            ];
        });
    }

    /// <summary>Alf and Ra at a batch of places.</summary>
    private sealed class Levels(SiteSpectrumOptions options, Locations at)
    {
        private readonly ImmutableArray<double>? alfDeviation = options.Alf.LogDeviation(at),
            raDeviation = options.Ra.LogDeviation(at);

        public ImmutableArray<double> Alf { get; } = options.Alf.Evaluate(at);

        public ImmutableArray<double> Ra { get; } = options.Ra.Evaluate(at);

        public double Amplitude(Correction correction, int index) => correction.Amplitude(Alf[index], Ra[index]);

        public double Deviation(Correction correction, int index) =>
            correction.Deviation(alfDeviation?[index] ?? 0, raDeviation?[index] ?? 0);
    }
}
