using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Sdk;

/// <summary>Named columns, with a geometry for each row or for none. The tables that an estimator is given are in <see cref="Space.Plane"/>.</summary>
public sealed class Table
{
    private static readonly string[] NameColumns =
    [
        "station",
        "site",
        "station_id",
        "site_id",
        "station_code",
        "site_code",
        "code",
        "観測点コード",
        "観測点",
        "観測点名",
        "地点",
        "地点名",
        "name",
        "id",
        "名称",
    ];

    private readonly Lazy<Locations> locations;
    private readonly Lazy<Column?> names;

    public Table(IEnumerable<Column> columns)
        : this(columns, null, Frame.Local, Space.Plane) { }

    /// <param name="columns">Of equal length.</param>
    /// <param name="geometry">One for each row; null for a row that has no place.</param>
    /// <param name="frame">The run's frame.</param>
    /// <param name="space">The system that the geometry is in.</param>
    public Table(IEnumerable<Column> columns, IEnumerable<Geometry?>? geometry, Frame frame, Space space)
    {
        Columns = [.. columns];
        Geometry = geometry is null ? null : [.. geometry];
        (Frame, Space) = (frame, space);
        RowCount = Geometry?.Count ?? Columns.FirstOrDefault()?.Count ?? 0;
        if (Columns.FirstOrDefault(column => column.Count != RowCount) is { } odd)
        {
            throw new ArgumentException(
                $"Column {odd.Name} has {odd.Count} cells in a table of {RowCount} rows.",
                nameof(columns)
            );
        }

        if (Columns.CountBy(column => Words.Key(column.Name)).FirstOrDefault(pair => pair.Value > 1).Key is { } twice)
            throw new ArgumentException($"Two columns are named {twice}.", nameof(columns));
        locations = new(Locate);
        names = new(() =>
            NameColumns
                .Select(Find)
                .Where(column => column is not null)
                .MinBy(column => column!.Type != ColumnType.Text)
        );
    }

    public ImmutableArray<Column> Columns { get; }

    public IReadOnlyList<Geometry?>? Geometry { get; }

    public Frame Frame { get; }

    public Space Space { get; }

    public int RowCount { get; }

    /// <summary>How messages name it: its file, or the step that made it.</summary>
    public string Source { get; init; } = "the table";

    /// <summary>Colours a layer by class, or labels its lines.</summary>
    public Legend? Legend { get; init; }

    /// <summary>Each row's point.</summary>
    /// <exception cref="BadInputException">The table has no coordinates, or holds lines or polygons.</exception>
    public Locations Locations => locations.Value;

    internal Column? NameColumn => names.Value;

    /// <summary>Its rows are named only by a column such as "name" or "id", which need not mean a site.</summary>
    internal bool HasOnlyWeakNames =>
        NameColumn is { } column && NameColumns.TakeLast(3).Contains(Words.Key(column.Name));

    /// <summary>Its file had no header, so its columns are only numbered.</summary>
    internal bool IsUnheaded => Columns.All(column => column.Name.StartsWith("column_", StringComparison.Ordinal));

    /// <summary>Each row's number as the user's editor shows it.</summary>
    internal IReadOnlyList<int>? RowNumbers { get; init; }

    /// <exception cref="BadInputException">There is no such column.</exception>
    public Column this[string name] =>
        Find(name)
        ?? throw new BadInputException(
            $"{Source} has no column '{name}'.{Words.Suggest(name, Columns.Select(c => c.Name))} Its columns are: {Words.Some([.. Columns.Select(c => c.Name)], 30)}."
        );

    /// <summary>Finds a column whatever its case or width of letters. "vs" also finds "Vs (m/s)", if only one column is like that.</summary>
    public Column? Find(string name)
    {
        string key = Words.Key(name);
        return Columns.FirstOrDefault(column => Words.Key(column.Name) == key)
            ?? (Columns.Where(column => IsCalled(column, key)).ToList() is [var only] ? only : null);
    }

    /// <summary>The column with the first of several usual names that the table has.</summary>
    /// <exception cref="BadInputException">Several columns have that name, with different units or remarks.</exception>
    public Column? FindAny(params IEnumerable<string> names) =>
        names
            .Select(name =>
                Find(name)
                ?? (
                    Columns.Where(column => IsCalled(column, Words.Key(name))).Select(column => column.Name).ToList()
                        is [_, ..] several
                        ? throw new BadInputException(
                            $"{Source} has the columns {string.Join(" and ", several)}, and either could be {name}. Remove or rename all but one."
                        )
                        : null
                )
            )
            .FirstOrDefault(column => column is not null);

    /// <summary>The columns that are headed by a frequency, as in "0.5Hz", in rising order.</summary>
    public IReadOnlyList<(double Frequency, Column Column)> FrequencyColumns() =>
        [
            .. Columns
                .Select(column =>
                    (
                        Frequency: Numeral.TryParse(
                            Words.Key(column.Name).Replace("hz", "").TrimEnd(' ', '_', '(', ')').Replace(',', '.'),
                            out double frequency
                        )
                            ? frequency
                            : 0,
                        column
                    )
                )
                .Where(pair => pair.Frequency > 0)
                .OrderBy(pair => pair.Frequency),
        ];

    /// <summary>A column's numbers in a unit: converted if the column states another, and taken to be in it if it states none.</summary>
    /// <exception cref="BadInputException">The column's unit measures something else.</exception>
    public ImmutableArray<double> Numbers(string name, string unit)
    {
        var column = this[name];
        double factor =
            column.Quantity.Unit is not { } stated || stated == unit
                ? 1
                : Units.Factor(stated, unit)
                    ?? throw new BadInputException(
                        $"{Source}: the column {column.Name} is in {stated}, but {unit} is needed. Pick another column, or correct its header."
                    );
        return [.. Numbers(name).Select(value => value * factor)];
    }

