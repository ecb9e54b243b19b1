namespace SiteAmpGeo.Seismology;

/// <summary>Matching sites between inputs, by names that may differ in case or width of letters.</summary>
public static class SiteNames
{
    /// <summary>A lookup by <see cref="Words.Key"/>.</summary>
    /// <exception cref="BadInputException">Two have one name.</exception>
    public static Dictionary<string, T> Index<T>(IEnumerable<T> items, Func<T, string> name, string source)
    {
        Dictionary<string, T> index = [];
        foreach (var item in items)
        {
            if (!index.TryAdd(Words.Key(name(item)), item))
            {
                throw new BadInputException(
                    $"{source} has the site {name(item)} more than once. Remove one, or give each its own name."
                );
            }
        }

        return index;
    }

    public static Dictionary<string, Spectrum> ByName(this Spectra spectra) =>
        Index(spectra.Sites, site => site.Site, spectra.Source);

    public static Dictionary<string, Profile> ByName(this Profiles profiles) =>
        Index(profiles.Sites, site => site.Site, profiles.Source);

    /// <summary>Whether there is one log, and it may be used for a site of another name.</summary>
    /// <param name="profiles">The logs.</param>
    /// <param name="siteIsLabelled">The site's name is a station's, and no stand-in.</param>
    public static bool ServeAnyName(this Profiles profiles, bool siteIsLabelled) =>
        profiles.Sites is [var lone] && !(lone.IsLabelled && siteIsLabelled);

    /// <summary>
    /// The rows of a table for some sites, in their order. A site may be listed twice if it is at one place, or if the
    /// table has no places: its first row then counts.
    /// </summary>
    /// <exception cref="BadInputException">A site is missing, or is listed at two places.</exception>
    public static Table RowsOf(this Table table, IReadOnlyList<string> sites)
    {
        var rowsByName = Enumerable.Range(0, table.RowCount).ToLookup(row => Words.Key(table.NameOf(row)));
        var missing = sites.Where(site => !rowsByName.Contains(Words.Key(site))).ToList();
        if (missing.Count > 0)
        {
            string them = missing.Count > 1 ? "them" : "it";
            throw new BadInputException(
                $"{table.Source} has no row for {Words.Some(missing)}. "
                    + $"Add {them}, with the name in a column called site or station."
            );
        }

        List<int> firstRows = [];
        foreach (string site in sites)
        {
            int[] rows = [.. rowsByName[Words.Key(site)]];
            RequireOnePlace(table, rows);
            firstRows.Add(rows[0]);
        }

        return table.Rows(firstRows);
    }

    /// <summary>
    /// A row for each site: its row of the user's table if there is one, whose place then counts before the site's own.
    /// </summary>
    public static Table Layer(IReadOnlyList<(string Name, GeoPoint? Position)> sites, Table? listed, RunContext context)
    {
        string[] names = [.. sites.Select(site => site.Name)];
        var table = listed?.RowsOf(names) ?? new Table([new Column("site", names)]) { Source = "the sites" };
        return table.Placed(sites.Select(site => site.Position), context.Frame);
    }

    /// <summary>
    /// Warns of the sites that something is true of, if there are any. Their count and names follow the message.
    /// </summary>
    public static void WarnOf(this RunContext context, IEnumerable<string> sites, string message)
    {
        var names = sites.ToList();
        if (names.Count > 0)
            context.Warn($"{message} ({Words.Count(names.Count, "site")}: {Words.Some(names)}).");
    }

    private static void RequireOnePlace(Table table, int[] rowsOfSite)
    {
        if (table.Geometry is not { } places)
            return;

        foreach (int row in rowsOfSite)
        {
            if (!Equals(places[row], places[rowsOfSite[0]]))
                throw table.Fault(row, "an earlier row has the same name. Remove one, or give each its own name.");
        }
    }
}
