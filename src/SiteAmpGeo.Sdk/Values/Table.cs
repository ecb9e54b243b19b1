using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Sdk;

/// <summary>
/// Named columns, with a geometry for each row or for none. The tables that an estimator is given are in
/// <see cref="Space.Plane"/>.
/// </summary>
public sealed class Table
{
    private const int MostColumnsNamed = 30;

    private readonly Lazy<Locations> locations;
    private readonly Lazy<Column?> nameColumn;

    public Table(IEnumerable<Column> columns)
        : this(columns, null, Frame.Local, Space.Plane) { }

    /// <param name="columns">Of equal length.</param>
    /// <param name="geometry">
    /// One for each row; null for a row that has no place. Copied, unless it is a <see cref="LazyShapeList"/>.
    /// </param>
    /// <param name="frame">The run's frame.</param>
    /// <param name="space">The system that the geometry is in.</param>
    public Table(IEnumerable<Column> columns, IEnumerable<Geometry?>? geometry, Frame frame, Space space)
    {
        Columns = [.. columns];
        Geometry = geometry is null ? null : Kept(geometry);
        Frame = frame;
        Space = space;
        RowCount = Geometry?.Count ?? Columns.FirstOrDefault()?.Count ?? 0;
        CheckColumns(Columns, RowCount);

        locations = new Lazy<Locations>(Locate);
        nameColumn = new Lazy<Column?>(() => ColumnNames.NameColumnOf(this));
    }

