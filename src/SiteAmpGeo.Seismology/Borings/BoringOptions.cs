namespace SiteAmpGeo.Seismology;

/// <summary>The options of a step that takes borings with N values in place of Vs.</summary>
public sealed record BoringOptions
{
    [Option(
        "For borings with no Vs: how it is estimated from N. By the highway bridge specification, by Ohta and Goto, "
            + "or by a fit to your logs that have both.",
        Label = "Vs relation"
    )]
    public VsRelation VsRelation { get; init; }

    [Option(
        "Logs with both N and Vs, to fit a relation to. By default those among the profiles.",
        Extent = InputExtent.None,
        Label = "Vs logs",
        Advanced = true
    )]
    public Profiles? VsLogs { get; init; }

    [Option(
        "What the borings' unknown soils are, as name=kind: 火山灰=sand,Till=gravel.",
        Label = "Names of soils",
        Advanced = true
    )]
    public IReadOnlyList<string> Soils { get; init; } = [];

    [Option(
        "The Vs of the bedrock below a boring, and of rock in it.",
        Min = 300,
        Max = 3000,
        Unit = "m/s",
        Label = "Bedrock Vs",
        Advanced = true
    )]
    public double BedrockVs { get; init; } = 400;

    /// <summary>
    /// The logs as they are, and then each boring with an estimated Vs and a half-space. It warns of the estimate, and
    /// stops for bad borings or leaves them out.
    /// </summary>
    public Profiles WithVs(Profiles profiles, RunContext context)
    {
        if (profiles.Borings.IsEmpty)
        {
            foreach (string option in new[] { "vs-relation", "vs-logs", "soils", "bedrock-vs" })
                context.PassOver(option, "Every layer of the profiles has a Vs.");
            return profiles;
        }

        var soils = new SoilBook(Soils);
        var law = Law(profiles, soils, context);
        var ground = new BoringGround(law, soils, BedrockVs);
        var sound = context.SoundSites(
            profiles.Borings,
            boring => boring.Site,
            boring => (Boring: boring, Ground: ground.Estimate(boring)),
            profiles
        );

        BoringCautions.Give(sound, law, context);
        if (soils.UnusedAmong(LayersOf(profiles).Concat(LayersOf(VsLogs))) is [_, ..] unused)
            context.Warn($"No layer has these soils, so naming them had no effect: {Words.Some(unused)}.");
        return new Profiles([.. profiles.Logs, .. sound.Select(site => site.Ground)]) { Source = profiles.Source };
    }

    /// <summary>Each relation's errors on the logs that have both N and Vs. Null if there are none.</summary>
    public Table? CompareRelations(Profiles profiles, RunContext context)
    {
        var holes = MeasuredHole.Among(VsLogs ?? profiles, new SoilBook(Soils), context);
        return holes.Count == 0 ? null : RelationTable.Of(holes, BedrockVs);
    }

    private static IEnumerable<Layer> LayersOf(Profiles? profiles) =>
        profiles is null
            ? []
            : profiles.Logs.SelectMany(log => log.Layers).Concat(profiles.Borings.SelectMany(hole => hole.Layers));

    private VsLaw Law(Profiles profiles, SoilBook soils, RunContext context)
    {
        if (VsRelation != VsRelation.Fitted)
        {
            context.PassOver("vs-logs", "It is for --vs-relation fitted.");
            return VsRelation == VsRelation.Highway ? VsLaw.Highway : VsLaw.OhtaGoto;
        }

        var logs = VsLogs ?? profiles;
        var holes = MeasuredHole.Among(logs, soils, context);
        BadInputException.ThrowIf(
            holes.Count < FittedLaw.LeastHoles,
            "vs-relation",
            $"A fit needs {FittedLaw.LeastHoles} logs with both N and a measured Vs, and {logs.Source} has "
                + $"{holes.Count}. Give more as --vs-logs, or use a published relation."
        );
        return new FittedLaw(holes, BedrockVs).Law;
    }
}
