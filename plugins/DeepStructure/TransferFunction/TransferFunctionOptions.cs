using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

internal sealed record TransferFunctionOptions : GroundOptions, ICheckedOptions
{
    [Option("The frequencies of the spectra: a list, or low:high:count.", Label = "Frequencies")]
    public Frequencies Frequencies { get; init; } = Frequencies.LogSpaced(0.1, 10, 201);

    [Option("The depth of the motion that is wanted.", Min = 0, Label = "Top depth", Advanced = true)]
    public Length TopDepth { get; init; }

    [Option(
        "Which motion is meant at the top depth. At the surface they are the same.",
        Label = "Top motion",
        Advanced = true
    )]
    public Motion TopMotion { get; init; } = Motion.Within;

    [Option(
        "The depth of the motion that it is divided by. The top of the half-space by default.",
        Min = 0,
        Label = "Base depth",
        Advanced = true
    )]
    public Length? BaseDepth { get; init; }

    [Option(
        "Instead of a depth: the top of the first layer with at least this Vs, such as 300 for engineering bedrock.",
        Positive = true,
        Unit = "m/s",
        Label = "Base Vs"
    )]
    public double? BaseVs { get; init; }

    [Option(
        "Which motion is meant at the base: outcrop, or within as a borehole sensor records it.",
        Label = "Base motion",
        Advanced = true
    )]
    public Motion BaseMotion { get; init; } = Motion.Outcrop;

    public void Check() =>
        BadInputException.ThrowIf(
            BaseDepth is not null && BaseVs is not null,
            "base-vs",
            "Give base-depth or base-vs, not both."
        );
}
