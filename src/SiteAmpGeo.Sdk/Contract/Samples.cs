namespace SiteAmpGeo.Sdk;

/// <summary>The usable observations of one column of a station table.</summary>
public sealed class Samples
{
    private const double SamePlaceMetres = 0.01;

    private Samples(Table table, Band band, ImmutableArray<Sample> items)
    {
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

    public int Count => Items.Length;

    /// <summary>Reads a column. Rows without a place or a value, and zeros under a log, are left out with a warning.</summary>
    /// <param name="table">The stations.</param>
    /// <param name="column">The column of values.</param>
    /// <param name="context">Takes the warnings.</param>
    /// <param name="scale">The scale that the method works on.</param>
    /// <param name="errorColumn">Each station's measurement error: a standard deviation on <paramref name="scale"/>.</param>
    public static Samples From(
        Table table,
        string column,
        RunContext context,
        Scale scale = Scale.Linear,
        string? errorColumn = null
    )
    {
        var values = table.Numbers(column);
        var errors = errorColumn is null ? [.. new double[table.RowCount]] : table.Numbers(errorColumn);
        for (int row = 0; row < table.RowCount; row++)
        {
            if (scale == Scale.Log10 && values[row] < 0)
            {
                throw table.Fault(
                    row,
                    $"{column} is {values[row]}, which has no logarithm. If the column is in log units already, use no transform; otherwise correct or blank the cell."
                );
            }

            if (errors[row] < 0)
            {
                throw table.Fault(
                    row,
                    $"{errorColumn} is {errors[row]}, but a standard deviation cannot be negative. Correct or blank the cell."
                );
            }
        }

        var band = new Band(column) { Scale = scale, Quantity = table[column].Quantity };
        var all = new Samples(
            table,
            band,
            [.. values.Select((value, row) => new Sample(table.NameOf(row), value, errors[row], [row]))]
        );
        return all.Keep(s => table.Locations.IsKnown(s.Rows[0]), "no coordinates", context)
            .Keep(s => !double.IsNaN(s.Value), "no value", context)
            .Keep(s => scale != Scale.Log10 || s.Value != 0, "a value of 0, which has no logarithm", context)
            .Keep(s => !double.IsNaN(s.Error), $"no {errorColumn} (write 0 for an exact value)", context);
    }

    /// <summary>Drops the samples that fail a test, with a warning that counts and names them as having <paramref name="lack"/>.</summary>
    public Samples Keep(Func<Sample, bool> test, string lack, RunContext context)
    {
        var passed = Items.ToLookup(test);
        if (!passed[false].Any())
            return this;
        var dropped = passed[false].SelectMany(item => item.Rows).Select(Table.Describe).ToList();
        context.Warn(
            $"{Table.Source}: {Words.Count(dropped.Count, "row")} left out of {Band.Name} for having {lack}: {Words.Some(dropped)}."
        );
        return new Samples(Table, Band, [.. passed[true]]);
    }

    public Samples Subset(IEnumerable<int> indices) => new(Table, Band, [.. indices.Select(index => Items[index])]);

    /// <summary>The same samples under another name or quantity.</summary>
    public Samples As(Band band) => new(Table, band, Items);

    /// <summary>
    /// Merges stations within 1 cm of each other, with a warning that names them. The value is their mean on the band's
    /// scale, weighted by inverse variance where errors are given.
    /// </summary>
    public Samples MergeCoincident(RunContext context)
    {
        var (east, north) = (Locations.Easting, Locations.Northing);
        var order = Enumerable.Range(0, Count).OrderBy(i => east[i]).ThenBy(i => north[i]).ToArray();
        var taken = new bool[Count];
        var groups = new List<List<int>>();
        for (int a = 0; a < order.Length; a++)
        {
            if (taken[a])
                continue;
            List<int> group = [order[a]];
            for (int b = a + 1; b < order.Length && east[order[b]] - east[order[a]] <= SamePlaceMetres; b++)
            {
                if (!taken[b] && Math.Abs(north[order[b]] - north[order[a]]) <= SamePlaceMetres)
                {
                    taken[b] = true;
                    group.Add(order[b]);
                }
            }
            group.Sort();
            groups.Add(group);
        }
        if (groups.Count == Count)
            return this;

        var merged = groups
            .OrderBy(group => group[0])
            .Select(group => Merge([.. group.Select(i => Items[i])]))
            .ToImmutableArray();
        var names = merged
            .Where(item => item.Rows.Length > 1)
            .Select(item => string.Join(" + ", item.Rows.Select(Table.Describe)))
            .ToList();
        context.Warn(
            $"{Table.Source}: stations at one place were merged into their mean, at {Words.Count(names.Count, "place")}: {Words.Some(names, 20)}."
        );
        return new Samples(Table, Band, merged);
    }

    private Sample Merge(Sample[] group)
    {
        if (group.Length == 1)
            return group[0];
        bool anyExact = group.Any(item => item.Error == 0);
        double Weight(Sample item) =>
            !anyExact ? 1 / (item.Error * item.Error)
            : item.Error == 0 ? 1
            : 0;
        double total = group.Sum(Weight);
        double mean = group.Sum(item => Weight(item) * Band.Scale.Apply(item.Value)) / total;
        return new Sample(
            string.Join(" + ", group.Select(item => item.Name)),
            Band.Scale.Undo(mean),
            anyExact ? 0 : Math.Sqrt(1 / total),
            [.. group.SelectMany(item => item.Rows)]
        );
    }
}

/// <param name="Name">The station's name, or its row if it has none.</param>
/// <param name="Value">In the band's unit, not transformed.</param>
/// <param name="Error">The measurement error, a standard deviation on the band's scale.</param>
/// <param name="Rows">Its rows in the table, from 0: several where stations were merged.</param>
public sealed record Sample(string Name, double Value, double Error, ImmutableArray<int> Rows);