    /// <summary>Other content, with the source, the row numbers and the legend of an original.</summary>
    private Table(
        Table original,
        IEnumerable<Column> columns,
        IEnumerable<Geometry?>? geometry,
        Frame frame,
        Space space
    )
        : this(columns, geometry, frame, space)
    {
        Source = original.Source;
        RowNumbers = original.RowNumbers;
        Legend = original.Legend;
        Remarks = original.Remarks;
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

    /// <summary>The titles and comments round the table in its file.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>
    /// Set only for an option that is <see cref="OptionAttribute.ByCell"/>, and is given hazard curves with a row for
    /// each cell of a mesh. Those may be too many to hold, so the table then has the first row only. This has a band
    /// for each level's column, and then the bands <c>code</c> and <c>row</c>.
    /// </summary>
    public Surface? Mesh { get; init; }

    /// <summary>Each row's point.</summary>
    /// <exception cref="BadInputException">The table has no coordinates, or holds lines or polygons.</exception>
    public Locations Locations => locations.Value;

    internal Column? NameColumn => nameColumn.Value;

    /// <summary>Some row has a shape. Lazy ones are not fetched to find that out.</summary>
    internal bool HasShapes =>
        Geometry is LazyShapeList ? RowCount > 0 : Geometry?.Any(shape => shape is not null) == true;

    /// <summary>Its rows are named only by a column such as "name" or "id", which need not mean a site.</summary>
    internal bool HasOnlyWeakNames => NameColumn is { } column && ColumnNames.IsWeak(column);

    /// <summary>Its file had no header, so its columns are only numbered.</summary>
    internal bool IsUnheaded => Columns.All(column => column.Name.StartsWith("column_", StringComparison.Ordinal));

    /// <summary>Each row's number as the user's editor shows it.</summary>
    internal IReadOnlyList<int>? RowNumbers { get; init; }

    /// <exception cref="BadInputException">There is no such column.</exception>
    public Column this[string name] => Find(name) ?? throw NoSuchColumn(name);

    /// <summary>
    /// Finds a column whatever its case or width of letters. "vs" also finds "Vs (m/s)", if only one column is like
    /// that. A column that is never looked up is listed as unused in the run's report.
    /// </summary>
    public Column? Find(string name)
    {
        var column = Peek(name);
        column?.MarkUsed();
        return column;
    }

    /// <summary>The column with the first of several usual names that the table has.</summary>
    /// <exception cref="BadInputException">Several columns have that name, with different units or remarks.</exception>
    public Column? FindAny(params IEnumerable<string> names)
    {
        foreach (string name in names.OrderByDescending(name => Peek(name) is { IsChosen: true }))
        {
            if (Find(name) is { } found)
                return found;

            var rivals = ColumnNames.Alike(Columns, Words.Key(name));
            if (rivals.Count > 0)
            {
                string listed = string.Join(" and ", rivals.Select(column => column.Name));
                throw new BadInputException(
                    $"{Source} has the columns {listed}, and either could be {name}. Remove or rename all but one."
                );
            }
        }

        return null;
    }

    /// <summary>The columns that are headed by a frequency, as in "0.5Hz", in rising order.</summary>
    public IReadOnlyList<(double Frequency, Column Column)> FrequencyColumns()
    {
        List<(double Frequency, Column Column)> found = [];
        foreach (var column in Columns)
        {
            if (ColumnNames.FrequencyOf(column) is { } frequency)
                found.Add((frequency, column));
        }

        return [.. found.OrderBy(pair => pair.Frequency)];
    }

    /// <summary>
    /// A column's numbers in a unit: converted if the column states another, and taken to be in it if it states none.
    /// </summary>
    /// <exception cref="BadInputException">The column's unit measures something else.</exception>
    public ImmutableArray<double> Numbers(string name, string unit)
    {
        double factor = ColumnNumbers.FactorTo(unit, this[name], Source);
        return [.. Numbers(name).Select(value => value * factor)];
    }

    /// <summary>A column's numbers, with NaN for empty cells, marks such as NA, and the codes -999 and -9999.</summary>
    /// <exception cref="BadInputException">A cell holds other text.</exception>
    public ImmutableArray<double> Numbers(string name) => ColumnNumbers.Read(this[name], this);

    /// <summary>The row's entry in a column such as station, site or name, if it has one.</summary>
    public string? Name(int row)
    {
        NameColumn?.MarkUsed();
        string? name = NameColumn?.Text(row);
        return string.IsNullOrEmpty(name) ? null : name;
    }

    /// <summary>The row's entry in a column such as station, site or name; failing that, "row 12".</summary>
    public string NameOf(int row) => Name(row) ?? $"row {NumberOf(row)}";

    /// <summary>"row 12 (EHM011)".</summary>
    public string Describe(int row)
    {
        string numbered = $"row {NumberOf(row)}";
        return Name(row) is { } name ? $"{numbered} ({name})" : numbered;
    }

    /// <summary>An error that names the file and the row.</summary>
    public BadInputException Fault(int row, string message) => new($"{Source}, {Describe(row)}: {message}");

    /// <summary>A copy with more columns. One that is already there is kept, as <c>input_NAME</c>.</summary>
    public Table With(IEnumerable<Column> columns)
    {
        List<Column> added = [.. columns];
        var kept = ColumnNames.MakeWayFor(added, Columns);
        return new Table(this, [.. kept, .. added], Geometry, Frame, Space);
    }

    /// <summary>
    /// The table with a place for each row, so that it has <see cref="Locations"/> even if they are all unknown. Rows
    /// that have one keep it.
    /// </summary>
    public Table Placed(IEnumerable<GeoPoint?> positions, Frame frame)
    {
        var space = Geometry is null ? Space.Geographic : Space;
        var (x, y) = new Locations(frame, [.. positions]).In(space);
        var shapes = new Geometry?[x.Length];
        for (int row = 0; row < shapes.Length; row++)
        {
            shapes[row] = Geometry?[row];
            if (shapes[row] is null && !double.IsNaN(x[row]))
                shapes[row] = new Point(x[row], y[row]);
        }

        return new Table(this, Columns, shapes, frame, space);
    }

    /// <summary>Some of the rows, in the given order. Messages still name them by their place in the file.</summary>
    public Table Rows(IReadOnlyList<int> rows)
    {
        var columns = Columns.Select(column => column.Pick(rows));
        var geometry = Geometry is null ? null : rows.Select(row => Geometry[row]);
        return new Table(this, columns, geometry, Frame, Space) { RowNumbers = [.. rows.Select(NumberOf)] };
    }

    public Table WithLegend(Legend legend) => new(this, Columns, Geometry, Frame, Space) { Legend = legend };

    /// <summary>The table with its geometry in another of the run's systems.</summary>
    public Table In(Space space)
    {
        if (Geometry is null || space == Space)
            return this;
        void Convert(double[] x, double[] y) => Frame.Convert(Space, space, x, y);

        // A lazy list gives a new object each time, so its shapes are fetched once.
        var converted = SharedItems.Convert([.. Geometry], shapes => Frame.Move(shapes, Convert));
        return new Table(this, Columns, converted, Frame, space);
    }

    /// <summary>As <see cref="Find"/>, but the column does not count as used.</summary>
    internal Column? Peek(string name)
    {
        string key = Words.Key(name);
        var exact = Columns.FirstOrDefault(column => Words.Key(column.Name) == key);
        if (exact is not null)
            return exact;

        var alike = ColumnNames.Alike(Columns, key);
        return alike.Count == 1 ? alike[0] : null;
    }

    private static IReadOnlyList<Geometry?> Kept(IEnumerable<Geometry?> geometry) =>
        geometry is LazyShapeList lazy ? lazy : geometry.ToArray();

    private static void CheckColumns(ImmutableArray<Column> columns, int rowCount)
    {
        var odd = columns.FirstOrDefault(column => column.Count != rowCount);
        if (odd is not null)
        {
            throw new ArgumentException(
                $"Column {odd.Name} has {odd.Count} cells in a table of {rowCount} rows.",
                nameof(columns)
            );
        }

        foreach (var (key, count) in columns.CountBy(column => Words.Key(column.Name)))
        {
            if (count > 1)
                throw new ArgumentException($"Two columns are named {key}.", nameof(columns));
        }
    }

    private BadInputException NoSuchColumn(string name)
    {
        string[] names = [.. Columns.Select(column => column.Name)];
        string suggestion = Words.Suggest(name, names);
        string listed = Words.Some(names, MostColumnsNamed);
        return new BadInputException($"{Source} has no column '{name}'.{suggestion} Its columns are: {listed}.");
    }

    private int NumberOf(int row) => RowNumbers?[row] ?? row + 1;

    private Locations Locate()
    {
        if (Geometry is null)
        {
            throw new BadInputException(
                $"{Source} has no coordinates. "
                    + "Name its columns lon and lat, or pick them with --east-column and --north-column."
            );
        }

        var points = Geometry.Select(PointOf).ToList();
        var x = points.Select(point => point?.X ?? double.NaN);
        var y = points.Select(point => point?.Y ?? double.NaN);
        return new Locations(Frame, Space, x, y) { Table = this };
    }

    private Coordinate? PointOf(Geometry? shape, int row)
    {
        if (shape is null || shape.IsEmpty)
            return null;
        if (shape.NumPoints != 1)
            throw Fault(row, $"this is a {shape.GeometryType}, but points are needed. Give a point layer.");
        return shape.Coordinate;
    }
}
