using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.PortDesign;

internal sealed record PineOptions : SmoothedRecordOptions
{
    [Option("The target's name among the records.", Label = "Target site")]
    public required string Target { get; init; }

    [Option(
        "The reference stations' names among the records, such as FKSH11-borehole. "
            + "By default, the sites of reference-spectrum.",
        Label = "Reference station"
    )]
    public IReadOnlyList<string> Reference { get; init; } = [];

    [Option(
        "The reference stations' amplification, from seismic bedrock to the surface. "
            + "Without it, the result is the bare ratio to one reference.",
        Label = "Reference spectrum"
    )]
    public Spectra? ReferenceSpectrum { get; init; }

    [OptionGroup("It corrects the path when a source is near.")]
    public PathOptions Path { get; init; } = new();

    [OptionGroup]
    public NoiseOptions Noise { get; init; } = new();

    [Option(
        "A list, or low:high:count. By default those of the reference's spectrum, or 0.1:20:400.",
        Label = "Frequencies",
        Advanced = true
    )]
    public Frequencies? Frequencies { get; init; }

    public override void Check()
    {
        base.Check();
        BadInputException.ThrowIf(
            ReferenceSpectrum is null && Reference.Count != 1,
            "reference",
            "Give reference-spectrum, or one reference for the bare ratio to it."
        );

        string[] names = [.. Reference, Target];
        BadInputException.ThrowIf(
            names.DistinctBy(Words.Key).Count() < names.Length,
            "reference",
            "Name each reference once, and not the target."
        );
    }
}
