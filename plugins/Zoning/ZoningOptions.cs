namespace SiteAmpGeo.Plugins.Zoning;

internal sealed record ZoningOptions : ICheckedOptions
{
    /// <summary>A class is held in a byte, and 0 is no data.</summary>
    private const int MaxBreaks = 254;

    [Option("The surface to divide into zones.", Label = "Surface to divide")]
    public required Surface Surface { get; init; }

    [Option(
        "The values between classes, rising. A value equal to a break is in the class above.",
        Label = "Class breaks"
    )]
    public IReadOnlyList<double> Breaks { get; init; } = [];

    [Option(
        "How breaks are found when none are given. By default jma for JMA intensity, "
            + "seven fixed classes for the term of site-terms, "
            + "J-SHIS's 0.1, 3, 6 and 26 % for a probability of shaking, and otherwise natural.",
        Label = "Method",
        Advanced = true
    )]
    public BreakMethod? Method { get; init; }

    [Option("How many classes to find. 5 by default.", Min = 2, Max = 30, Label = "Number of classes")]
    public int? Classes { get; init; }

    [Option(
        "Patches smaller than this are merged into a neighbour.",
        Min = 0,
        Unit = "km2",
        Label = "Min area",
        Advanced = true
    )]
    public double MinArea { get; init; }

    [Option(
        "Which neighbour takes a small patch. "
            + "With higher, a patch that has no higher neighbour stays, so no cell is ever lowered.",
        Label = "Merge into",
        Advanced = true
    )]
    public MergeRule MergeInto { get; init; }

    [Option("The levels of the contours. The breaks by default.", Label = "Contour levels", Advanced = true)]
    public IReadOnlyList<double> Contours { get; init; } = [];

    [Option("Also map the probability of exceeding this value. The surface needs a deviation.", Label = "Threshold")]
    public double? Threshold { get; init; }

    [Option(
        "Polygons, such as municipalities, to give statistics for.",
        Label = "Polygons for statistics",
        Advanced = true
    )]
    public Table? Polygons { get; init; }

    [Option(
        "Columns of the polygons, such as a municipality's code. Polygons that agree in them share their statistics.",
        ColumnOf = nameof(Polygons),
        OnlyWith = nameof(Polygons),
        Label = "Group by",
        Advanced = true
    )]
    public IReadOnlyList<string> GroupBy { get; init; } = [];

    public void Check()
    {
        BadInputException.ThrowIf(
            Breaks.Zip(Breaks.Skip(1)).Any(pair => pair.First >= pair.Second),
            "breaks",
            "The breaks must rise, with none repeated, as in 1.5,2,3."
        );
        BadInputException.ThrowIf(
            Method == BreakMethod.Jma && Classes is not null,
            "classes",
            "JMA's scale has its own ten classes. Leave out classes."
        );
        BadInputException.ThrowIf(Breaks.Count > MaxBreaks, "breaks", $"Give at most {MaxBreaks} breaks.");
        BadInputException.ThrowIf(
            Breaks.Count > 0 && (Method is not null || Classes is not null),
            "breaks",
            "Breaks already fix the classes. Leave out method and classes, or leave out breaks."
        );
    }
}
