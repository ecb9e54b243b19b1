using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>The sites of a run, each with ground that reaches a half-space. Every rule that had to be used is reported.</summary>
internal sealed class SiteGround
{
    private readonly Join[] joins;

    private SiteGround(
        Table table,
        IReadOnlyList<(Profile Profile, Join Join)> grounds,
        GroundOptions options,
        RunContext context
    )
    {
        Table = table;
        Profiles =
        [
            .. grounds.Select((ground, row) => ground.Profile with { Position = table.Locations.PositionOf(row) }),
        ];
        Columns = [.. Profiles.Select(profile => new SoilColumn(profile, options.Modulus))];
        joins = [.. grounds.Select(ground => ground.Join)];
        context.WarnOf(
            Named(row => joins[row] == Join.LastLayer),
            "A log has no half-space, so its last layer is taken as one. To reach bedrock, give deep-model"
        );
        context.WarnOf(
            Named(row => Profiles[row].Layers.Any(layer => layer.Density is null)),
            $"A missing density is taken as {GroundRules.DensityRule}"
        );
    }

    /// <summary>A row for each site, with the user's own columns.</summary>
    public Table Table { get; }

    public ImmutableArray<Profile> Profiles { get; }

    public ImmutableArray<SoilColumn> Columns { get; }

    public int Count => Profiles.Length;

    /// <summary>Null for a model with no sites to take from it.</summary>
    public static SiteGround? Of(GroundOptions options, RunContext context)
    {
        var listed = options.Sites ?? context.PointLayer;
        return !options.Profiles.IsModel ? FromLogs([.. options.Profiles.ByName().Values], listed, options, context)
            : listed is null ? null
            : FromModel(listed, options, context);
    }

    /// <summary>The stations that have both a spectrum and ground. A spectrum's position serves for a log that has none.</summary>
    public static (SiteGround Ground, Spectrum[] Observed) Of(
        GroundOptions options,
        Spectra spectra,
        RunContext context
    )
    {
        var observed = spectra.Spanning(SpectrumSpan.SeismicBedrockToSurface, "spectra").ByName();

        SiteGround ground;
        if (options.Profiles.IsModel)
        {
            ground = FromModel(
                SiteNames.Layer([.. spectra.Sites.Select(site => (site.Site, site.Position))], options.Sites, context),
                options,
                context
            );
        }
        else
        {
            var logs = options.Profiles.ByName();
            BadInputException.ThrowIf(
                !observed.Keys.Any(logs.ContainsKey),
                "spectra",
                $"No site is in both {spectra.Source} ({Words.Some([.. spectra.Sites.Select(site => site.Site)], 3)}) and {options.Profiles.Source} ({Words.Some([.. logs.Values.Select(log => log.Site)], 3)}). Give them the same names."
            );
            context.WarnOf(
                observed.Where(pair => !logs.ContainsKey(pair.Key)).Select(pair => pair.Value.Site),
                $"A spectrum has no profile in {options.Profiles.Source}, and is left out"
            );
            context.WarnOf(
                logs.Where(pair => !observed.ContainsKey(pair.Key)).Select(pair => pair.Value.Site),
                $"A profile has no spectrum in {spectra.Source}, and is left out"
            );
            ground = FromLogs(
                [
                    .. logs.Where(pair => observed.ContainsKey(pair.Key))
                        .Select(pair =>
                            pair.Value with
                            {
                                Position = pair.Value.Position ?? observed[pair.Key].Position,
                            }
                        ),
                ],
                options.Sites,
                options,
                context
            );
        }

        return (ground, [.. ground.Profiles.Select(profile => observed[Words.Key(profile.Site)])]);
    }

    /// <summary>Evaluates a model on a batch of places, once for each distinct column.</summary>
    public static T?[] Map<T>(
        GroundOptions options,
        Locations at,
        RunContext context,
        Func<Profile, SoilColumn, int, T> compute,
        Func<int, double>? variant = null
    )
        where T : class
    {
        Dictionary<(ImmutableArray<Layer>, double), T> known = [];
        return
        [
            .. options
                .Profiles.At(at)
                .Select(
                    (profile, i) =>
                    {
                        if (profile is null)
                            return null;
                        var key = (profile.Layers, variant?.Invoke(i) ?? 0);
                        if (known.TryGetValue(key, out var value))
                            return value;
                        if (profile.Layers.Any(layer => layer.Density is null))
                        {
                            context.Warn(
                                $"{options.Profiles.Source}: a missing density is taken as {GroundRules.DensityRule}."
                            );
                        }
                        return known[key] = compute(profile, new SoilColumn(profile, options.Modulus), i);
                    }
                ),
        ];
    }

