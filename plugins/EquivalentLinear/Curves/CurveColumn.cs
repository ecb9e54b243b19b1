namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>A column of the curves, as decimals. NaN is an empty cell.</summary>
internal sealed class CurveColumn(Table table, Column column)
{
    private readonly ImmutableArray<double> values = table.Numbers(column.Name, "ratio");

    public string Name => column.Name;

    public double this[int row] => values[row];

    /// <summary>By the first of its usual names that the table has.</summary>
    public static CurveColumn Of(Table table, params string[] names) =>
        new(table, table.FindAny(names) ?? table[names[0]]);

    public int[] Filled(int[] rows) => Array.FindAll(rows, row => !double.IsNaN(values[row]));

    public string Quote(int row) => $"{Name} is {column.Text(row)}";

    public BadInputException TooLarge(int row, double most)
    {
        string fault =
            Units.Recognize(column.Quantity.Unit) == "%"
                ? $"but a soil's is under {100 * most} %. Correct it."
                : $"which can only be per cent. Head the column '{Name} (%)', or give decimals.";
        return table.Fault(row, $"{Quote(row)}, {fault}");
    }
}
