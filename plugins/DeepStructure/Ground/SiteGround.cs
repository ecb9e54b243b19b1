using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The sites of a run, each with ground that reaches a half-space, and a record of how it was made.</summary>
internal sealed class SiteGround
{
    private readonly IReadOnlyList<CompletedGround> grounds;
    private readonly GroundOptions options;
    private readonly Join[] joins;

    public SiteGround(Table table, IReadOnlyList<CompletedGround> grounds, GroundOptions options)
    {
        this.grounds = grounds;
        this.options = options;
        Table = table;
        Profiles =
        [
            .. grounds.Select((ground, row) => ground.Profile with { Position = table.Locations.PositionOf(row) }),
        ];
        Columns = [.. Profiles.Select(profile => new SoilColumn(profile, options.Modulus))];
        Tops = [.. Profiles.Select(profile => ColumnSpan.TopOf(profile, options))];
        joins = [.. grounds.Select(ground => ground.Join)];
    }

    /// <summary>A row for each site, with the user's own columns.</summary>
    public Table Table { get; }

    public ImmutableArray<Profile> Profiles { get; }

    public ImmutableArray<SoilColumn> Columns { get; }

    public ImmutableArray<ProfileTop> Tops { get; }

    public int Count => Profiles.Length;

    public string NameOf(int row) => Profiles[row].Site;

    public bool LacksSoil(int row) => Tops[row] == ProfileTop.EngineeringBedrock;

    public IEnumerable<string> NamesWhere(Func<int, bool> test) =>
        Enumerable.Range(0, Count).Where(test).Select(NameOf);

    /// <summary>Computes something for each row, on all cores.</summary>
    public T[] Each<T>(RunContext context, Func<int, T> compute) =>
        context.Map([.. Enumerable.Range(0, Count)], compute);

    public void WarnOfAssumptions(RunContext context)
    {
        context.WarnOf(
            NamesWhere(row => joins[row] == Join.LastLayer),
            "A log has no half-space, so its last layer is taken as one. To reach bedrock, give deep-model"
        );
        context.WarnOf(
            NamesWhere(row => MissingDensities(Profiles[row]) > 0),
            $"A missing density is taken as {GroundRules.DensityRule}"
        );
        context.WarnOf(WithMissingSoil(ground => ground.Profile.MissingSoil > 0), CompletedGround.FilledTop(options));
        context.WarnOf(WithMissingSoil(ground => ground.HasGap), CompletedGround.FilledGap(options));
    }

    /// <summary>The table of sites with some results, and then how the ground was made.</summary>
    public Table TableWith(params IEnumerable<Column> results)
    {
        var bedrockDepths = Profiles.Select(profile => profile.Depth);
        var bedrockVs = Profiles.Select(profile => profile.Layers[^1].Vs);
        return Table.With([
            .. results,
            new Column("bedrock_depth_m", bedrockDepths) { Quantity = new Quantity { Unit = "m" } },
            new Column("bedrock_vs", bedrockVs) { Quantity = new Quantity { Unit = "m/s" } },
            new Column("join", joins.Select(Describe)),
            new Column("assumed_densities", Profiles.Select(MissingDensities)),
            new Column("profile_top", Tops.Select(Describe)),
            .. MissingSoilColumn(),
        ]);
    }

    /// <summary>Adds the profiles as they were used, and a note of how many each rule joined.</summary>
    public void AddTo(Result result)
    {
        result.Profiles["profiles"] = new Profiles(Profiles.Select(GroundRules.Filled));
        result.Summary["sites"] = Count;

        bool usedDeepModel = joins.Any(join => join is not (Join.None or Join.LastLayer));
        if (usedDeepModel)
        {
            var counts = joins.Order().CountBy(Describe).Select(rule => $"{rule.Value} ({rule.Key})");
            string listed = string.Join(", ", counts);
            result.Notes.Add($"Logs joined to the deep model: {listed}.");
        }
    }

    private IEnumerable<string> WithMissingSoil(Func<CompletedGround, bool> test) =>
        grounds.Where(test).Select(ground => $"{ground.Profile.Site} ({Numeral.Format(ground.MissingSoil)} m)");

    /// <summary>None unless some site lacks soil.</summary>
    private Column[] MissingSoilColumn()
    {
        double[] metres = [.. grounds.Select(ground => ground.MissingSoil)];
        if (metres.All(missing => missing == 0))
            return [];
        return [new Column("missing_soil_m", metres) { Quantity = new Quantity { Unit = "m" } }];
    }

    private static int MissingDensities(Profile profile) => profile.Layers.Count(layer => layer.Density is null);

    private static string Describe(ProfileTop top) => top == ProfileTop.Surface ? "surface" : "engineering-bedrock";

    private static string Describe(Join join) =>
        join switch
        {
            Join.None => "none",
            Join.LastLayer => "last layer as half-space",
            Join.Rule1 => "rule 1",
            Join.Rule2 => "rule 2",
            Join.Rule3 => "rule 3",
            Join.ToModelTop => "to the model's top",
            _ => "ends in bedrock",
        };
}
