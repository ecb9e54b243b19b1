namespace SiteAmpGeo.Sdk;

/// <param name="Label">The legend's text.</param>
/// <param name="Colour">
/// As <c>#rrggbb</c>, where custom prescribes one. Otherwise the host takes it from an ordered ramp.
/// </param>
public sealed record Category(string Label, string? Colour = null)
{
    public string? Colour { get; } =
        Colour is null || IsHexColour(Colour)
            ? Colour
            : throw new ArgumentException($"'{Colour}' is not a colour like #ff9900.", nameof(Colour));

    private static bool IsHexColour(string text) =>
        text.Length == "#rrggbb".Length && text[0] == '#' && text.Skip(1).All(char.IsAsciiHexDigit);
}
