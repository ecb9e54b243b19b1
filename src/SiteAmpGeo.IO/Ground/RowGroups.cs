namespace SiteAmpGeo.IO;

/// <summary>The runs of a site's rows in which a column keeps its value. An empty cell goes on with a run.</summary>
internal sealed class RowGroups
{
    private readonly Column column;

    public RowGroups(Column column, SiteRows site)
    {
        this.column = column;
        foreach (int row in site.Rows)
        {
            string? cell = column.Text(row);
            bool isEmpty = Numeral.IsMissing(cell);
            HasEmptyCells |= isEmpty;
            if (Runs.Count == 0 || (!isEmpty && cell != Values[^1]))
            {
                Values.Add(isEmpty ? "" : cell!);
                Runs.Add([]);
            }

            Runs[^1].Add(row);
        }
    }

    /// <summary>The rows of each run.</summary>
    public List<List<int>> Runs { get; } = [];

    /// <summary>The value of each run.</summary>
    public List<string> Values { get; } = [];

    public bool HasEmptyCells { get; }

    /// <summary>It starts with a value, has several, and is not simply different in every row.</summary>
    public bool AreSeveral => Runs.Count > 1 && Values[0] != "" && Runs.Exists(run => run.Count > 1);

    public bool HasRecurringValue => Values.Distinct().Count() < Values.Count;

    /// <summary>Whether a test of the runs above and below holds wherever the value changes.</summary>
    public bool AtEachChange(Func<List<int>, List<int>, bool> test) => Runs.Zip(Runs.Skip(1), test).All(holds => holds);

    /// <param name="table">The column's.</param>
    /// <param name="kind">What they would be read as one of, such as "log".</param>
    public BadInputException Refusal(Table table, string kind) =>
        new(
            $"{table.Source}: the column {column.Name} groups the rows ({Words.Some([.. Values.Distinct()], 4)}), "
                + $"but they would be read as one {kind}. If each is a {kind} of its own, "
                + $"give --columns {UnusedColumns.Typed($"site={column.Name}")}. "
                + UnusedColumns.HowToIgnore(column)
        );
}
