namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>One site under one motion at one strength.</summary>
internal sealed record Run(Site Site, InputMotion Motion, Strength Strength)
{
    public double Scale { get; } = Strength.ScaleOf(Motion);
}

/// <summary>The ground that one horizontal leaves.</summary>
/// <param name="Column">As the waves meet it.</param>
/// <param name="Grid">Long enough for it to come to rest.</param>
/// <param name="States">Of each sublayer.</param>
/// <param name="Strains">The peak at each sublayer's middle.</param>
internal sealed record Solution(WaveColumn Column, FrequencyGrid Grid, SoilState[] States, double[] Strains)
{
    public required int Iterations { get; init; }

    /// <summary>The most by which one more iteration would change a modulus or a damping, as a share.</summary>
    public required double Change { get; init; }

    /// <summary>It is not at rest by the end of the longest padding.</summary>
    public required bool Rings { get; init; }
}
