using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.Kriging;

internal sealed record KrigingOptions : ICheckedOptions, ISelectsRows
{
    [Option("The station layer.", Label = "Stations")]
    public required Table Stations { get; init; }

    [Option("The columns to map, each on its own.", ColumnOf = nameof(Stations), Label = "Value column")]
    public required IReadOnlyList<string> Value { get; init; }

    [Option(
        "With log10 the map is the median, and deviations, sills and errors are in log10 units.",
        Label = "Transform",
        Advanced = true
    )]
    public Transform Transform { get; init; }

    [Option(
        "The unit of the values, for legends and for checks between steps: one for all, or one for each. "
            + "Write log10 or ln for values that are logarithms already.",
        Label = "Unit",
        Advanced = true
    )]
    public IReadOnlyList<string> Unit { get; init; } = [];

    [OptionGroup]
    public SpectralOptions Spectral { get; init; } = new();

    [Option("The variogram's shape; auto fits all four and takes the best.", Label = "Variogram", Advanced = true)]
    public VariogramChoice Variogram { get; init; }

    [Option("How auto picks among the fitted shapes.", Label = "Choose the variogram by", Advanced = true)]
    public Criterion ChooseBy { get; init; }

    [Option("The variogram's partial sill. Fitted if not given.", Min = 0, Label = "Partial sill", Advanced = true)]
    public double? PartialSill { get; init; }

    [Option(
        "The variogram's range parameter, as in gstat. Fitted if not given.",
        Positive = true,
        Label = "Correlation range",
        Advanced = true
    )]
    public Length? Range { get; init; }

    [Option(
        "The variogram's nugget. If not given: 0 when the partial sill and range both are, otherwise fitted.",
        Min = 0,
        Label = "Nugget",
        Advanced = true
    )]
    public double? Nugget { get; init; }

    [Option("The smoothness (kappa) of the Matern shape.", Min = 0.1, Max = 10, Label = "Smoothness", Advanced = true)]
    public double Smoothness { get; init; } = 1.5;

    [Option(
        "The direction of the longest range, in degrees clockwise from the projection's north.",
        Min = -360,
        Max = 360,
        Label = "Anisotropy angle",
        Advanced = true
    )]
    public double? AnisotropyAngle { get; init; }

    [Option(
        "The shortest range over the longest.",
        Positive = true,
        Max = 1,
        Label = "Anisotropy ratio",
        Advanced = true
    )]
    public double? AnisotropyRatio { get; init; }

    [OptionGroup]
    public StructureOptions Structures { get; init; } = new();

    [Option(
        "How many of the nearest stations each estimate uses: a number, all, "
            + "or auto (all up to 6,000 stations, then overlapping patches). A number leaves seams.",
        Label = "Neighbors",
        Advanced = true
    )]
    public Neighbors Neighbors { get; init; }

    [Option(
        "Krige to nodes this far apart, and interpolate bilinearly between them, "
            + "as Nagao, Fukuta and Ito do with 10km. By default each place is kriged itself.",
        Positive = true,
        Label = "Spacing of nodes",
        Advanced = true
    )]
    public Length? Nodes { get; init; }

    [OptionGroup]
    public DriftOptions Drifts { get; init; } = new();

    [Option(
        "Columns that give the drifts at the stations, in their order, while the cells take them from the surfaces.",
        ColumnOf = nameof(Stations),
        Label = "Drift column",
        Advanced = true
    )]
    public IReadOnlyList<string> DriftColumn { get; init; } = [];

    [Option(
        "Columns of measurement error, as standard deviations: one for all values, or one for each. "
            + "They are in log10 units under the log transform, and otherwise in the value's unit, "
            + "unless their header, error-scale or their sizes show another.",
        ColumnOf = nameof(Stations),
        Label = "Measurement error",
        Advanced = true
    )]
    public IReadOnlyList<string> Error { get; init; } = [];

    [Option(
        "Columns of a further error that all stations share, such as that of a relation which gave their values. "
            + "It is added to the map's deviation, and does not smooth the map. "
            + "A column named as the error with _shared after it is the shared part of that, and needs no option.",
        ColumnOf = nameof(Stations),
        Advanced = true,
        Label = "Shared error"
    )]
    public IReadOnlyList<string> SharedError { get; init; } = [];

    [Option(
        "What the errors are in: the value's own unit (linear), percent of the value, log10 or natural-log units.",
        Label = "Error scale",
        Advanced = true
    )]
    public ErrorScale? ErrorScale { get; init; }

    public IReadOnlyList<Surface> Drift => Drifts.Drift;

    public IEnumerable<int> RowsUsed(Table table) => KrigingStations.RowsUsed(this);

    public void Check()
    {
        BadInputException.ThrowIf(
            Value.DistinctBy(Words.Key).Count() < Value.Count,
            "value",
            "A column is named twice in value. Name each once."
        );
        CheckVariogram();
        CheckOneOrOneEach(Error, "error", "error columns");
        CheckOneOrOneEach(SharedError, "shared-error", "shared errors");
        CheckOneOrOneEach(Unit, "unit", "units");
        Spectral.Check(Value.Count);
        CheckDrift();
        Structures.Check(this);
    }

    private void CheckVariogram()
    {
        BadInputException.ThrowIf(
            Variogram == VariogramChoice.Auto && (Range is not null || PartialSill is not null),
            Range is null ? "partial-sill" : "range",
            "A range or partial sill means something different in each shape. "
                + "Set variogram to exponential, spherical, gaussian or matern."
        );

        bool nuggetDefaultsToZero = Nugget is null && PartialSill is not null && Range is not null;
        BadInputException.ThrowIf(
            PartialSill == 0 && (Nugget == 0 || nuggetDefaultsToZero),
            "partial-sill",
            "The partial sill and the nugget are both 0. Make one positive, or leave them out to have them fitted."
        );

        BadInputException.ThrowIf(
            AnisotropyAngle.HasValue != AnisotropyRatio.HasValue,
            AnisotropyAngle is null ? "anisotropy-ratio" : "anisotropy-angle",
            "Anisotropy needs both anisotropy-angle and anisotropy-ratio."
        );
    }

    private void CheckOneOrOneEach(IReadOnlyList<string> given, string option, string things) =>
        BadInputException.ThrowIf(
            given.Count > 1 && given.Count != Value.Count,
            option,
            $"There are {given.Count} {things} for {Words.Count(Value.Count, "value")}. Give one, or one for each."
        );

    private void CheckDrift()
    {
        BadInputException.ThrowIf(
            Nodes is not null && Drift.Count > 0,
            "nodes",
            "Interpolating between nodes would blur the drift. Leave out nodes, or leave out drift."
        );
        BadInputException.ThrowIf(
            DriftColumn.Count > Drift.Count,
            "drift-column",
            "Each drift-column needs a surface in drift, for the cells. For columns alone, give them as drift."
        );
        Drifts.Check();
    }
}

internal enum Transform
{
    None,
    Log10,
}

internal enum VariogramChoice
{
    Auto,
    Exponential,
    Spherical,
    Gaussian,
    Matern,
}

internal enum Criterion
{
    Likelihood,
    CrossValidation,
}
