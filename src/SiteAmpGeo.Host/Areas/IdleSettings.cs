namespace SiteAmpGeo.Host;

/// <summary>Names the settings of area that the user gave, and that no step of the run made use of.</summary>
internal sealed class IdleSettings(StudyArea area, IReadOnlyList<StepOutcome> steps)
{
    private const string NoMap = "No step makes a surface, so there are no cells to map.";

    private bool UsesGrid => steps.Any(step => step.Context.WasAskedForGrid);

    private bool UsesRegion => steps.Any(step => step.Context.WasAskedForRegion);

    private bool UsesPoints => steps.Any(step => step.Context.WasAskedForPoints);

    private bool Interpolates => steps.Any(step => step.Result.Surfaces.Any(surface => surface.Support is not null));

    private bool Validates => steps.Any(step => step.Validations.Count > 0);

    private bool HasPlaces => area.Grid is not null || area.Points is not null || steps.Any(GivesLayer);

    public IEnumerable<string> Among(IReadOnlyList<GivenOption> given) => IdleOptions.Describe(given, WhyIdle);

    private static bool GivesLayer(StepOutcome step) => step.Result.Tables.Values.Any(table => table.HasShapes);

    private string? WhyIdle(OptionDescriptor setting) =>
        setting.Name switch
        {
            "cell" or "extent" or "like" when !UsesGrid => NoMap,
            "region" when !UsesRegion => "No step makes a surface, so its outline is drawn, but leaves nothing out.",
            "at" when !UsesPoints => "No step makes a surface or takes its sites from those points.",
            "max-distance" when !Interpolates => "No step interpolates between stations, so no place is left empty.",
            "block-size" when !Validates => "No step fits a surface to stations, so nothing is tested by blocks.",
            "crs" when !HasPlaces => "Nothing in this run has a place.",
            _ => null,
        };
}
