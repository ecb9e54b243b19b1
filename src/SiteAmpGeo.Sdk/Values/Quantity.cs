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

    /// <summary>Refuses a difference in any part that both state.</summary>
    /// <param name="expected">What the method assumes.</param>
    /// <param name="input">How the message names the input that has this quantity.</param>
    public void Require(Quantity expected, string input)
    {
        Compare("measure", Measure, expected.Measure);
        Compare("unit", Unit, expected.Unit);
        Compare("reference ground", ReferenceGround, expected.ReferenceGround);

        void Compare(string part, string? given, string? needed)
        {
            if (given is not null && needed is not null && Words.Key(given) != Words.Key(needed))
            {
                throw new BadInputException(
                    $"{input} has the {part} '{given}', but '{needed}' is needed here. Give an input with that {part}."
                );
            }
        }
    }
}
