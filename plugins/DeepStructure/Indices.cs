using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>What the paper's quantities are, and the warnings that all its steps share.</summary>
internal static class Indices
{
    public const string Source = "Nagao, Fukuta and Ito";

    private static readonly ImmutableArray<double> Drawn = Frequencies.LogSpaced(0.2, 10, 300).Values;

    public static Quantity Fp { get; } = new() { Measure = "fp", Unit = "Hz" };

    public static Quantity Alf { get; } = new() { Measure = "alf", Unit = "ratio" };

    public static Quantity Ra { get; } = new() { Measure = "ra", Unit = "ratio" };

    public static Quantity Amplification { get; } = new() { Measure = "fourier amplification", Unit = "ratio" };

    public static string AtEdge =>
        $"The transfer function is highest at an end of {ResponseCurve.PeakBand.Low} to {ResponseCurve.PeakBand.High} Hz, so fp is that end and no resonance";

    public static string NoBedrock =>
        $"The ground ends above seismic bedrock (Vs under {GroundRules.SeismicBedrockVs:N0} m/s), but Alf and Ra are defined from it. Give deep-model";

    public static string HeldX => "fp is under 0.3 Hz, so the correction reaches its Ra level at 0.3 Hz and not at fp";

    public static bool LacksBedrock(Profile profile) => profile.Layers[^1].Vs < GroundRules.SeismicBedrockVs;

    public static Column Flags(string name, IEnumerable<bool> flags) =>
        new(name, flags.Select(flag => flag ? "yes" : "no"));

    public static Series TransferCurve(SpectrumShape shape) =>
        new(
            shape.Fp == shape.Unshifted.Frequency ? "1-D transfer function" : "1-D transfer function, slid to H/V",
            Drawn,
            [.. Drawn.Select(shape.Transfer.At)],
            Mark.Dashed
        );

    public static void Warn(SiteGround ground, IReadOnlyList<SpectrumShape> shapes, RunContext context)
    {
        context.WarnOf(ground.Named(row => LacksBedrock(ground.Profiles[row])), NoBedrock);
        context.WarnOf(ground.Named(row => shapes[row].Unshifted.AtEdge), AtEdge);
    }

    /// <summary>A measured peak frequency, or null where there is none.</summary>
    public static double? Microtremor(ImmutableArray<double>? peaks, int index, Func<string> place) =>
        peaks?[index] is not { } peak || double.IsNaN(peak) ? null
        : ResponseCurve.PeakBand.Contains(peak) ? peak
        : throw new BadInputException(
            $"The microtremor peak {place()} is {peak} Hz, outside the method's 0.1 to 10 Hz. Correct it, or leave it empty to use the ground's own peak."
        )
        {
            Option = "microtremor-fp",
        };
}
