using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The corrected spectra at sites: sections 2(3) and 6.</summary>
internal sealed class SiteSpectra
{
    private readonly SiteSpectrumOptions options;

    public SiteSpectra(
        SiteGround ground,
        SiteSpectrumOptions options,
        ErrorBudget errors,
        double highestHz,
        RunContext context
    )
    {
        this.options = options;
        Ground = ground;
        Errors = errors;

        Levels = new AlfAndRa(options, ground.Table.Locations);
        CheckLevels(context);

        var microtremor = MicrotremorPeaks.AtSites(options.MicrotremorFp, ground, context);
        context.BeginStage("computing transfer functions");
        Shapes = ground.Each(context, row => ShapeAt(row, highestHz, microtremor));
        WarnOfShapes(context);

        var frequencies = (options.Frequencies ?? UsualFrequencies).Values;
        double[] shapeErrors = [.. frequencies.Select(errors.ShapeAt)];
        context.BeginStage("correcting the spectra");
        Corrected = ground.Each(context, row => SpectrumAt(row, frequencies, shapeErrors));
    }

    public static Frequencies UsualFrequencies { get; } = Frequencies.LogSpaced(0.2, 10, 171);

    public ErrorBudget Errors { get; }

    public SiteGround Ground { get; }

    public AlfAndRa Levels { get; }

    public SpectrumShape[] Shapes { get; }

    /// <summary>Null at a site that lacks Alf or Ra.</summary>
    public Spectrum?[] Corrected { get; }

    private SpectrumShape ShapeAt(int row, double highestHz, MicrotremorPeaks? microtremor) =>
        new(Ground.Columns[row], highestHz, options.Smoothing, microtremor?.At(row, Ground.NameOf(row)));

    private Spectrum? SpectrumAt(int row, ImmutableArray<double> frequencies, double[] shapeErrors)
    {
        if (!Levels.AreKnownAt(row))
            return null;

        var corrections = frequencies.Select(Shapes[row].At).ToList();
        var amplitudes = corrections.Select(correction => Levels.Amplitude(correction, row));
        var deviations = corrections.Zip(shapeErrors, (correction, error) => Levels.Deviation(correction, row, error));
        return new Spectrum(Ground.NameOf(row), frequencies, amplitudes, Errors.HasDeviation ? deviations : null)
        {
            Span = ColumnSpan.OfCorrected(Ground.Tops[row], Ground.Profiles[row].Layers[^1].Vs),
            OmittedError = Errors.Omitted,
            Position = Ground.Profiles[row].Position,
            IsLabelled = Ground.Profiles[row].IsLabelled,
        };
    }

    private void CheckLevels(RunContext context)
    {
        var lacking = Ground.NamesWhere(row => !Levels.AreKnownAt(row)).ToList();
        BadInputException.ThrowIf(
            lacking.Count == Ground.Count,
            "alf",
            $"Alf or Ra has no positive value at {Words.Some(lacking)}. "
                + "Check that each site has coordinates (or give a station list as sites), "
                + "and that the surfaces cover it."
        );
        context.WarnOf(lacking, "Alf or Ra has no positive value at a site, so it has no spectrum");
    }

    private void WarnOfShapes(RunContext context)
    {
        Cautions.WarnOfMissingSoil(Ground, options, context);
        Cautions.WarnOfMissingBedrock(Ground, context);
        context.WarnOf(Ground.NamesWhere(row => Shapes[row].Unshifted.AtEdge), Cautions.CorrectedAtEdge);
        context.WarnOf(Ground.NamesWhere(row => Shapes[row].IsXHeld), Cautions.HeldX);
        context.WarnOf(Ground.NamesWhere(row => Cautions.IsSlidFar(Shapes[row])), Cautions.FarSlide);
    }
}
