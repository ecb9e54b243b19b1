namespace SiteAmpGeo.IO;

/// <summary>
/// What the user has said of columns, for every table of a run: which go by other names, and which are to be ignored.
/// It remembers what it has met, so that a word that fits no table can be named.
/// </summary>
internal sealed class ColumnMap
{
    private readonly List<Renaming> renamings;
    private readonly IReadOnlyList<string> ignored;
    private readonly HashSet<string> headersSeen = [];
    private readonly HashSet<string> ignoredSeen = [];
    private readonly List<(Renaming Renaming, Column Column)> renamed = [];
    private readonly List<(string Source, Column Column)> dropped = [];

    /// <param name="pairs">Each is ours=yours.</param>
    /// <param name="ignored">Headers.</param>
    /// <exception cref="BadInputException">A pair is not of that form.</exception>
    public ColumnMap(IEnumerable<string> pairs, IReadOnlyList<string> ignored)
    {
        renamings = [.. pairs.Select(Renaming.Parse).Distinct()];
        this.ignored = ignored;
    }

    public static ColumnMap None { get; } = new([], []);

    /// <summary>The columns that were ignored, each with its file.</summary>
    public IReadOnlyList<(string Source, Column Column)> Dropped => dropped;

    /// <summary>The table under our names, and without the columns to be ignored.</summary>
    public SourceTable Apply(SourceTable source, ReadOptions options)
    {
        if (renamings.Count == 0 && ignored.Count == 0)
            return source;

        var table = source.Table;
        headersSeen.UnionWith(table.Columns.Select(column => column.Name));
        var toDrop = Drop(table, options);
        var newNames = Rename(table, options);

        List<Column> taken = [.. newNames.SelectMany(group => group)];
        List<Column> columns = [];
        foreach (var column in table.Columns.Except(toDrop))
        {
            if (newNames.Contains(column))
                columns.AddRange(newNames[column]);
            else
                columns.Add(OutOfTheWay(column, taken));
        }

        if (columns.Count == 0)
            throw new BadInputException($"ignore-columns leaves {table.Source} with no column. Name fewer.");
        return source with { Table = ColumnNames.Renamed(table, columns) };
    }

    /// <summary>A warning for each word that fits no table that was read.</summary>
    public IEnumerable<string> Unmatched()
    {
        foreach (var renaming in renamings.Except(renamed.Select(done => done.Renaming)))
        {
            yield return $"No input table has the column '{renaming.Theirs}', so columns {renaming} had no effect. "
                + $"Write ours=yours, with your header last.{Words.Suggest(renaming.Theirs, headersSeen)}";
        }

        foreach (string name in ignored.Except(ignoredSeen))
        {
            yield return $"No input table has the column '{name}', so ignore-columns had no effect on it."
                + Words.Suggest(name, headersSeen);
        }
    }

    /// <summary>A warning for each new name that nothing has asked for.</summary>
    public IEnumerable<string> Unwanted() =>
        renamed
            .GroupBy(done => done.Renaming, done => done.Column)
            .Where(columns => !columns.Any(column => column.IsUsed))
            .Select(columns =>
                $"Nothing in this run reads a column '{columns.Key.Ours}', so columns {columns.Key} only renamed it. "
                + "Check the name before the = sign."
            );

    /// <summary>A column that has a name which the user gave to another is kept as input_NAME.</summary>
    private static Column OutOfTheWay(Column column, List<Column> taken)
    {
        bool clashes = taken.Exists(other => Units.Split(other.Name).Name == Units.Split(column.Name).Name);
        return clashes ? column with { Name = $"input_{column.Name}" } : column;
    }

    private List<Column> Drop(Table table, ReadOptions options)
    {
        List<Column> found = [];
        foreach (string name in ignored)
        {
            if (table.Peek(name) is not { } column)
                continue;

            found.Add(column);
            ignoredSeen.Add(name);
            dropped.Add((table.Source, column));
            options.Note("ignored", column.Name);
        }

        return found;
    }

    /// <summary>The renamed columns, by the columns that they were.</summary>
    private ILookup<Column, Column> Rename(Table table, ReadOptions options)
    {
        List<(Renaming Renaming, Column Old, Column New)> found = [];
        foreach (var renaming in renamings)
        {
            if (table.Peek(renaming.Theirs) is not { } column)
                continue;

            if (found.Exists(other => Words.Key(other.Renaming.Ours) == Words.Key(renaming.Ours)))
            {
                throw new BadInputException(
                    $"{table.Source} has two columns that columns calls '{renaming.Ours}'. Map only one of them."
                );
            }

            var ours = renaming.ApplyTo(column);
            found.Add((renaming, column, ours));
            renamed.Add((renaming, ours));
            options.Note("renamed", $"{column.Name} as {ours.Name}");
        }

        return found.ToLookup(pair => pair.Old, pair => pair.New);
    }

    private sealed record Renaming(string Ours, string Theirs)
    {
        public static Renaming Parse(string pair)
        {
            if (pair.Split(['=', '＝'], 2, StringSplitOptions.TrimEntries) is [[_, ..] ours, [_, ..] theirs])
                return new Renaming(ours, theirs);

            string message = $"'{pair}' renames nothing. Write ours=yours, as in site=Borehole,vs=Speed.";
            throw new BadInputException(message) { Option = "columns" };
        }

        /// <summary>The header's unit stays with the column, unless the user has put one in brackets.</summary>
        public Column ApplyTo(Column column)
        {
            var stated = Units.OfHeader(Ours);
            bool overrules = stated.Unit is not null && HeaderText.BracketsOf(Ours).Count > 0;
            string? unit = overrules ? stated.Unit : column.Quantity.Unit ?? UnitIfUnstated(column, stated.Unit);
            return column with
            {
                Name = overrules ? Ours : Ours + EndingFor(column, stated.Unit),
                Quantity = column.Quantity with { Unit = unit },
                IsChosen = true,
            };
        }

        public override string ToString() => $"{Ours}={Theirs}";

        /// <summary>The new name's, unless the old header holds what may be a unit that we do not know.</summary>
        private static string? UnitIfUnstated(Column column, string? unitOfNewName) =>
            unitOfNewName is null ? null : HeaderText.DoubtfulRemark(column.Name, unitOfNewName) ?? unitOfNewName;

        /// <summary>What the old header said in brackets or as a unit, so that the new one does not mislead.</summary>
        private static string EndingFor(Column column, string? unitOfNewName)
        {
            if (column.Quantity.Unit is { } unit)
                return unit == unitOfNewName ? "" : $" ({unit})";
            return string.Concat(HeaderText.BracketsOf(column.Name).Select(remark => $" ({remark})"));
        }
    }
}