    public IEnumerable<string> Named(Func<int, bool> test) =>
        Enumerable.Range(0, Count).Where(test).Select(row => Profiles[row].Site);

    /// <summary>Does something for each site, on all cores.</summary>
    public T[] Each<T>(RunContext context, Func<int, T> compute) =>
        context.Map([.. Enumerable.Range(0, Count)], compute);

    /// <summary>The table of sites with some results, and then how the ground was made.</summary>
    public Table With(params IEnumerable<Column> results) =>
        Table.With([
            .. results,
            new Column("bedrock_depth_m", Profiles.Select(profile => profile.Depth))
            {
                Quantity = new Quantity { Unit = "m" },
            },
            new Column("bedrock_vs", Profiles.Select(profile => profile.Layers[^1].Vs))
            {
                Quantity = new Quantity { Unit = "m/s" },
            },
            new Column("join", joins.Select(Describe)),
            new Column(
                "assumed_densities",
                Profiles.Select(profile => profile.Layers.Count(layer => layer.Density is null))
            ),
        ]);

    /// <summary>Adds the profiles as they were used, and a note of how many each rule joined.</summary>
    public void Report(Result result)
    {
        result.Profiles["profiles"] = new Profiles(Profiles.Select(GroundRules.Filled));
        result.Summary["sites"] = Count;
        if (joins.Any(join => join > Join.LastLayer))
        {
            result.Notes.Add(
                $"Logs joined to the deep model: {string.Join(", ", joins.Order().CountBy(Describe).Select(pair => $"{pair.Value} ({pair.Key})"))}."
            );
        }
    }

    private static string Describe(Join join) =>
        join switch
        {
            Join.None => "none",
            Join.LastLayer => "last layer as half-space",
            Join.Rule1 => "rule 1",
            Join.Rule2 => "rule 2",
            Join.Rule3 => "rule 3",
            _ => "ends in bedrock",
        };

    private static SiteGround FromLogs(Profile[] logs, Table? listed, GroundOptions options, RunContext context)
    {
        var table = SiteNames.Layer([.. logs.Select(log => (log.Site, log.Position))], listed, context);
        var deep = options.DeepModel is null ? null : Sample(options.DeepModel, table, context);
        int[] kept = [.. Enumerable.Range(0, logs.Length).Where(row => deep is null || deep[row] is not null)];
        if (listed?.RowCount > logs.Length)
        {
            context.Warn(
                $"{listed.Source}: {Words.Count(listed.RowCount - logs.Length, "row")} with no log here {(listed.RowCount - logs.Length > 1 ? "are" : "is")} left out. For those, give a ground model as profiles."
            );
        }

        return new SiteGround(
            table.Rows(kept),
            [.. kept.Select(row => GroundRules.Complete(logs[row], deep?[row]))],
            options,
            context
        );
    }

    private static SiteGround FromModel(Table listed, GroundOptions options, RunContext context)
    {
        BadInputException.ThrowIf(
            options.DeepModel is not null,
            "deep-model",
            $"{options.Profiles.Source} is a ground model already. Leave out deep-model, or give logs as profiles."
        );
        SiteNames.Index(Enumerable.Range(0, listed.RowCount), listed.NameOf, listed.Source);
        var columns = Sample(options.Profiles, listed, context);
        int[] kept = [.. Enumerable.Range(0, listed.RowCount).Where(row => columns[row] is not null)];
        return new SiteGround(
            listed.Rows(kept),
            [.. kept.Select(row => (columns[row]! with { Site = listed.NameOf(row) }, Join.None))],
            options,
            context
        );
    }

    private static IReadOnlyList<Profile?> Sample(Profiles model, Table sites, RunContext context)
    {
        var rows = Enumerable.Range(0, sites.RowCount);
        var unplaced = rows.Where(row => !sites.Locations.IsKnown(row)).Select(sites.NameOf).ToList();
        BadInputException.ThrowIf(
            unplaced.Count > 0,
            "sites",
            $"{model.Source} is read by place, but there is none for {Words.Some(unplaced)}. Add lon and lat columns, or give a station list as sites."
        );
        var columns = model.At(sites.Locations);
        if (columns.All(column => column is null))
        {
            throw new BadInputException(
                $"None of the sites lies within {model.Source}. Check their coordinates, and the area that the model covers."
            );
        }

        context.WarnOf(
            rows.Where(row => columns[row] is null).Select(sites.NameOf),
            $"A site lies outside {model.Source}, and is left out"
        );
        return columns;
    }
}
