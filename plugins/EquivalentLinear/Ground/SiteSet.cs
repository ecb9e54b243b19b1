using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The sites of a run, the ground that their input is on, and what the user must know of both.</summary>
internal sealed class SiteSet
{
    /// <summary>Our mark: a base under this share of the reference's Vs has not come near that ground.</summary>
    private const double NearReference = 0.7;

    private readonly EquivalentLinearOptions options;
    private readonly SiteBuilder builder;

    public SiteSet(EquivalentLinearOptions options, RunContext context)
    {
        this.options = options;
        builder = new SiteBuilder(options, context);

        Profile[] logs = [.. LogsWithVs(context).ByName().Values];
        All = [.. context.SoundSites(logs, log => log.Site, log => builder.Build(log, options.Profiles.Source))];
        Ground = GroundOfInput();

        WarnOfBases(context);
        WarnOfIdleCurves(context);
    }

    public Site[] All { get; }

    /// <summary>Such as vs400; vs350-620 where the half-spaces differ; or within.</summary>
    public string Ground { get; }

    /// <summary>That of one site's own half-space.</summary>
    public string GroundOf(Site site) =>
        options.Method.IsOutcrop ? ReferenceGround.OfVs(Math.Round(site.HalfSpace.Vs)).ToString() : Ground;

    public IEnumerable<string> Notes()
    {
        if (builder.Used.Any(curve => curve.Name.StartsWith("hardin-drnevich (", StringComparison.Ordinal)))
        {
            yield return "Hardin-Drnevich by soil takes a reference strain of 0.18 % and a greatest damping of 17 % "
                + "for clay and silt, and 0.10 % and 21 % for sand, gravel and fill.";
        }

        if (builder.UsedStress)
            yield return $"Darendeli takes ten cycles at 1 Hz, and each depth's stress with K0 = {options.Soil.K0}.";
        if (All.Any(site => site.Log.Layers[^1] is { IsHalfSpace: true, Curve: not null }))
            yield return "A half-space stays linear, with its own damping, whatever curve it names.";
    }

    private Profiles LogsWithVs(RunContext context)
    {
        var profiles = options.Profiles;
        BadInputException.ThrowIf(
            profiles.IsModel,
            "profiles",
            $"{profiles.Source} is a model of an area, which names no curves. Give logs of single sites."
        );
        bool soilsNameCurves = profiles.Borings.IsEmpty && options.Soil.SoilModel is not null;
        if (!soilsNameCurves)
            return options.Borings.WithVs(profiles, context);

        foreach (string option in new[] { "vs-relation", "vs-logs", "bedrock-vs" })
            context.PassOver(option, "Every layer of the profiles has a Vs.");
        return profiles;
    }

    private string GroundOfInput()
    {
        if (!options.Method.IsOutcrop)
            return "within";

        double least = Math.Round(All.Min(site => site.HalfSpace.Vs));
        double most = Math.Round(All.Max(site => site.HalfSpace.Vs));
        return least == most ? ReferenceGround.OfVs(least).ToString() : $"vs{least}-{most}";
    }

    private void WarnOfBases(RunContext context)
    {
        if (options.Method.ReferenceVs is { } vs)
        {
            context.WarnOf(
                NamesOf(site => site.Log.Layers[^1].Vs < NearReference * vs),
                "A log ends well short of reference-vs, and that ground is put right under it. Extend the log"
            );
            return;
        }

        if (!options.Method.IsOutcrop)
            return;

        context.WarnOf(
            NamesOf(site => !site.Log.HasHalfSpace && options.Method.BaseDepth is null),
            "A log has no half-space, so its last layer goes on below it as a linear one, whose outcrop takes the "
                + "input. Add a last row of thickness 0, or give reference-vs"
        );
        context.WarnOf(
            NamesOf(site => site.HalfSpace.Vs < GroundRules.EngineeringBedrockVs),
            "The input is on ground under 300 m/s, which is no bedrock. Extend the log, or give reference-vs"
        );
        if (Ground.Contains('-'))
        {
            context.Warn(
                $"The half-spaces differ ({Ground}), so the sites' factors are over no one ground, and suit no map "
                    + "of motion on one. To put all on the same, give reference-vs, such as 400."
            );
        }
    }

    private void WarnOfIdleCurves(RunContext context)
    {
        if (!builder.UsedStress)
        {
            context.PassOver("water-depth", "No layer has Darendeli's curves with the stress of its depth.");
            context.PassOver("k0", "No layer has Darendeli's curves with the stress of its depth.");
        }

        if (!builder.Used.Any(curve => curve.Model is CurveModel.ByStress))
        {
            context.PassOver("plasticity-index", "No layer has Darendeli's curves.");
            context.PassOver("ocr", "No layer has Darendeli's curves.");
        }

        if (options.Method.Linear)
        {
            foreach (string option in new[] { "strain-ratio", "tolerance", "max-iterations" })
                context.PassOver(option, "A linear run does not iterate.");
        }
        else if (builder.Used.Count == 0)
        {
            context.Warn(
                "No layer has a curve, so the response is linear. "
                    + "Name curves in the logs' column curve, or give soil-model."
            );
        }
        else if (options.Soil.SoilModel is null)
        {
            context.WarnOf(
                NamesOf(site => site.Sublayers.Length > 0 && site.Sublayers.All(sublayer => sublayer.Curve is null)),
                "A log names no curve, so its response is linear. Name its curves, or give soil-model"
            );
        }
    }

    private IEnumerable<string> NamesOf(Func<Site, bool> test) => All.Where(test).Select(site => site.Name);
}
