namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

internal sealed record ConditionedOptions : ICheckedOptions, ISelectsRows
{
    // It comes first, so that a raster gives the map its area and cells.
    [Option(
        "What was predicted before the records were known, in the value's own terms and not as its logarithm.",
        ColumnOf = nameof(Stations),
        Label = "Prior map"
    )]
    public required Surface Prior { get; init; }

    [Option("The records of the earthquake, a row for each station.", Label = "Stations")]
    public required Table Stations { get; init; }

    [Option("The column of recorded motion or intensity.", ColumnOf = nameof(Stations), Label = "Value column")]
    public required string Value { get; init; }

    [Option("Which earthquake, as the column event names it, where the file holds several.", Label = "Event")]
    public string? Event { get; init; }

    [Option(
        "With log10 the map is the median, and the bias, deviations, errors and terms are in log10 units. "
            + "By default log10 for PGA, PGV and response, and otherwise none.",
        Label = "Transform",
        Advanced = true
    )]
    public Transform? Transform { get; init; }

    [Option(
        "The deviation between events, on the transform's scale: divide ShakeMap's natural logs by 2.303 for log10. "
            + "One event cannot fit it, so without it the records alone decide the bias.",
        Min = 0,
        Label = "Between-event deviation tau",
        Advanced = true
    )]
    public double? Tau { get; init; }

    [Option(
        "The deviation within the event, on the same scale, less any nugget. Fitted if not given.",
        Positive = true,
        Label = "Within-event deviation phi",
        Advanced = true
    )]
    public double? Phi { get; init; }

    [Option(
        "The distance over which correlation falls by a factor of e. Fitted if not given.",
        Positive = true,
        Label = "Correlation range",
        Advanced = true
    )]
    public Length? Range { get; init; }

    [Option(
        "Each record's own error, as a standard deviation: a column, or one number for all. "
            + "It is on the transform's scale, unless its header, error-scale or a column's sizes show another.",
        Label = "Measurement error",
        Advanced = true
    )]
    public string? Error { get; init; }

    [Option(
        "What the errors are in: the value's own unit (linear), percent of the value, log10 or natural-log units.",
        OnlyWith = nameof(Error),
        Label = "Error scale",
        Advanced = true
    )]
    public ErrorScale? ErrorScale { get; init; }

    [Option("The unit of the records, where their header states none.", Label = "Unit")]
    public string? Unit { get; init; }

    [Option("The unit of the prior, where it states none.", Label = "Prior unit", Advanced = true)]
    public string? PriorUnit { get; init; }

    [Option(
        "Each station's own site term, joined by name, such as stations.csv of site-terms.",
        Extent = InputExtent.None,
        Label = "Station terms",
        Advanced = true
    )]
    public Table? StationTerms { get; init; }

    [Option(
        "The column of own site terms: in station-terms, where it is term by default, or else in stations. "
            + "A column of that name with _sd gives their errors.",
        Label = "Term column",
        Advanced = true
    )]
    public string? Term { get; init; }

    [Option(
        "The site term between stations, such as term of site-terms. By default the own terms are kriged.",
        Label = "Site map",
        Advanced = true
    )]
    public Surface? SiteMap { get; init; }

    /// <summary>Then nothing is fitted, and there is no nugget.</summary>
    public bool GivesCovariance => Tau is not null && Phi is not null && Range is not null;

    /// <summary>Null where the error is a column, or is not given.</summary>
    public double? CommonError => Numeral.TryParse(Error ?? "", out double error) ? error : null;

    public IEnumerable<int> RowsUsed(Table table) =>
        table == Stations ? EventRecords.RowsUsed(this) : Enumerable.Range(0, table.RowCount);

    public void Check() =>
        BadInputException.ThrowIf(CommonError < 0, "error", "A standard deviation cannot be negative. Give 0 or more.");
}

internal enum Transform
{
    None,
    Log10,
}
