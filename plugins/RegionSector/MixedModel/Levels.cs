namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>The level of each row in one group. A nested group's names join its cells, as in e12:north.</summary>
internal sealed class Levels
{
    /// <summary>For each row, the first row of its level.</summary>
    private readonly int[] firstRows;

    public Levels(Column[] columns, int[] rows, CancellationToken cancellation)
    {
        Names = new string[rows.Length];
        firstRows = new int[rows.Length];
        Dictionary<string, int> firstRowOfName = [];
        var cells = new string?[columns.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j < columns.Length; j++)
                cells[j] = columns[j].Text(rows[i]);

            // Rows of one level share one text, which saves memory.
            string name = string.Join(':', cells);
            bool isNew = firstRowOfName.TryAdd(name, i);
            firstRows[i] = isNew ? i : firstRowOfName[name];
            Names[i] = isNew ? name : Names[firstRows[i]];
        }

        Count = firstRowOfName.Count;
    }

    public string[] Names { get; }

    public int Count { get; }

    public bool SortsRowsLike(Levels other) => firstRows.SequenceEqual(other.firstRows);
}
