namespace SiteAmpGeo.Sdk;

/// <summary>The usable observations of one column of a station table.</summary>
public sealed class Samples
{
    private const int MostPlacesNamed = 20;

    private Samples(Table table, Band band, ImmutableArray<Sample> items, string? errorNote = null)
    {
        ErrorNote = errorNote;
        Table = table;
        Band = band;
        Items = items;
        Locations = table.Locations.Subset([.. items.Select(item => item.Rows[0])]);
    }

    /// <summary>The whole table, rows left out included.</summary>
    public Table Table { get; }

    /// <summary>Describes the values, and an estimate of them.</summary>
    public Band Band { get; }

    public ImmutableArray<Sample> Items { get; }

    public Locations Locations { get; }

    /// <summary>A sentence for <see cref="Result.Notes"/>, if the errors' scale was assumed or converted.</summary>
    public string? ErrorNote { get; }

    public int Count => Items.Length;

    /// <summary>
    /// Reads a column. Rows without a place or a value, and zeros under a log, are left out with a warning.
    /// </summary>
    /// <param name="table">The stations.</param>
    /// <param name="column">The column of values.</param>
    /// <param name="context">Takes the warnings.</param>
    /// <param name="scale">The scale that the method works on.</param>
    /// <param name="errorColumn">
    /// Each station's measurement error: a standard deviation, as <see cref="WithErrors"/> reads it.
    /// </param>
    public static Samples From(
        Table table,
        string column,
        RunContext context,
        Scale scale = Scale.Linear,
        string? errorColumn = null
    )
    {
        var values = table.Numbers(column);
        var items = ImmutableArray.CreateBuilder<Sample>(table.RowCount);
        for (int row = 0; row < table.RowCount; row++)
        {
            if (scale == Scale.Log10 && values[row] < 0)
                throw table.Fault(row, NoLogarithm(column, values[row]));
            items.Add(new Sample(table.NameOf(row), values[row], Error: 0, [row]));
        }

        var band = new Band(column) { Scale = scale, Quantity = table[column].Quantity };
        var samples = new Samples(table, band, items.MoveToImmutable())
            .Keep(sample => !double.IsNaN(sample.Value), "no value", context)
            .Keep(sample => scale != Scale.Log10 || sample.Value != 0, "a value of 0, which has no logarithm", context)
            .Keep(sample => table.Locations.IsKnown(sample.Rows[0]), "no coordinates", context);
        return errorColumn is null ? samples : samples.WithErrors(errorColumn, context);
    }

    /// <summary>
    /// Reads each station's measurement error, a standard deviation, and converts it to the band's scale. Rows with
    /// none are left out with a warning. Call it before stations are merged.
    /// </summary>
    /// <param name="column">The column of errors.</param>
    /// <param name="context">Takes the warnings.</param>
    /// <param name="scale">What they are in. By default what the header says, or else what their sizes show.</param>
    /// <exception cref="BadInputException">They are too large for the band's scale, and theirs is open.</exception>
    public Samples WithErrors(string column, RunContext context, ErrorScale? scale = null)
    {
        var errors = Table.Numbers(column);
        var reading = new ErrorColumn(Table[column], Band, scale, Table.Source);
        Sample WithError(Sample sample)
        {
            int row = sample.Rows[0];
            if (errors[row] < 0)
                throw Table.Fault(row, NegativeError(column, errors[row]));
            return sample with { Error = errors[row] };
        }

        Sample Converted(Sample sample) => sample with { Error = reading.Convert(sample.Error, sample.Value) };

        Sample[] asWritten = [.. Items.Select(WithError)];
        reading.Settle(asWritten, context);
        ImmutableArray<Sample> items = [.. asWritten.Select(Converted)];
        var samples = new Samples(Table, Band, items, reading.Note);
        return samples.Keep(
            sample => !double.IsNaN(sample.Error),
            $"no {column} (write 0 for an exact value)",
            context
        );
    }

    /// <summary>The same samples with other errors, which are on the band's scale.</summary>
    public Samples WithErrorsOf(Func<Sample, double> errorOf) =>
        new(Table, Band, [.. Items.Select(sample => sample with { Error = errorOf(sample) })], ErrorNote);

    /// <summary>
    /// Drops the samples that fail a test, with a warning that counts and names them as having <paramref name="lack"/>.
    /// </summary>
    public Samples Keep(Func<Sample, bool> test, string lack, RunContext context)
    {
        var byOutcome = Items.ToLookup(test);
        var failed = byOutcome[false];
        if (!failed.Any())
            return this;

        var rows = failed.SelectMany(item => item.Rows).Select(Table.Describe).ToList();
        string count = Words.Count(rows.Count, "row");
        context.Warn($"{Table.Source}: {count} left out of {Band.Name} for having {lack}: {Words.Some(rows)}.");
        return new Samples(Table, Band, [.. byOutcome[true]], ErrorNote);
    }

    public Samples Subset(IEnumerable<int> indices) =>
        new(Table, Band, [.. indices.Select(index => Items[index])], ErrorNote);

    /// <summary>The same samples under another name or quantity.</summary>
    public Samples As(Band band) => new(Table, band, Items, ErrorNote);

    /// <summary>
    /// Merges stations within 1 cm of each other, with a warning that names them. The value is their mean on the band's
    /// scale, weighted by inverse variance where errors are given.
    /// </summary>
    public Samples MergeCoincident(RunContext context)
    {
        var groups = CoincidentSamples.Group(Locations);
        if (groups.Count == Count)
            return this;

        ImmutableArray<Sample> merged = [.. groups.Select(MeanOf)];
        var places = merged.Where(item => item.Rows.Length > 1).Select(DescribeRows).ToList();
        string count = Words.Count(places.Count, "place");
        string listed = Words.Some(places, MostPlacesNamed);
        context.Warn($"{Table.Source}: stations at one place were merged into their mean, at {count}: {listed}.");
        return new Samples(Table, Band, merged, ErrorNote);
    }

    private static string NoLogarithm(string column, double value) =>
        $"{column} is {value}, which has no logarithm. "
        + "If the column is in log units already, use no transform; otherwise correct or blank the cell.";

    private static string NegativeError(string column, double error) =>
        $"{column} is {error}, but a standard deviation cannot be negative. Correct or blank the cell.";

    private Sample MeanOf(List<int> indices) => CoincidentSamples.Mean([.. indices.Select(i => Items[i])], Band.Scale);

    private string DescribeRows(Sample sample) => string.Join(" + ", sample.Rows.Select(Table.Describe));
}
