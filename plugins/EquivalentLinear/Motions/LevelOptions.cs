using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

internal enum LevelMeasure
{
    Pga,
    Pgv,
}

/// <summary>The strengths at which each motion is run.</summary>
internal sealed record LevelOptions
{
    [Option("Peaks that each motion is scaled to: PGA in cm/s2, or PGV in cm/s.", Positive = true, Label = "Levels")]
    public IReadOnlyList<double> Levels { get; init; } = [];

    [Option("What the levels are.", OnlyWith = nameof(Levels), Label = "Level measure", Advanced = true)]
    public LevelMeasure LevelMeasure { get; init; }

    [Option(
        "Instead of levels: factors that each motion is multiplied by.",
        Positive = true,
        Label = "Scales",
        Advanced = true
    )]
    public IReadOnlyList<double> Scales { get; init; } = [];

    public Measure Measure => Levels.Count > 0 && LevelMeasure == LevelMeasure.Pgv ? Measure.Pgv : Measure.Pga;

    /// <summary>Rising. With neither levels nor scales, the motions are run as they are.</summary>
    public Strength[] All =>
        Levels.Count > 0
            ? [.. Levels.Distinct().Order().Select(level => new Strength(level, Measure))]
            : [.. Scales.DefaultIfEmpty(1).Distinct().Order().Select(scale => new Strength(scale, Of: null))];

    public void Check() =>
        BadInputException.ThrowIf(Levels.Count > 0 && Scales.Count > 0, "scales", "Give levels or scales, not both.");

    public void WarnIfInG(RunContext context)
    {
        const double MostG = 2;
        if (Levels.Count > 0 && Measure == Measure.Pga && Levels.Max() <= MostG && !Levels.All(double.IsInteger))
            context.Warn("The levels are taken in cm/s2, and are very weak. If they are in g, multiply them by 981.");
    }
}

/// <summary>A level of a measure, or with no measure a plain factor.</summary>
internal sealed record Strength(double Value, Measure? Of)
{
    /// <summary>Tells it from the others in the name of a column or a file.</summary>
    public string Tag => Of is null ? $"x{Value}" : $"at_{Value}";

    public double ScaleOf(InputMotion motion) => Of is { } measure ? Value / motion.Shaking[measure] : Value;
}
