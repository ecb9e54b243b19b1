using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.DeepStructure;

/// <summary>Finds each site's ground in logs or in a model, and warns of every site that it leaves out.</summary>
internal sealed class GroundFinder(GroundOptions options, RunContext context)
{
    /// <summary>How many names of each file a message shows when the two share none.</summary>
    private const int ExampleNames = 3;

    /// <summary>Null for a model with no sites to take from it.</summary>
    public SiteGround? AtSites()
    {
        var listed = options.Sites ?? context.PointLayer;
        if (!options.Profiles.IsModel)
            return FromLogs([.. options.Profiles.ByName().Values], listed);

        return listed is null ? null : FromModel(listed);
    }

    /// <summary>The stations that have both ground and a spectrum, and those spectra in the same order.</summary>
    public (SiteGround Ground, Spectrum[] Observed) AtStations(Spectra spectra)
    {
        var observed = spectra.Spanning(ObservedSpan.Of(spectra), "spectra").ByName();
        spectra.WarnUnlessOf(SpectrumWindow.WholeDuration, "spectra", context);

        SiteGround ground;
        if (options.Profiles.IsModel)
        {
            var places = spectra.Sites.Select(site => (site.Site, site.Position)).ToList();
            ground = FromModel(SiteNames.Layer(places, options.Sites, context));
        }
        else
        {
            var logs = options.Profiles.ByName();
            CheckNamesMatch(logs, observed, spectra);
            ground = FromLogs(LogsWithSpectra(logs, observed), options.Sites);
        }

        ObservedSpan.Check(spectra, ground, options, context);
        return (ground, [.. ground.Profiles.Select(profile => observed[Words.Key(profile.Site)])]);
    }

    /// <summary>A spectrum's position serves for a log that has none.</summary>
    private static List<Profile> LogsWithSpectra(
        Dictionary<string, Profile> logs,
        Dictionary<string, Spectrum> observed
    )
    {
        List<Profile> matched = [];
        foreach (var (key, log) in logs)
        {
            if (observed.TryGetValue(key, out var spectrum))
                matched.Add(log with { Position = log.Position ?? spectrum.Position });
        }

        return matched;
    }

    private void CheckNamesMatch(
        Dictionary<string, Profile> logs,
        Dictionary<string, Spectrum> observed,
        Spectra spectra
    )
    {
        string someSpectra = Words.Some([.. spectra.Sites.Select(site => site.Site)], ExampleNames);
        string someLogs = Words.Some([.. logs.Values.Select(log => log.Site)], ExampleNames);
        BadInputException.ThrowIf(
            !observed.Keys.Any(logs.ContainsKey),
            "spectra",
            $"No site is in both {spectra.Source} ({someSpectra}) and {options.Profiles.Source} ({someLogs}). "
                + "Give them the same names."
        );

        context.WarnOf(
            observed.Where(pair => !logs.ContainsKey(pair.Key)).Select(pair => pair.Value.Site),
            $"A spectrum has no profile in {options.Profiles.Source}, and is left out"
        );
        context.WarnOf(
            logs.Where(pair => !observed.ContainsKey(pair.Key)).Select(pair => pair.Value.Site),
            $"A profile has no spectrum in {spectra.Source}, and is left out"
        );
    }

    private SiteGround FromLogs(List<Profile> logs, Table? listed)
    {
        var sites = SiteNames.Layer([.. logs.Select(log => (log.Site, log.Position))], listed, context);
        if (listed?.RowCount > logs.Count)
            WarnOfRowsWithNoLog(listed, listed.RowCount - logs.Count);
        return Complete(sites, logs);
    }

    /// <summary>Takes each site's upper ground down to a half-space, through the deep model if there is one.</summary>
    private SiteGround Complete(Table sites, List<Profile> logs)
    {
        var deepColumns = options.DeepModel is null ? null : ColumnsUnder(sites, options.DeepModel);
        int[] kept = deepColumns is null ? [.. Enumerable.Range(0, logs.Count)] : RowsWithGround(deepColumns);
        var grounds = kept.Select(row => CompletedGround.Of(logs[row], deepColumns?[row]));

        var ground = new SiteGround(sites.Rows(kept), [.. grounds], options);
        ground.WarnOfAssumptions(context);
        return ground;
    }

    private SiteGround FromModel(Table sites)
    {
        // Indexing refuses a name that is used twice.
        SiteNames.Index(Enumerable.Range(0, sites.RowCount), sites.NameOf, sites.Source);

        var columns = ColumnsUnder(sites, options.Profiles);
        int[] kept = RowsWithGround(columns);
        var named = kept.Select(row =>
            columns[row]! with
            {
                Site = sites.NameOf(row),
                IsLabelled = sites.Name(row) is not null,
            }
        );
        return Complete(sites.Rows(kept), [.. named]);
    }

    /// <summary>Null for a site outside the model.</summary>
    private IReadOnlyList<Profile?> ColumnsUnder(Table sites, Profiles model)
    {
        var rows = Enumerable.Range(0, sites.RowCount);
        var unplaced = rows.Where(row => !sites.Locations.IsKnown(row)).Select(sites.NameOf).ToList();
        BadInputException.ThrowIf(
            unplaced.Count > 0,
            "sites",
            $"{model.Source} is read by place, but there is none for {Words.Some(unplaced)}. "
                + "Add lon and lat columns, or give a station list as sites."
        );

        var columns = model.At(sites.Locations);
        if (columns.All(column => column is null))
        {
            throw new BadInputException(
                $"None of the sites lies within {model.Source}. "
                    + "Check their coordinates, and the area that the model covers."
            );
        }

        context.WarnOf(
            rows.Where(row => columns[row] is null).Select(sites.NameOf),
            $"A site lies outside {model.Source}, and is left out"
        );
        return columns;
    }

    private static int[] RowsWithGround(IReadOnlyList<Profile?> columns) =>
        [.. Enumerable.Range(0, columns.Count).Where(row => columns[row] is not null)];

    private void WarnOfRowsWithNoLog(Table listed, int count)
    {
        string rows = Words.Count(count, "row");
        string are = count > 1 ? "are" : "is";
        context.Warn(
            $"{listed.Source}: {rows} with no log here {are} left out. For those, give a ground model as profiles."
        );
    }
}
