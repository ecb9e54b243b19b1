namespace SiteAmpGeo.Host;

/// <summary>The options that belong to a whole run: where it maps, and how its files are read.</summary>
internal sealed record RunSettings : ICheckedOptions
{
    private const double DefaultCellMetres = 10_000;

    public static OptionSet Options { get; } = new(typeof(RunSettings));

    /// <summary>Those that a newcomer needs to make a map.</summary>
    public static IReadOnlyList<OptionDescriptor> FirstOfAMap => [.. Options.All.Where(option => !option.IsAdvanced)];

    [Option("The output folder.", Label = "Output folder")]
    public string? Out { get; init; }

    [Option(
        "The cell: a distance such as 250m, or a JIS mesh such as jis:1km or jis:250m. "
            + "By default 10km, or an input raster's own cells.",
        Label = "Cell size"
    )]
    public CellSize? Cell { get; init; }

    [Option(
        "The area to map, as xmin,ymin,xmax,ymax: in degrees, or in the output's system.",
        Label = "Extent",
        Advanced = true
    )]
    public Extent? Extent { get; init; }

    [Option("Polygons: map the cells that they touch.", Label = "Region")]
    public Table? Region { get; init; }

    [Option("A raster: map on its cells.", Label = "Cells like a raster", Advanced = true)]
    public Surface? Like { get; init; }

    [Option("Points: give values at these, in points.csv, instead of a map.", Label = "At points", Advanced = true)]
    public Table? At { get; init; }

    [Option(
        "Leave cells empty beyond this distance from the nearest station. "
            + "By default there is a limit only when no area is given.",
        Positive = true,
        Label = "Max distance",
        Advanced = true
    )]
    public Length? MaxDistance { get; init; }

    [Option(
        "The output's coordinate system, such as EPSG:6690. "
            + "A projected one is also where distances are measured. Chosen to fit if not given.",
        Label = "Output CRS",
        Advanced = true
    )]
    public string? Crs { get; init; }

    [Option(
        "The coordinate system of files that name none. Longitude and latitude are JGD2011 by default.",
        Label = "Input CRS",
        Advanced = true
    )]
    public string? InputCrs { get; init; }

    [Option(
        "The column of longitude or easting, where the headers do not settle it.",
        Label = "East column",
        Advanced = true
    )]
    public string? EastColumn { get; init; }

    [Option("The column of latitude or northing.", Label = "North column", Advanced = true)]
    public string? NorthColumn { get; init; }

    [Option(
        "The input tables' own names for columns, as ours=yours: site=Borehole,vs=Speed.",
        Label = "Names of columns",
        Advanced = true
    )]
    public IReadOnlyList<string> Columns { get; init; } = [];

    [Option(
        "Columns of the input tables to leave unread, such as one that looks like a damping and is none.",
        Label = "Ignore columns",
        Advanced = true
    )]
    public IReadOnlyList<string> IgnoreColumns { get; init; } = [];

    [Option(
        "The encoding of text files and shapefiles, such as cp932. Detected if not given.",
        Label = "Encoding",
        Advanced = true
    )]
    public string? Encoding { get; init; }

    [Option("The decimal mark in text files.", Label = "Decimal mark", Advanced = true)]
    public DecimalMark Decimal { get; init; }

    [Option(
        "How input rasters are read between cell centres. "
            + "With auto: bilinear for an estimate that was written with a deviation, "
            + "such as a kriged map, and otherwise the cell's value.",
        Label = "Raster sampling",
        Advanced = true
    )]
    public Sampling Sampling { get; init; }

    [Option(
        "Whether D0, D1, ... in a J-SHIS deep-structure file are the tops or the bases of layers 1, 2, ... "
            + "By default top.",
        Label = "J-SHIS depths",
        Advanced = true
    )]
    public LayerEdge? JshisDepths { get; init; }

    [Option(
        "The unit of records that state none, such as miniSEED and SAC: cm/s2, m/s2, g, cm/s or m/s.",
        Label = "Record unit",
        Advanced = true
    )]
    public string? RecordUnit { get; init; }

    [Option(
        "The sampling rate of plain columns that have no time.",
        Min = 0.1,
        Max = 100_000,
        Unit = "Hz",
        Label = "Sample rate",
        Advanced = true
    )]
    public double? SampleRate { get; init; }

    [Option(
        "What plain columns are, in order, as in time,ns,ew,ud, with - for one to skip. "
            + "It outranks labels such as x, y, z. One name means one series along the lines.",
        Label = "Components",
        Advanced = true
    )]
    public IReadOnlyList<string> Components { get; init; } = [];

    [Option(
        "The side of the blocks that cross-validation leaves out. "
            + "By default about five times the stations' spacing, or more if the map's cells are far from them.",
        Positive = true,
        Label = "Block size",
        Advanced = true
    )]
    public Length? BlockSize { get; init; }

    [Option(
        "Leave out each log or boring that is at fault, and list it in skipped_sites, instead of stopping.",
        Label = "Skip bad sites",
        Advanced = true
    )]
    public bool SkipBadSites { get; init; }

    [Option("The title of the map.", Label = "Map title", Advanced = true)]
    public string? Title { get; init; }

    [Option("Label every output as made from synthetic data.", Label = "Synthetic data", Advanced = true)]
    public bool Synthetic { get; init; }

    public bool HasArea => Extent is not null || Region is not null || Like is not null;

    public double CellMetres => Cell?.Metres ?? DefaultCellMetres;

    public void Check()
    {
        CheckPlaces();
        CheckReading();
    }

    private static bool IsUnitOfMotion(string unit) =>
        Units.Factor(unit, "cm/s2") is not null || Units.Factor(unit, "cm/s") is not null;

    private void CheckPlaces()
    {
        BadInputException.ThrowIf(
            At is not null && (HasArea || Cell is not null),
            "at",
            "'at' gives values at points instead of a map. Leave out cell, extent, region and like, or leave out at."
        );
        BadInputException.ThrowIf(
            Like is not null && (Extent is not null || Cell is not null),
            "like",
            "'like' already fixes the cells and the extent. Leave out cell and extent, or leave out like."
        );
    }

    private void CheckReading()
    {
        BadInputException.ThrowIf(
            (EastColumn is null) != (NorthColumn is null),
            EastColumn is null ? "north-column" : "east-column",
            "Give both east-column and north-column."
        );
        BadInputException.ThrowIf(
            RecordUnit is not null && !IsUnitOfMotion(RecordUnit),
            "record-unit",
            $"'{RecordUnit}' is no unit of acceleration or velocity. Write cm/s2, m/s2, g, cm/s or m/s."
        );
        BadInputException.ThrowIf(
            Encoding is not null && TextDecoder.Named(Encoding) is null,
            "encoding",
            $"'{Encoding}' is not a known encoding. Try utf-8, utf-16, cp932, euc-jp or cp1252."
        );

        // This refuses a faulty renaming.
        _ = new ColumnMap(Columns, IgnoreColumns);
    }
}
