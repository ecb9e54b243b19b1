namespace SiteAmpGeo.Sdk;

/// <param name="Label">With the unit, as in "Frequency (Hz)".</param>
/// <param name="Scale">Points that a log axis cannot show are left out.</param>
public sealed record FigureAxis(string Label, Scale Scale = Scale.Linear)
{
    public bool FromZero { get; init; }
}
