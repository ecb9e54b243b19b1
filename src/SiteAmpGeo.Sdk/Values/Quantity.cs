namespace SiteAmpGeo.Sdk;

/// <summary>What a number is. A part that is null is not stated, and agrees with anything.</summary>
public sealed record Quantity
{
    public static Quantity Unstated { get; } = new();

    /// <summary>Such as "pga", "pgv", "avs30" or "alf".</summary>
    public string? Measure { get; init; }

    /// <summary>Such as "Hz" or "cm/s"; "ratio" for an amplification.</summary>
    public string? Unit { get; init; }

    /// <summary>The ground that a motion or a factor refers to, such as "vs400".</summary>
    public string? ReferenceGround { get; init; }

    /// <summary>The ground-motion model that predicted a motion, such as "Kanno et al. (2006)".</summary>
    public string? Model { get; init; }

    /// <summary>Refuses a difference in a measure, unit or reference ground that both state.</summary>
    /// <param name="expected">What the method assumes.</param>
    /// <param name="input">How the message names the input that has this quantity.</param>
    public void Require(Quantity expected, string input)
    {
        RequireSame(input, "measure", Measure, expected.Measure);
        RequireSame(input, "unit", Unit, expected.Unit);
        RequireSame(input, "reference ground", ReferenceGround, expected.ReferenceGround);
    }

    private static void RequireSame(string input, string part, string? given, string? needed)
    {
        if (given is null || needed is null || Words.Key(given) == Words.Key(needed))
            return;
        throw new BadInputException(
            $"{input} has the {part} '{given}', but '{needed}' is needed here. Give an input with that {part}."
        );
    }
}
