namespace SiteAmpGeo.Seismology;

/// <summary>A column that a table need not have. Its cells are null if they are empty, or if it is not there.</summary>
internal sealed class TableCells(Table table, params string[] names)
{
    private ImmutableArray<double>? numbers;

    public Column? Column { get; } = table.FindAny(names);

    /// <summary>Numbers are converted to this, if the column states another.</summary>
    public string? Unit { get; init; }

    public string? Text(int row) => Column?.Text(row)?.Trim() is { Length: > 0 } text ? text : null;

    public double? At(int row)
    {
        if (Column is null)
            return null;

        numbers ??= Unit is null ? table.Numbers(Column.Name) : table.Numbers(Column.Name, Unit);
        double number = numbers.Value[row];
        return double.IsNaN(number) ? null : number;
    }

    public DateTimeOffset? Time(int row) => Text(row) is null ? null : RecordSet.TimeIn(table, Column!, row);
}