    /// <summary>A column's numbers, with NaN for empty cells, marks such as NA, and the codes -999 and -9999.</summary>
    /// <exception cref="BadInputException">A cell holds other text.</exception>
    public ImmutableArray<double> Numbers(string name)
    {
        var column = this[name];
        return
        [
            .. Enumerable
                .Range(0, RowCount)
                .Select(row =>
                    column.Number(row) switch
                    {
                        var code when Numeral.IsMissing(code) => double.NaN,
                        var value when !double.IsInfinity(value) => value,
                        _ => throw Fault(
                            row,
                            $"{column.Name} is '{column.Text(row)}', which is not plainly a number. Write it like 1234.5, or leave the cell empty."
                                + (
                                    column.Text(row)!.AsSpan().ContainsAny(',', '.')
                                        ? " Or say what the file's commas mean, with --decimal comma or --decimal point."
                                        : ""
                                )
                        ),
                    }
                ),
        ];
    }

    /// <summary>The row's entry in a column such as station, site or name; failing that, "row 12".</summary>
    public string NameOf(int row) => Name(row) ?? $"row {NumberOf(row)}";

    /// <summary>"row 12 (EHM011)".</summary>
    public string Describe(int row) => $"row {NumberOf(row)}" + (Name(row) is { } name ? $" ({name})" : "");

    /// <summary>An error that names the file and the row.</summary>
    public BadInputException Fault(int row, string message) => new($"{Source}, {Describe(row)}: {message}");

    /// <summary>A copy with more columns. One that is already there is kept, as <c>input_NAME</c>.</summary>
    public Table With(IEnumerable<Column> columns)
    {
        List<Column> added = [.. columns];
        var clashing = added.Select(column => Words.Key(column.Name)).ToHashSet();
        var taken = Columns.Select(column => Words.Key(column.Name)).Concat(clashing).ToHashSet();
        Column Aside(Column column) =>
            taken.Add(Words.Key(column.Name)) ? column : Aside(column with { Name = $"input_{column.Name}" });
        var kept = Columns.Select(column => clashing.Contains(Words.Key(column.Name)) ? Aside(column) : column);
        return new Table([.. kept, .. added], Geometry, Frame, Space)
        {
            Source = Source,
            RowNumbers = RowNumbers,
            Legend = Legend,
        };
    }

    /// <summary>The table with a place for each row, so that it has <see cref="Locations"/> even if they are all unknown. Rows that have one keep it.</summary>
    public Table Placed(IEnumerable<GeoPoint?> positions, Frame frame)
    {
        var (x, y) = new Locations(frame, [.. positions]).In(Geometry is null ? Space.Geographic : Space);
        var points = x.Select((east, row) => Geometry?[row] ?? (double.IsNaN(east) ? null : new Point(east, y[row])));
        return new Table(Columns, points, frame, Geometry is null ? Space.Geographic : Space)
        {
            Source = Source,
            RowNumbers = RowNumbers,
            Legend = Legend,
        };
    }

    /// <summary>Some of the rows, in the given order. Messages still name them by their place in the file.</summary>
    public Table Rows(IReadOnlyList<int> rows) =>
        new(
            Columns.Select(column => column.Pick(rows)),
            Geometry is null ? null : rows.Select(row => Geometry[row]),
            Frame,
            Space
        )
        {
            Source = Source,
            RowNumbers = [.. rows.Select(NumberOf)],
            Legend = Legend,
        };

    public Table WithLegend(Legend legend) =>
        new(Columns, Geometry, Frame, Space)
        {
            Source = Source,
            RowNumbers = RowNumbers,
            Legend = legend,
        };

    /// <summary>The table with its geometry in another of the run's systems.</summary>
    public Table In(Space space) =>
        Geometry is null || space == Space
            ? this
            : new(Columns, Frame.Move(Geometry, (x, y) => Frame.Convert(Space, space, x, y)), Frame, space)
            {
                Source = Source,
                RowNumbers = RowNumbers,
                Legend = Legend,
            };

    /// <summary>The row's entry in a column such as station, site or name, if it has one.</summary>
    public string? Name(int row) => names.Value?.Text(row) is { Length: > 0 } name ? name : null;

    private static bool IsCalled(Column column, string key) =>
        Units.Split(column.Name).Name == key
        || Words.Narrow(column.Name).Trim().Replace(' ', '_').Equals(key, StringComparison.OrdinalIgnoreCase);

    private int NumberOf(int row) => RowNumbers?[row] ?? row + 1;

    private Locations Locate()
    {
        if (Geometry is null)
        {
            throw new BadInputException(
                $"{Source} has no coordinates. Name its columns lon and lat, or pick them with --east-column and --north-column."
            );
        }

        var points = Geometry
            .Select(
                (shape, row) =>
                    shape is null || shape.IsEmpty ? null
                    : shape.NumPoints == 1 ? shape.Coordinate
                    : throw Fault(row, $"this is a {shape.GeometryType}, but points are needed. Give a point layer.")
            )
            .ToList();
        return new Locations(
            Frame,
            Space,
            points.Select(p => p?.X ?? double.NaN),
            points.Select(p => p?.Y ?? double.NaN)
        )
        {
            Table = this,
        };
    }
}

/// <summary>How a layer is drawn.</summary>
/// <param name="Title">The layer's name in the legend.</param>
/// <param name="Column">Its values label the lines of a line layer, and colour the features of any other.</param>
public sealed record Legend(string Title, string Column)
{
    /// <summary>What the column's values 1, 2, ... mean. Without them, the numbers are coloured along a ramp.</summary>
    public IReadOnlyList<Category> Categories { get; init; } = [];
}
