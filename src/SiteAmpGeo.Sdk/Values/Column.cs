using System.Globalization;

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

    private readonly IReadOnlyList<double>? numbers;
    private readonly IReadOnlyList<string?>? texts;

    /// <summary>Where cells repeat, each is stored once, and this says which one each row has.</summary>
    private readonly int[]? cellOfRow;

    /// <summary>Shared with the copies that are renamed or hold some of its rows.</summary>
    private Usage Use { get; init; } = new();

    public Column(string name, IEnumerable<double> values)
        : this(name, ColumnType.Real, Kept(values), null) { }

    public Column(string name, IEnumerable<int> values)
        : this(name, ColumnType.Whole, Kept(AsReal(values)), null) { }

    public Column(string name, IEnumerable<string?> values)
        : this(name, ColumnType.Text, null, Kept(values)) { }

    /// <summary>
    /// A column from a text file keeps both: the code 1.10 is not shown as 1.1, and numbers are read in the file's own
    /// style.
    /// </summary>
    internal Column(
        string name,
        ColumnType type,
        IReadOnlyList<double>? numbers,
        IReadOnlyList<string?>? texts,
        int[]? cellOfRow = null
    )
    {
        Name = name;
        Type = type;
        this.numbers = numbers;
        this.texts = texts;
        this.cellOfRow = cellOfRow;
    }

    public string Name { get; init; }

    public ColumnType Type { get; }

    public Quantity Quantity { get; init; } = Quantity.Unstated;

    public int Count => cellOfRow?.Length ?? numbers?.Count ?? texts!.Count;

    /// <summary>The user gave it its name, so it counts before any column of another usual name.</summary>
    internal bool IsChosen { get; init; }

    /// <summary>It has been looked up by name, or a reader has said that it used it.</summary>
    internal bool IsUsed => Use.IsUsed;

    /// <summary>Some cell has been asked for as a number.</summary>
    internal bool HasGivenNumbers => Use.HasGivenNumbers;

    public string? Text(int row)
    {
        if (texts is not null)
            return texts[CellOf(row)];
        double number = numbers![CellOf(row)];
        return double.IsNaN(number) ? null : number.ToString(CultureInfo.InvariantCulture);
    }

    internal void MarkUsed() => Use.IsUsed = true;

    internal Column Pick(IReadOnlyList<int> rows)
    {
        if (cellOfRow is not null)
            return Holding(numbers, texts, [.. rows.Select(CellOf)]);

        double[]? pickedNumbers = numbers is null ? null : [.. rows.Select(row => numbers[row])];
        string?[]? pickedTexts = texts is null ? null : [.. rows.Select(row => texts[row])];
        return Holding(pickedNumbers, pickedTexts, cells: null);
    }

    /// <summary>As <see cref="Pick"/>, but nothing is copied, so several columns can share the list of rows.</summary>
    internal Column Spread(int[] rows) => cellOfRow is null ? Holding(numbers, texts, rows) : Pick(rows);

    /// <summary>The cell as stored; NaN if it is empty, or <see cref="NotANumber"/>.</summary>
    internal double Number(int row)
    {
        if (!Use.HasGivenNumbers)
            Use.HasGivenNumbers = true;
        if (numbers is not null)
            return numbers[CellOf(row)];

        string? text = texts![CellOf(row)];
        if (Numeral.TryParse(text ?? "", out double value))
            return value;
        return Numeral.IsMissing(text) ? double.NaN : NotANumber;
    }

    /// <summary>A copy, unless the values are lazy.</summary>
    private static IReadOnlyList<T> Kept<T>(IEnumerable<T> values) =>
        values is LazyList<T> lazy ? lazy : values.ToArray();

    private static IEnumerable<double> AsReal(IEnumerable<int> values) =>
        values is LazyList<int> lazy
            ? new LazyList<double>(lazy.Count, row => lazy[row])
            : values.Select(value => (double)value);

    private int CellOf(int row) => cellOfRow is null ? row : cellOfRow[row];

    private Column Holding(IReadOnlyList<double>? otherNumbers, IReadOnlyList<string?>? otherTexts, int[]? cells) =>
        new(Name, Type, otherNumbers, otherTexts, cells)
        {
            Quantity = Quantity,
            IsChosen = IsChosen,
            Use = Use,
        };

    private sealed class Usage
    {
        public bool IsUsed { get; set; }

        public bool HasGivenNumbers { get; set; }
    }
}
