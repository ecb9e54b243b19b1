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
    private readonly List<Levels> levels;

    public Observations(MixedModelOptions options, RunContext context)
    {
        table = options.Table;
        response = table.Numbers(options.Response);
        fixedColumns = [.. options.Fixed.Select(table.Numbers)];
        groups = [.. options.Groups.Select(ColumnsOf)];

        rows = CompleteRows(context);
        levels = [.. context.Map(groups, group => new Levels(group, rows, context.Cancellation))];
        for (int i = 0; i < levels.Count; i++)
            RequireDistinguishable(options.Groups[i], levels[i].Count);
        WarnOfTwins(options.Groups, context);
    }

    public int Count => rows.Length;

    public MixedFit Fit(Likelihood likelihood, RunContext context)
    {
        var intercept = rows.Select(_ => 1.0);
        try
        {
            context.BeginStage("fitting the mixed model");
            var model = new MixedModel(
                InRows(response),
                [intercept, .. fixedColumns.Select(InRows)],
                levels.Select(group => group.Names),
                context.Cancellation
            );
            return model.Fit(likelihood, context.Progress, context.Cancellation);
        }
        catch (ArgumentException error)
        {
            throw new BadInputException(
                $"{table.Source} cannot be fitted. {error.Message} Change the columns in fixed or groups.",
                error
            );
        }
    }

    /// <summary>A header may hold a colon itself, so the whole name is tried first.</summary>
    private Column[] ColumnsOf(string group)
    {
        if (table.Find(group) is { } whole)
            return [whole];
        return Array.ConvertAll(group.Split(':'), name => table[name]);
    }

    private int[] CompleteRows(RunContext context)
    {
        var hasGap = new bool[table.RowCount];
        foreach (var numbers in fixedColumns.Append(response))
        {
            for (int row = 0; row < hasGap.Length; row++)
                hasGap[row] |= double.IsNaN(numbers[row]);
        }

        foreach (var column in groups.SelectMany(group => group).Distinct())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            for (int row = 0; row < hasGap.Length; row++)
                hasGap[row] |= column.Text(row) is null;
        }

        var allRows = Enumerable.Range(0, table.RowCount);
        string[] leftOut = [.. allRows.Where(row => hasGap[row]).Select(table.Describe)];
        if (leftOut.Length > 0)
        {
            string count = Words.Count(leftOut.Length, "row");
            context.Warn($"{table.Source}: {count} left out for an empty cell: {Words.Some(leftOut)}.");
        }

        return [.. allRows.Where(row => !hasGap[row])];
    }

    private void RequireDistinguishable(string group, int count)
    {
        string lookalike = count < 2 ? "intercept" : "residual";
        BadInputException.ThrowIf(
            count < 2 || count == rows.Length,
            "groups",
            $"{table.Source}: {group} has {Words.Count(count, "level")} in {Words.Count(rows.Length, "row")}, "
                + $"so its term cannot be told from the {lookalike}. Leave it out, or add rows."
        );
    }

    private void WarnOfTwins(IReadOnlyList<string> names, RunContext context)
    {
        for (int i = 0; i < levels.Count; i++)
        {
            int first = levels.FindIndex(levels[i].SortsRowsLike);
            if (first == i)
                continue;

            context.Warn(
                $"{table.Source}: {names[first]} and {names[i]} sort the rows alike, "
                    + "so the split of the variance between them is arbitrary. Leave one out."
            );
        }
    }

    private double[] InRows(ImmutableArray<double> column) => Array.ConvertAll(rows, row => column[row]);
}
