namespace SiteAmpGeo.Seismology;

/// <summary>Finds a flatfile's columns: by the user's renamings, or else by their usual names.</summary>
public sealed class FlatfileColumns(Table table, FlatfileOptions options, FlatfileNames names)
{
    private const int MostColumnsListed = 30;

    private readonly Dictionary<string, string> renamed = names.ParseRenamings(options.Columns);

    private IEnumerable<string> Headers => table.Columns.Select(column => column.Name);

    /// <summary>Those that were renamed, and then the others that it has, in its order.</summary>
    public IReadOnlyList<Measure> Measures()
    {
        var measures = renamed.Keys.Select(FlatfileNames.MeasureOf).Concat(table.Columns.Select(MeasureIn));
        return [.. measures.OfType<Measure>().Distinct()];
    }

    /// <summary>Whether it has values of a measure. A renaming alone does not make it so.</summary>
    public bool Has(Measure measure) =>
        renamed.TryGetValue(measure.ToString(), out string? theirs)
            ? table.Find(theirs) is not null
            : table.Columns.Any(column => MeasureIn(column) == measure);

    public Column? Find(string name) =>
        renamed.TryGetValue(name, out string? theirs) ? table[theirs] : table.FindAny(names.UsualFor(name));

    /// <summary>Whether it has a column. A renaming alone does not make it so.</summary>
    public bool Has(string name) =>
        (renamed.TryGetValue(name, out string? theirs) ? table.Find(theirs) : Find(name)) is not null;

    public Column Need(string name) => Find(name) ?? throw Lacks(name);

    /// <summary>NaN throughout where there is no such column.</summary>
    public ImmutableArray<double> Numbers(string name, string? unit = null)
    {
        if (Find(name) is not { } column)
            return [.. Enumerable.Repeat(double.NaN, table.RowCount)];
        return unit is null ? table.Numbers(column.Name) : table.Numbers(column.Name, unit);
    }

    /// <summary>In the measure's own unit.</summary>
    public double[] Observed(Measure measure)
    {
        var column = ColumnOf(measure);
        double toOwnUnit = UnitFactor(column, measure);
        var cells = table.Numbers(column.Name);
        if (measure != Measure.Pga && measure != Measure.Pgv)
            RequireUsualDamping();

        var observed = new double[cells.Length];
        for (int row = 0; row < cells.Length; row++)
        {
            double peak = options.Logarithms ? Math.Pow(10, cells[row]) : cells[row];
            if (peak < 0)
            {
                throw table.Fault(
                    row,
                    $"{column.Name} is {peak}, but a peak cannot be negative. "
                        + "If the column holds log10 values, give --logarithms."
                );
            }

            observed[row] = toOwnUnit * peak;
        }

        return observed;
    }

    /// <summary>A measure in a unit that is not known is still that measure, and is refused for its unit.</summary>
    private static Measure? MeasureIn(Column column)
    {
        int bracket = column.Name.LastIndexOfAny(['(', '[', '（']);
        bool endsInUnit = bracket > 0 && column.Quantity.Unit is not null;
        return FlatfileNames.MeasureOf(column.Name)
            ?? (endsInUnit ? FlatfileNames.MeasureOf(column.Name[..bracket]) : null);
    }

    /// <summary>A <see cref="Measure"/> is for 5 %, which a flatfile may write as 0.05 or as 5.</summary>
    private void RequireUsualDamping()
    {
        if (table.FindAny("damping", "damping_ratio", "減衰定数") is not { } column)
            return;

        foreach (var (row, damping) in table.Numbers(column.Name).Index())
        {
            if (damping is not (0.05 or 5 or double.NaN))
            {
                throw table.Fault(
                    row,
                    $"{column.Name} is {damping}, but the model's response spectra are for 5 %. "
                        + $"Give those, or if the column means something else, --ignore-columns {column.Name}."
                );
            }
        }
    }

    /// <summary>A unit among the options must serve a column that states none, or agree with a header.</summary>
    public void CheckGivenUnits(IReadOnlyList<Measure> measures, RunContext context)
    {
        var byIsVelocity = measures.ToLookup(measure => measure == Measure.Pgv, ColumnOf);
        CheckGivenUnit("acceleration-unit", options.AccelerationUnit, [.. byIsVelocity[false]], context);
        CheckGivenUnit("velocity-unit", options.VelocityUnit, [.. byIsVelocity[true]], context);
    }

    private void CheckGivenUnit(string option, string? unit, Column[] columns, RunContext context)
    {
        if (columns is not [var first, ..])
        {
            context.PassOver(option, "No measure of that kind is fitted.");
            return;
        }

        bool Agrees(Column column) => Units.Factor(column.Quantity.Unit ?? unit, unit) == 1;
        BadInputException.ThrowIf(
            unit is not null && !columns.Any(Agrees),
            option,
            $"{table.Source}: the column {first.Name} is in {first.Quantity.Unit}, and {option} says {unit}. "
                + "Correct the header, or leave out the option."
        );
    }

    private Column ColumnOf(Measure measure)
    {
        if (renamed.TryGetValue(measure.ToString(), out string? theirs))
            return table[theirs];

        var candidates = table.Columns.Where(column => MeasureIn(column) == measure).ToList();
        if (candidates.Count == 0)
            throw Lacks(measure.ToString());
        if (candidates.Count == 1)
            return candidates[0];

        string rivals = string.Join(" and ", candidates.Select(column => column.Name));
        throw new BadInputException(
            $"{table.Source} has the columns {rivals}. Pick one, as in --columns {measure}={candidates[0].Name}."
        );
    }

    /// <summary>To the measure's unit from the header's, or else from that of the options.</summary>
    private double UnitFactor(Column column, Measure measure)
    {
        string? byOptions = measure == Measure.Pgv ? options.VelocityUnit : options.AccelerationUnit;
        string unit = column.Quantity.Unit ?? byOptions ?? measure.Unit;
        if (Units.Factor(unit, measure.Unit) is { } factor)
            return factor;

        throw new BadInputException(
            $"{table.Source}: the column {column.Name} is in {unit}, which is no unit of {measure}. Correct its header."
        );
    }

    private BadInputException Lacks(string name)
    {
        string headers = Words.Some([.. Headers], MostColumnsListed);
        string message =
            $"{table.Source} has no column '{name}'. If it goes by another name, give --columns {name}=THAT_NAME. "
            + $"Its columns are: {headers}.";
        return new BadInputException(message) { Option = "columns" };
    }
}
