using SiteAmpGeo.Geostatistics;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The rows of a table that have every cell that a mixed model needs.</summary>
internal sealed class Observations
{
    private readonly Table table;
    private readonly ImmutableArray<double> response;
    private readonly List<ImmutableArray<double>> fixedColumns;

    /// <summary>For each group, its column, or its columns if it is nested.</summary>
    private readonly List<Column[]> groups;
    private readonly int[] rows;

    /// <summary>For each group, the level of each row.</summary>
    private readonly List<string[]> levels;

    public Observations(MixedModelOptions options, RunContext context)
    {
        table = options.Table;
        response = table.Numbers(options.Response);
        fixedColumns = [.. options.Fixed.Select(table.Numbers)];
        groups = [.. options.Groups.Select(ColumnsOf)];

        rows = CompleteRows(context);
        levels = groups.ConvertAll(LevelsOf);
        for (int i = 0; i < levels.Count; i++)
            RequireDistinguishable(options.Groups[i], levels[i]);
    }

    public int Count => rows.Length;

    public MixedFit Fit(Likelihood likelihood)
    {
        var intercept = rows.Select(_ => 1.0);
        try
        {
            var model = new MixedModel(InRows(response), [intercept, .. fixedColumns.Select(InRows)], levels);
            return model.Fit(likelihood);
        }
        catch (ArgumentException error)
        {
            throw new BadInputException(
                $"{table.Source} cannot be fitted. {error.Message} Change the columns in fixed or groups.",
                error
            );
        }
    }

    private static string LevelOf(Column[] group, int row) =>
        group is [var only] ? only.Text(row)! : string.Join(':', group.Select(column => column.Text(row)));

    /// <summary>A header may hold a colon itself, so the whole name is tried first.</summary>
    private Column[] ColumnsOf(string group)
    {
        if (table.Find(group) is { } whole)
            return [whole];
        return Array.ConvertAll(group.Split(':'), name => table[name]);
    }

    private int[] CompleteRows(RunContext context)
    {
        var byComplete = Enumerable.Range(0, table.RowCount).ToLookup(IsComplete);
        string[] leftOut = [.. byComplete[false].Select(table.Describe)];
        if (leftOut.Length > 0)
        {
            string count = Words.Count(leftOut.Length, "row");
            context.Warn($"{table.Source}: {count} left out for an empty cell: {Words.Some(leftOut)}.");
        }

        return [.. byComplete[true]];
    }

    private bool IsComplete(int row) =>
        !double.IsNaN(response[row])
        && fixedColumns.TrueForAll(column => !double.IsNaN(column[row]))
        && groups.TrueForAll(group => group.All(column => column.Text(row) is not null));

    private string[] LevelsOf(Column[] group) => Array.ConvertAll(rows, row => LevelOf(group, row));

    private void RequireDistinguishable(string group, string[] levelOfRow)
    {
        int count = levelOfRow.Distinct().Count();
        string lookalike = count < 2 ? "intercept" : "residual";
        BadInputException.ThrowIf(
            count < 2 || count == rows.Length,
            "groups",
            $"{table.Source}: {group} has {Words.Count(count, "level")} in {Words.Count(rows.Length, "row")}, "
                + $"so its term cannot be told from the {lookalike}. Leave it out, or add rows."
        );
    }

    private IEnumerable<double> InRows(ImmutableArray<double> column) => rows.Select(row => column[row]);
}
