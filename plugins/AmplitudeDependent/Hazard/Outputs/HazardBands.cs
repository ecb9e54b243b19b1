namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>The hazard as a surface, with the band that flags doubtful places.</summary>
internal static class HazardBands
{
    private const Doubts Held = Doubts.SoilHeld | Doubts.LevelHeld;

    public static Band Flag { get; } =
        new("flag")
        {
            Title = "What the hazard rests on",
            Role = BandRole.Class,
            Categories =
            [
                new("sound", "#f0f0f0"),
                new("soil held", "#56b4e9"),
                new("level held", "#e69f00"),
                new("soil and level held", "#d55e00"),
                new("curve's end", "#cc79a7"),
            ],
        };

    public static Surface ToSurface(SurfaceHazard hazard) => new(Of(hazard), hazard.ValuesAt);

    public static IEnumerable<Band> Of(SurfaceHazard hazard) =>
        hazard.Bands.SelectMany(bands => bands).Select(band => band.Band).Append(Flag);

    /// <summary>The class of the band 'flag'; NaN for a place with no answer.</summary>
    public static double FlagOf(Doubts? doubts) =>
        doubts switch
        {
            null => double.NaN,
            Doubts.None => 1,
            Doubts.SoilHeld => 2,
            Doubts.LevelHeld => 3,
            Held => 4,
            _ => 5,
        };

    public static string? LabelOf(double flag) => double.IsNaN(flag) ? null : Flag.Categories[(int)flag - 1].Label;
}
