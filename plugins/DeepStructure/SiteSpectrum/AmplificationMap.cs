using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Maps of the corrected spectrum at some frequencies, and of its mean over a band, from a model.</summary>
internal sealed class AmplificationMap(
    SiteSpectrumOptions options,
    ErrorBudget errors,
    double highestHz,
    RunContext context
)
{
    /// <summary>Each is a file, or two. More frequencies than this are a spectrum, and not a set of maps.</summary>
    private const int MaxFrequencies = 32;

    private readonly List<MapLayer> layers = LayersFor(options);

    public bool HasLayers => layers.Count > 0;

    /// <summary>The ends of each layer's band.</summary>
    public IEnumerable<double> MappedFrequencies =>
        layers.SelectMany(layer => new[] { layer.Band.Low, layer.Band.High });

    /// <summary>For a run with no sites, where frequencies that are not mapped would have no use.</summary>
    public void RequireFewFrequencies()
    {
        int count = FrequenciesOf(options).Length;
        BadInputException.ThrowIf(
            count > MaxFrequencies,
            "frequencies",
            $"{count} frequencies would be as many maps. "
                + $"Give at most {MaxFrequencies}, or a band in their place, or sites for whole spectra."
        );
    }

    /// <summary>For a run at points, where the frequencies still serve for the spectra.</summary>
    public void WarnOfManyFrequencies()
    {
        if (FrequenciesOf(options).Length > MaxFrequencies)
        {
            context.Warn(
                $"Over {MaxFrequencies} frequencies go to the spectra alone: there is no amp_*hz for the points or "
                    + "for a later step. Give fewer, or give the points as sites if the spectra are all that you want."
            );
        }
    }

    public Surface ToSurface() => new(layers.SelectMany(BandsOf), Evaluate);

    private static ImmutableArray<double> FrequenciesOf(SiteSpectrumOptions options)
    {
        if (options.Frequencies is { } listed)
            return listed.Values;
        return options.Band is null ? [0.5, 1, 2, 5] : [];
    }

    private static List<MapLayer> LayersFor(SiteSpectrumOptions options)
    {
        List<MapLayer> layers = [];
        if (options.Band is { } band)
            layers.Add(MapLayer.MeanOver(band));

        var frequencies = FrequenciesOf(options);
        if (frequencies.Length <= MaxFrequencies)
            layers.AddRange(frequencies.Select(MapLayer.At));
        return layers;
    }

    private IReadOnlyList<Band> BandsOf(MapLayer layer)
    {
        var top = ColumnSpan.TopOfModel(options);
        double baseVs = ColumnSpan.BaseVsOfModel(options);
        var reference =
            baseVs < GroundRules.SeismicBedrockVs ? ReferenceGround.OfVs(baseVs) : ReferenceGround.SeismicBedrock;
        var band = new Band(layer.Name)
        {
            Title = ColumnSpan.Titled(layer.Title, top),
            Scale = Scale.Log10,
            Quantity = Paper.Amplification with { ReferenceGround = reference.ToString() },
            Span = ColumnSpan.OfCorrected(top, baseVs),
            OmittedError = errors.Omitted,
        };
        return errors.HasDeviation ? band.WithDeviation() : [band];
    }

    /// <summary>The costly part depends on the ground alone. Each cell's own Alf and Ra are applied after it.</summary>
    private double[][] Evaluate(Locations cells)
    {
        var levels = new AlfAndRa(options, cells);
        var microtremor = MicrotremorPeaks.Of(options.MicrotremorFp, cells);
        var corrections = ModelColumns.Evaluate(options, cells, microtremor, context, (profile, column, cell) =>
            CorrectionsOf(profile, column, microtremor?.At(cell))
        );

        List<double[]> bands = [];
        for (int layer = 0; layer < layers.Count; layer++)
        {
            bands.Add(ValuesOf(layer, corrections, levels, levels.Amplitude));

            double shapeError = errors.ShapeOver(layers[layer].Band);
            double Deviation(Correction correction, int cell) => levels.Deviation(correction, cell, shapeError);
            if (errors.HasDeviation)
                bands.Add(ValuesOf(layer, corrections, levels, Deviation));
        }

        return [.. bands];
    }

    /// <summary>One for each layer of the map.</summary>
    private Correction[] CorrectionsOf(Profile profile, SoilColumn column, double? microtremorFp)
    {
        var shape = new SpectrumShape(column, highestHz, options.Smoothing, microtremorFp);
        WarnOf(profile, shape);

        var corrections = new Correction[layers.Count];
        for (int i = 0; i < corrections.Length; i++)
            corrections[i] = layers[i].CorrectionOf(shape);
        return corrections;
    }

    private void WarnOf(Profile profile, SpectrumShape shape)
    {
        if (Cautions.LacksBedrock(profile))
            context.Warn($"{Cautions.NoBedrock} (at some places).");
        if (shape.Unshifted.AtEdge)
            context.Warn($"{Cautions.CorrectedAtEdge} (at some places).");
        if (shape.IsXHeld)
            context.Warn($"{Cautions.HeldX} (at some places).");
        if (Cautions.IsSlidFar(shape))
            context.Warn($"{Cautions.FarSlide} (at some places).");
    }

    private static double[] ValuesOf(
        int layer,
        Correction[]?[] correctionsByCell,
        AlfAndRa levels,
        Func<Correction, int, double> valueOf
    )
    {
        var values = new double[correctionsByCell.Length];
        for (int cell = 0; cell < values.Length; cell++)
        {
            if (correctionsByCell[cell] is { } corrections && levels.AreKnownAt(cell))
                values[cell] = valueOf(corrections[layer], cell);
            else
                values[cell] = double.NaN;
        }

        return values;
    }

    /// <summary>One map: the geometric mean of the spectrum over one frequency or many.</summary>
    private sealed record MapLayer(string Name, string Title, FrequencyBand Band, double[] Frequencies)
    {
        public static MapLayer At(double frequency)
        {
            string hertz = Numeral.Format(frequency, 6);
            return new MapLayer(
                $"amp_{hertz}hz",
                $"{hertz} Hz amplification",
                new FrequencyBand(frequency, frequency),
                [frequency]
            );
        }

        public static MapLayer MeanOver(FrequencyBand band) =>
            new("amp_mean", $"Mean amplification, {band.Low} to {band.High} Hz", band, band.Steps());

        public Correction CorrectionOf(SpectrumShape shape) =>
            Frequencies is [var only] ? shape.At(only) : shape.Mean(Frequencies);
    }
}
