namespace SiteAmpGeo.IO;

/// <summary>One coordinate of a table: a column, and any others that hold its minutes and seconds.</summary>
internal sealed record CoordinateAxis(Column Column, CoordinateHeader Header)
{
    private const double SecondsPerDegree = 3600;

    /// <summary>The last part of angles that are written as one number, by the header or by their size.</summary>
    public AnglePart? Packing { get; init; } = Header.Packing;

    public string Name => Column.Name;

    public Column[] Columns => [Column, .. Fractions];

    public bool IsSplit => Fractions.Count > 0;

    /// <summary>The minutes, and perhaps the seconds.</summary>
    private List<Column> Fractions { get; init; } = [];

    private bool HoldsMinutes => Header is { Part: AnglePart.Minutes, NamesAngle: true };

    /// <summary>One for each column of the table, but for the minutes and seconds of another.</summary>
    public static List<CoordinateAxis> AllOf(Table table)
    {
        List<CoordinateAxis> single = [.. table.Columns.Select(Of)];
        if (!single.Exists(axis => axis.HoldsMinutes))
            return single;

        var byAngle = single.GroupBy(axis => (axis.Header.Stem, axis.Header.Datum));
        return [.. byAngle.SelectMany(parts => Joined([.. parts]))];
    }

    /// <summary>The first column's numbers, without empty cells, zeros and the marks for no value.</summary>
    public IEnumerable<double> Numbers()
    {
        for (int row = 0; row < Column.Count; row++)
        {
            double value = Column.Number(row);
            if (double.IsFinite(value) && value != 0 && !Numeral.IsMissing(value))
                yield return value;
        }
    }

    /// <summary>In degrees, or in the unit of the system. NaN for an empty cell.</summary>
    public double[] Read(Table table, ReadOptions options)
    {
        bool hasPointAfterDegrees = Packing is not null && Numbers().All(value => Math.Abs(value) <= 360);
        double factor = Factor(table, options);
        var values = new double[table.RowCount];
        for (int row = 0; row < values.Length; row++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            values[row] = ValueAt(row);
        }

        return values;

        double ValueAt(int row)
        {
            double value = Column.Number(row);
            if (double.IsInfinity(value))
                return FromText(table, row);
            if (double.IsNaN(value) || Numeral.IsMissing(value))
                return value;
            if (IsSplit)
                return FromParts(table, row);
            if (Packing is not { } last)
                return value * factor;
            return PackedAngle.ToDegrees(value, last, hasPointAfterDegrees) ?? throw NotPacked(table, row);
        }
    }

    public override string ToString()
    {
        string names = string.Join(" + ", Columns.Select(column => column.Name));
        return Packing is { } last ? $"{names}, as {PackedAngle.NameOf(last)}" : names;
    }

    private static CoordinateAxis Of(Column column) => new(column, CoordinateHeader.Parse(column.Name));

    /// <summary>Only whole degrees take minutes: beside decimal ones, "lat_min" is a minimum.</summary>
    private static List<CoordinateAxis> Joined(List<CoordinateAxis> parts)
    {
        if (parts.Find(axis => axis.HoldsMinutes) is not { } minutes)
            return parts;

        var seconds = parts.Find(axis => axis.Header.Part == AnglePart.Seconds);
        if (parts.Find(axis => axis.HoldsWholeDegrees()) is not { } degrees)
            return parts;

        List<Column> fractions = seconds is null ? [minutes.Column] : [minutes.Column, seconds.Column];
        var others = parts.Where(axis => axis != degrees && axis != minutes && axis != seconds);
        return [.. others, degrees with { Fractions = fractions }];
    }

    private bool HoldsWholeDegrees() =>
        Header is { Part: null or AnglePart.Degrees, Packing: null }
        && 2 * Numbers().Count(double.IsInteger) >= Numbers().Count();

    /// <summary>Feet stay feet in a system that is not metric.</summary>
    private double Factor(Table table, ReadOptions options)
    {
        string? unit = Column.Quantity.Unit;
        if (Header is { NamesAngle: true, Part: AnglePart.Seconds })
            return 1 / SecondsPerDegree;

        bool saysHowItIsWritten = Header is not { Part: null, Packing: null, Datum: null, IsDecimal: false };
        bool isUnknown = unit is not null && (Units.Factor(unit, "m") ?? Units.Factor(unit, "deg")) is null;
        if (isUnknown && !saysHowItIsWritten)
        {
            throw new BadInputException(
                $"{table.Source}: the column {Name} is in {unit}, but degrees or metres are needed. "
                    + "Convert it, or correct its header."
            );
        }

        bool isInOtherLengths = options.InputCrs is { IsProjected: true, IsMetric: false } && unit != "km";
        double? toMetres = isInOtherLengths ? null : Units.Factor(unit, "m");
        return toMetres ?? Units.Factor(unit, "deg") ?? 1;
    }

    private double FromText(Table table, int row)
    {
        string text = Column.Text(row)!;
        if (Sexagesimal.ToDegrees(text) is not { } degrees)
        {
            throw table.Fault(
                row,
                $"{Name} is '{text}', which is not a coordinate. Write it like 135.5042 or 135°30'15\"."
            );
        }

        return IsSplit ? FromParts(table, row) : degrees;
    }

    private double FromParts(Table table, int row)
    {
        double[] parts = [.. Columns.Select(column => PartAt(column, row))];
        bool isDecimalAlone = !double.IsInteger(parts[0]) && parts.Skip(1).All(double.IsNaN);
        if (isDecimalAlone)
            return parts[0];

        string shown = string.Join(", ", Columns.Select(column => $"'{column.Text(row)}'"));
        return Sexagesimal.FromParts(parts)
            ?? throw table.Fault(
                row,
                $"{this} are {shown}, which is no angle. Fill each cell, with minutes and seconds under 60, "
                    + "and a fraction only in the last."
            );
    }

    /// <summary>A cell may carry its sign, as 35° and 41分 do.</summary>
    private static double PartAt(Column column, int row)
    {
        double number = column.Number(row);
        if (!double.IsInfinity(number))
            return number;
        return Sexagesimal.ToDegrees(column.Text(row)!.TrimEnd('分', '秒', '\'', '"', '′', '″')) ?? number;
    }

    private BadInputException NotPacked(Table table, int row) =>
        table.Fault(
            row,
            $"{Name} is {Column.Text(row)}, which as {PackedAngle.NameOf(Packing!.Value)} has a part over 60. "
                + "Correct it. If the column holds decimal degrees, head it lon or lat."
        );
}
