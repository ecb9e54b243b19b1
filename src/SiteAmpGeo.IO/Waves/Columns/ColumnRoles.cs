namespace SiteAmpGeo.IO;

/// <summary>Settles which of a record's columns is time and which are components, by header and --components.</summary>
internal sealed class ColumnRoles
{
    private const string Skipped = "-";

    private static readonly string[] TimeNames =
    [
        "time",
        "t",
        "時間",
        "時刻",
        "経過時間",
        "datetime",
        "timestamp",
        "日時",
    ];

    private readonly Table table;
    private readonly ReadOptions options;
    private readonly List<Column> columns;

    public ColumnRoles(Table table, ReadOptions options)
    {
        this.table = table;
        this.options = options;
        columns = [.. table.Columns.Where(column => Words.Key(column.Name) != "synthetic")];

        var headedTime = table.FindAny(TimeNames) ?? columns.Find(HoldsClockTimes);
        var named = NameByOption(headedTime) ?? NameByHeader(headedTime);
        Time = named.Where(entry => IsTime(entry.Name)).Select(entry => entry.Column).FirstOrDefault();

        var others = named.FindAll(entry => entry.Column != Time && entry.Name != Skipped);
        Channels = FindChannels(others);
        Unused = [.. others.Where(entry => !IsChannel(entry.Name, others.Count)).Select(entry => entry.Column)];
    }

    public Column? Time { get; }

    public List<(Column Column, string Component)> Channels { get; }

    public List<Column> Unused { get; }

    private IReadOnlyList<string> Given => options.Components;

    /// <summary>Null if the option is not given, or is meant for other files than this.</summary>
    private List<Named>? NameByOption(Column? headedTime)
    {
        if (Given.Count == 0)
            return null;

        var described = DescribedColumns(headedTime);
        if (described.Count != Given.Count)
            return IsMeantForOthers() ? null : throw Miscounted();

        var meanings = described.Zip(Given, (column, name) => $"{column.Name} is {name}");
        options.Used("components");
        options.Note("components", string.Join(", ", meanings));

        var named = described.Zip(Given, (column, name) => new Named(WithUnitOf(name, column), name)).ToList();
        RefuseContradictions(named, headedTime);
        return [.. columns.Except(described).Select(time => new Named(time, TimeNames[0])), .. named];
    }

    /// <summary>A table that needs no names may be given along with one that does.</summary>
    private bool IsMeantForOthers()
    {
        bool isOneSeries = columns.Count <= 2;
        return table.IsUnheaded ? isOneSeries && Given.Count > 2 : isOneSeries || columns.Any(IsGeographic);
    }

    /// <summary>The option may leave out a column of time that shows itself.</summary>
    private List<Column> DescribedColumns(Column? headedTime)
    {
        if (Given.Any(IsTime) || columns.Count != Given.Count + 1)
            return columns;

        var time = headedTime ?? (table.IsUnheaded && TimeAxis.Rises(columns[0]) ? columns[0] : null);
        return columns.FindAll(column => column != time);
    }

    /// <summary>The option outranks labels such as x, y, z and CH1, but not a header that names directions.</summary>
    private void RefuseContradictions(List<Named> named, Column? headedTime)
    {
        foreach (var (column, name) in named.Where(entry => entry.Name != Skipped))
        {
            bool isOtherDirection = IsGeographic(column) && ComponentOf(column.Name) != ComponentOf(name);
            bool isOtherUnit = Units.OfHeader(name).Unit is { } unit && unit != column.Quantity.Unit;
            if (isOtherDirection || isOtherUnit || (column.Name == headedTime?.Name && !IsTime(name)))
            {
                throw new BadInputException(
                    $"{table.Source}: --components calls its column '{column.Name}' {name}, which contradicts the "
                        + "file. Leave out the option, or correct the header."
                );
            }
        }

        string[] components = [.. Given.Select(ComponentOf).OfType<string>()];
        if (components.Distinct().Count() < components.Length)
        {
            throw new BadInputException(
                $"{table.Source}: --components names a component twice. Write - for a column to skip."
            );
        }
    }

    /// <summary>With no header, one column is the samples, and of two the first is time. No more is guessed.</summary>
    private List<Named> NameByHeader(Column? headedTime)
    {
        if (!table.IsUnheaded)
            return columns.ConvertAll(column => new Named(column, HeaderName(column, headedTime)));

        return columns switch
        {
            [var samples] => [new(samples, ChannelNames.Horizontal)],
            [var time, var samples] => [new(time, TimeNames[0]), new(samples, ChannelNames.Horizontal)],
            _ => throw new BadInputException(
                $"{table.Source} has {columns.Count} columns and no header. Say what they are with --components, "
                    + "as in time,ns,ew,ud, or as in ns for one component that runs along the lines."
            ),
        };
    }

    /// <summary>A second column of time, such as the clock beside the seconds, is neither time nor samples.</summary>
    private static string HeaderName(Column column, Column? headedTime)
    {
        if (column == headedTime)
            return TimeNames[0];
        return IsTime(column.Name) ? "other time" : column.Name;
    }

    private List<(Column, string)> FindChannels(List<Named> others)
    {
        var channels = others.FindAll(entry => IsChannel(entry.Name, others.Count));
        if (channels.Count == 0 || table.RowCount < 2)
        {
            throw new BadInputException(
                $"{table.Source} is in no format of records that says what it is. As plain columns, it needs rows of "
                    + "samples under ns, ew and ud, or --components to say what each column is, as in time,ns,ew,ud. "
                    + ColumnNames.Hint(table, 12)
            );
        }

        return channels.ConvertAll(entry => (entry.Column, ComponentOf(entry.Name) ?? ChannelNames.Horizontal));
    }

    private BadInputException Miscounted() =>
        new(
            $"{table.Source} has {Words.Count(columns.Count, "column")}, but --components names {Given.Count}. "
                + "Name each in order, with - for one to skip, as in time,-,ns,ew,ud."
        );

    /// <summary>A lone column beside the time is the samples, whatever it is called.</summary>
    private static bool IsChannel(string name, int columnsBesideTime) =>
        columnsBesideTime == 1 || ComponentOf(name) is not null;

    /// <summary>The option may give a unit that the header does not, as in time(ms),ns(gal).</summary>
    private static Column WithUnitOf(string name, Column column) =>
        column.Quantity.Unit is null ? column with { Quantity = Units.OfHeader(name) } : column;

    private static bool IsGeographic(Column column) =>
        Units.Split(column.Name).Name != "z"
        && ComponentOf(column.Name) is ChannelNames.NorthSouth or ChannelNames.EastWest or ChannelNames.UpDown;

    private static bool HoldsClockTimes(Column column) =>
        column.Count > 0 && ClockTime.Parse(column.Text(0)) is not null;

    private static bool IsTime(string name) => TimeNames.Contains(Units.Split(name).Name);

    /// <summary>CH1 looks like a SEED code, but only numbers a logger's channel, which may be the vertical.</summary>
    private static string? ComponentOf(string name) =>
        Units.Split(name).Name is not ("ch1" or "ch2") and var label ? ChannelNames.ComponentOf(label) : null;

    /// <summary>A column, and what the header or the option calls it.</summary>
    private sealed record Named(Column Column, string Name);
}
