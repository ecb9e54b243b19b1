namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>What a run says of its inputs and its doubts.</summary>
internal static class HazardNotes
{
    public static void AddTo(Result result, SurfaceHazard hazard, HazardPlaces places)
    {
        var curves = hazard.Curves;
        hazard.Factors.AddTo(result);
        result.Summary["unit"] = curves.Quantity.Unit;
        result.Summary["years"] = string.Join(',', curves.Years);
        if (!hazard.KeepsRemainder)
            result.AddCaveat("The probability at each curve's last level above zero is left out, as tail says.");
        else if (!hazard.KeepsStepToZero)
            result.AddCaveat("A curve's last step to zero is left out, to match OpenQuake. tail: keep counts it.");

        if (!places.AreMapped && hazard.Factors.FitsMap && curves.Sites is { ArePlaced: true, Count: > 1 })
            result.Notes.Add("The hazard is given at sites. For a map, give cell or an area.");
    }

    /// <summary>The texts name no place, so that all the tiles of a map give each once.</summary>
    public static void Warn(Band band, Doubts doubts, FactorSource factors, RunContext context)
    {
        // An intensity has the doubts of its motion.
        if (band.Quantity == Seismology.JmaScale.Quantity)
            return;

        if (doubts.HasFlag(Doubts.BeyondEnd))
        {
            context.Warn(
                $"{band.Name} lies beyond the end of the bedrock curve at some places, and has no value there. "
                    + "Give curves that reach higher levels and smaller probabilities."
            );
        }

        if (doubts.HasFlag(Doubts.BeforeStart))
        {
            context.Warn(
                $"{band.Name} lies before the start of the bedrock curve at some places, and has no value there. "
                    + "Give curves that start at a lower level, or ask for rarer shaking."
            );
        }

        if (doubts.HasFlag(Doubts.NearEnd))
            context.Warn("Some values are near an end of the bedrock curve, and may be too low. 'flag' marks them.");
        if ((doubts & (Doubts.SoilHeld | Doubts.LevelHeld)) != Doubts.None)
            context.Warn($"Some values rest on a factor held at the edge of {factors.Range}. 'flag' marks them.");
    }
}
