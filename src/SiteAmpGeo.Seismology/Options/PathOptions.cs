namespace SiteAmpGeo.Seismology;

/// <summary>The options of the path's attenuation, for an <see cref="OptionGroupAttribute"/>.</summary>
public sealed record PathOptions
{
    [Option("Q at 1 Hz.", Positive = true, Label = "Q0 of the path", Advanced = true)]
    public double? Q0 { get; init; }

    [Option(Attenuation.ExponentHelp, Min = 0, Max = 2, OnlyWith = nameof(Q0), Label = "Q exponent", Advanced = true)]
    public double QExponent { get; init; }

    [Option(Attenuation.VsHelp, Min = 1, Max = 6, Label = "Path Vs", Advanced = true)]
    public double PathVs { get; init; } = Attenuation.UsualVs;

    /// <summary>Null where the user gave no Q.</summary>
    public Attenuation? Attenuation => Attenuation.Of(Q0, QExponent, PathVs);
}
