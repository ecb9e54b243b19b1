namespace SiteAmpGeo.Host;

/// <summary>Keeps account of the settings and columns that readers use, so that the rest can be named.</summary>
/// <param name="settings">The user's.</param>
internal sealed class InputUse(RunSettings settings)
{
    private readonly Lock gate = new();
    private readonly HashSet<string> usedSettings = [];
    private readonly OrderedDictionary<string, List<string>> unusedColumns = [];
    private ColumnMap columns = ColumnMap.None;

    /// <summary>The options with which readers report here.</summary>
    public ReadOptions Watch(ReadOptions options)
    {
        columns = options.Columns;
        return options with { Used = NoteUsed, Unused = options.Unused + NoteUnused };
    }

    /// <summary>A file may be read several times. A column is unused if it was so each time.</summary>
    public void NoteUnused(string path, IReadOnlyList<Column> unused)
    {
        var names = unused.Select(column => column.Name);
        if (unusedColumns.TryGetValue(path, out var before))
            names = before.Intersect(names);
        unusedColumns[path] = [.. names];
    }

    /// <summary>The unused ones, with those that the user said to ignore.</summary>
    /// <param name="show">Gives a file's name as the user knows it, since it may have come out of an archive.</param>
    public ILookup<string, string> ColumnsByFile(Func<string, string> show)
    {
        var unused = unusedColumns.SelectMany(file => file.Value.Select(name => (Source: file.Key, Name: name)));
        var ignored = columns.Dropped.Select(dropped => (Source: show(dropped.Source), dropped.Column.Name));
        return unused.Union(ignored).ToLookup(column => column.Source, column => column.Name);
    }

    /// <summary>A warning for each setting, and each word about a column, that no reader used.</summary>
    public IEnumerable<string> WithoutEffect()
    {
        var idle = ReaderSettings.Given(settings).Where(setting => !usedSettings.Contains(setting.Name));
        return [.. columns.Unmatched(), .. idle.Select(setting => setting.WarningIfIdle)];
    }

    /// <summary>Where records were read, these settings go unused only if every record states something else.</summary>
    public IEnumerable<string> Contradicted()
    {
        foreach (var setting in ReaderSettings.Given(settings))
        {
            if (setting.Name is "record-unit" or "sample-rate" && !usedSettings.Contains(setting.Name))
                yield return $"{setting.Name} contradicts the records, which all state another. Leave it out.";
        }
    }

    /// <summary>A surface may report while it is evaluated, on any thread.</summary>
    private void NoteUsed(string setting)
    {
        lock (gate)
            usedSettings.Add(setting);
    }
}
