namespace SiteAmpGeo.Plugins.Kriging;

/// <summary>
/// Reads the stations' errors in two parts. A station's own is noise, which kriging smooths. A shared one, such as that
/// of a relation which gave all the values, does not show between stations and does not average away.
/// </summary>
/// <param name="Samples">With their own errors.</param>
/// <param name="SharedByRow">On the scale of kriging. Null if no column gives any.</param>
/// <param name="SharedColumn">Names it in a message.</param>
internal sealed record StationErrors(
    Samples Samples,
    Dictionary<int, double>? SharedByRow = null,
    string? SharedColumn = null
)
{
    /// <summary>After the name of a column of errors, it names the part of them that is shared.</summary>
    private const string SharedSuffix = "_shared";

    /// <summary>A part may pass its whole by this share, as when both are rounded.</summary>
    private const double Rounding = 0.01;

    /// <summary>What was assumed of each column's scale.</summary>
    public IEnumerable<string> Notes => new[] { OwnNote, Samples.ErrorNote }.OfType<string>().Distinct();

    /// <summary>Kept where a shared column is read after the stations' own errors.</summary>
    private string? OwnNote { get; init; }

    public static StationErrors Read(
        Samples values,
        string? errorColumn,
        string? sharedColumn,
        ErrorScale? scale,
        RunContext context
    )
    {
        var errors = errorColumn is null
            ? new StationErrors(values)
            : Split(values.WithErrors(errorColumn, context, scale), errorColumn);
        if (sharedColumn is null || values.Table[sharedColumn].Name == errors.SharedColumn)
            return errors;

        return errors.With(errors.Samples.WithErrors(sharedColumn, context, scale), sharedColumn);
    }

    /// <summary>
    /// The mean over a place's rows, weighted as their values are. A shared error is no smaller for being met twice.
    /// </summary>
    public double SharedAt(Sample place)
    {
        if (place.Rows is [var only])
            return SharedByRow![only];

        var parts = Samples.Items.Where(part => place.Rows.Contains(part.Rows[0])).ToList();
        var exact = parts.FindAll(part => part.Error == 0);
        if (exact.Count > 0)
            return exact.Average(SharedAt);

        static double Weight(Sample part) => 1 / (part.Error * part.Error);
        return parts.Sum(part => Weight(part) * SharedAt(part)) / parts.Sum(Weight);
    }

    /// <summary>The suffix goes before a unit in brackets, as in "sd_shared (m/s)".</summary>
    private static string SharedNameOf(string header)
    {
        string name = header.Split('(', '[', '（')[0].TrimEnd();
        return header.Insert(name.Length, SharedSuffix);
    }

    private static StationErrors Split(Samples whole, string column)
    {
        var table = whole.Table;
        if (table.Find(SharedNameOf(table[column].Name)) is not { } part)
            return new StationErrors(whole);

        var wholes = table.Numbers(column);
        var parts = table.Numbers(part.Name);
        double ShareOf(Sample sample)
        {
            int row = sample.Rows[0];
            if (!(parts[row] >= 0 && parts[row] <= (1 + Rounding) * wholes[row]))
                throw table.Fault(row, $"{part.Name} is a part of {column}, so it must be from 0 to that. Correct it.");
            return parts[row] == 0 ? 0 : Math.Min(1, parts[row] / wholes[row]);
        }

        var own = whole.WithErrorsOf(sample => sample.Error * Math.Sqrt(1 - Math.Pow(ShareOf(sample), 2)));
        var shared = whole.Items.ToDictionary(sample => sample.Rows[0], sample => sample.Error * ShareOf(sample));
        return new StationErrors(own, shared, part.Name);
    }

    /// <summary>Adds a shared error in quadrature. Stations that lack it are left out.</summary>
    private StationErrors With(Samples shared, string column)
    {
        var own = Samples.Items.ToDictionary(sample => sample.Rows[0], sample => sample.Error);
        var byRow = shared.Items.ToDictionary(
            sample => sample.Rows[0],
            sample => double.Hypot(sample.Error, SharedByRow?[sample.Rows[0]] ?? 0)
        );
        string columns = SharedColumn is null ? column : $"{SharedColumn} and {column}";
        return new StationErrors(shared.WithErrorsOf(sample => own[sample.Rows[0]]), byRow, columns)
        {
            OwnNote = Samples.ErrorNote,
        };
    }
}
