namespace SiteAmpGeo.Seismology;

/// <summary>What is known of a layer, for a relation to give its Vs from.</summary>
/// <param name="NValue">Blows to 30 cm.</param>
/// <param name="Depth">That of its middle, in metres.</param>
/// <param name="Texture">Its soil's class.</param>
/// <param name="IsOld">It is Pleistocene or older.</param>
internal readonly record struct TestedGround(double NValue, double Depth, Texture Texture, bool IsOld)
{
    /// <summary>The test is stopped at so many blows.</summary>
    public const double Refusal = 50;

    /// <summary>The N value at which the highway bridge specification's base begins, and its relation ends.</summary>
    public double FirmNValue => Texture == Texture.Cohesive ? 25 : Refusal;

    public bool IsFirm => NValue >= FirmNValue;

    /// <summary>No relation for soils holds for it.</summary>
    public bool IsSoundRock => Texture == Texture.Rock && IsFirm;
}
