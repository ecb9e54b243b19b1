using System.Diagnostics.CodeAnalysis;

namespace SiteAmpGeo.Seismology;

/// <summary>
/// The ground that a motion is on, or that an amplification is measured from. Its text is what files and
/// <see cref="Quantity.ReferenceGround"/> hold, in lower case, so that "VS400" is "vs400".
/// </summary>
public sealed record ReferenceGround
{
    private readonly string text;

    private ReferenceGround(string text) => this.text = text;

    public static ReferenceGround Surface { get; } = new("surface");

    public static ReferenceGround SeismicBedrock { get; } = new("seismic bedrock");

    /// <summary>That of Fujikawa and Sugito, and of Japan's national hazard maps.</summary>
    public static ReferenceGround Vs400 { get; } = OfVs(400);

    /// <summary>That of Si and Midorikawa's PGV.</summary>
    public static ReferenceGround Vs600 { get; } = OfVs(600);

    /// <summary>Ground of an S-wave speed in m/s, written as in <c>vs400</c>.</summary>
    public static ReferenceGround OfVs(double vs) => new($"vs{vs}");

    /// <summary>The ground that an input states, in its own words. Null where it states none.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static ReferenceGround? FromText(string? text) => text is null ? null : new ReferenceGround(Words.Key(text));

    public override string ToString() => text;
}
