namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>One of the tables that window-spectra writes, read in the order of the inversion's records.</summary>
internal sealed class AmplitudeTable
{
    private readonly Table table;
    private readonly string[] frequencyColumns;

    /// <summary>Null for a record that this table lacks.</summary>
    private readonly int?[] rowOfRecord;

    public AmplitudeTable(Table table, IEnumerable<RecordKey> records)
    {
        this.table = table;
        frequencyColumns = [.. table.FrequencyColumns().Select(pair => pair.Column.Name)];

        var rows = RecordKey.RowsOf(table);
        rowOfRecord = [.. records.Select(key => rows.TryGetValue(key, out int row) ? row : (int?)null)];
    }

    public int MissingRecords => rowOfRecord.Count(row => row is null);

    /// <summary>Each record's log10 amplitude at one frequency; NaN where it has none.</summary>
    public double[] LogsAt(int frequencyIndex)
    {
        string column = frequencyColumns[frequencyIndex];
        var amplitudes = table.Numbers(column);

        var logs = new double[rowOfRecord.Length];
        for (int i = 0; i < logs.Length; i++)
            logs[i] = rowOfRecord[i] is { } row ? Log(amplitudes[row], row, column) : double.NaN;
        return logs;
    }

    private double Log(double amplitude, int row, string column)
    {
        if (amplitude < 0)
        {
            throw table.Fault(
                row,
                $"the amplitude at {column} is negative. If these are logarithms, give the amplitudes themselves."
            );
        }

        return amplitude == 0 ? double.NaN : Math.Log10(amplitude);
    }
}
