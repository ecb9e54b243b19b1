namespace SiteAmpGeo.Sdk;

public enum ColumnType
{
    Text,
    Real,
    Whole,
}

/// <summary>A named list of numbers or texts. NaN and null are empty cells.</summary>
public sealed record Column
{
    /// <summary>Stands in the numbers for a cell whose text is none.</summary>
    internal const double NotANumber = double.PositiveInfinity;

    private readonly double[]? numbers;
    private readonly string?[]? texts;

    public Column(string name, IEnumerable<double> values)
        : this(name, ColumnType.Real, [.. values], null) { }

    public Column(string name, IEnumerable<int> values)
        : this(name, ColumnType.Whole, [.. values.Select(value => (double)value)], null) { }

    public Column(string name, IEnumerable<string?> values)
        : this(name, ColumnType.Text, null, [.. values]) { }

    /// <summary>A column from a text file keeps both: the code 1.10 is not shown as 1.1, and numbers are read in the file's own style.</summary>
    internal Column(string name, ColumnType type, double[]? numbers, string?[]? texts) =>
        (Name, Type, this.numbers, this.texts) = (name, type, numbers, texts);

    public string Name { get; init; }

    public ColumnType Type { get; }

    public Quantity Quantity { get; init; } = Quantity.Unstated;

    public int Count => numbers?.Length ?? texts!.Length;

    public string? Text(int row) =>
        texts is not null ? texts[row]
        : double.IsNaN(numbers![row]) ? null
        : numbers[row].ToString(System.Globalization.CultureInfo.InvariantCulture);

    internal Column Pick(IReadOnlyList<int> rows) =>
        new(
            Name,
            Type,
            numbers is null ? null : [.. rows.Select(row => numbers[row])],
            texts is null ? null : [.. rows.Select(row => texts[row])]
        )
        {
            Quantity = Quantity,
        };

    /// <summary>The cell as stored; NaN if it is empty, or <see cref="NotANumber"/>.</summary>
    internal double Number(int row) =>
        numbers is not null ? numbers[row]
        : Numeral.TryParse(texts![row] ?? "", out double value) ? value
        : Numeral.IsMissing(texts[row]) ? double.NaN
        : NotANumber;
}
