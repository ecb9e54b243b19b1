using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

internal sealed record EquivalentLinearOptions : ICheckedOptions
{
    [Option(
        "Logs or borings. A layer's column curve names its curve, and an empty one is linear.",
        Label = "Ground profiles"
    )]
    public required Profiles Profiles { get; init; }

    [OptionGroup]
    public CurveOptions Soil { get; init; } = new();

    [Option(
        "The input: record files, folders or patterns, each with one or two horizontal components.",
        Label = "Input motion"
    )]
    public required Records Motion { get; init; }

    [OptionGroup]
    public MethodOptions Method { get; init; } = new();

    [OptionGroup]
    public LevelOptions Strength { get; init; } = new();

    [Option(
        "The periods of the 5% damped response, in seconds.",
        Min = 0.02,
        Max = 20,
        Label = "Periods",
        Advanced = true
    )]
    public IReadOnlyList<double> Periods { get; init; } = [0.1, 0.3, 1, 3];

    [Option(
        "Keep every run's surface motion and layers. They are kept anyway for up to 20 runs.",
        Label = "Keep details",
        Advanced = true
    )]
    public bool Details { get; init; }

    [Option("A table with the places of the logs, matched by name.", Label = "Sites")]
    public Table? Sites { get; init; }

    [OptionGroup]
    public BoringOptions Borings { get; init; } = new();

    [Option(SitesAndEvents.ResponsesHelp, Label = "Instrument responses", Advanced = true)]
    public IReadOnlyList<Table> Responses { get; init; } = [];

    [Option(SitesAndEvents.GainHelp, Positive = true, Label = "Instrument gain", Advanced = true)]
    public double? Gain { get; init; }

    public void Check()
    {
        Method.Check();
        Strength.Check();
    }
}
