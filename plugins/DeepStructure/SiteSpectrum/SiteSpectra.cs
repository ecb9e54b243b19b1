using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The corrected spectra at sites: sections 2(3) and 6.</summary>
internal sealed class SiteSpectra
{
    private readonly SiteSpectrumOptions options;

    public SiteSpectra(SiteGround ground, SiteSpectrumOptions options, double highestHz, RunContext context)
    {
        this.options = options;
        Ground = ground;

        Levels = new AlfAndRa(options, ground.Table.Locations);
        CheckLevels(context);

        var microtremor = MicrotremorPeaks.Of(options.MicrotremorFp, ground.Table.Locations);
        Shapes = ground.Each(context, row => ShapeAt(row, highestHz, microtremor));
        WarnOfShapes(context);

        var frequencies = options.Frequencies ?? Frequencies.LogSpaced(0.2, 10, 171);
        Corrected = ground.Each(context, row => SpectrumAt(row, frequencies.Values));
    }

    public SiteGround Ground { get; }

    public AlfAndRa Levels { get; }

    public SpectrumShape[] Shapes { get; }

    /// <summary>Null at a site that lacks Alf or Ra.</summary>
    public Spectrum?[] Corrected { get; }

    private SpectrumShape ShapeAt(int row, double highestHz, MicrotremorPeaks? microtremor) =>
        new(Ground.Columns[row], highestHz, options.Smoothing, microtremor?.At(row, Ground.NameOf(row)));

    private Spectrum? SpectrumAt(int row, ImmutableArray<double> frequencies)
    {
        if (!Levels.AreKnownAt(row))
            return null;

        var corrections = frequencies.Select(Shapes[row].At).ToList();
        var amplitudes = corrections.Select(correction => Levels.Amplitude(correction, row));
        var deviations = corrections.Select(correction => Levels.Deviation(correction, row));
        return new Spectrum(Ground.NameOf(row), frequencies, amplitudes, options.HasDeviation ? deviations : null)
        {
            Span = SpectrumSpan.SeismicBedrockToSurface,
            Position = Ground.Profiles[row].Position,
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
        Cautions.WarnOfGround(Ground, Shapes, context);
        context.WarnOf(Ground.NamesWhere(row => Shapes[row].IsXHeld), Cautions.HeldX);
        context.WarnOf(
            Ground.NamesWhere(row => OctavesSlid(Shapes[row]) > 1),
            "The microtremor peak is over an octave from the ground's highest peak. "
                + "Check that the two are the same mode, since the whole curve is slid that far"
        );
    }

    private static double OctavesSlid(SpectrumShape shape) => Math.Abs(Math.Log2(shape.Fp / shape.Unshifted.Frequency));
}
