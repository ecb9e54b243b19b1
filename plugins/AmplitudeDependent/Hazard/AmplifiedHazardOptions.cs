namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Which scatter of the factor is added to that which the bedrock curves hold.</summary>
internal enum AddedScatter
{
    Auto,
    None,
    Total,
}

/// <summary>What becomes of the probability that is left at a curve's last level above zero.</summary>
internal enum TailUse
{
    Auto,
    Keep,
    Drop,
}

internal sealed record AmplifiedHazardOptions : ICheckedOptions
{
    /// <summary>The soil comes before the curves, so that a map is on its cells, which are the finer.</summary>
    [OptionGroup("Needed unless factors are given.")]
    public SiteOptions Site { get; init; } = new();

    [Option(
        "The bedrock hazard curves: OpenQuake's CSV, J-SHIS's files, or a table by site or by mesh code.",
        ByCell = true,
        Label = "Hazard curves"
    )]
    public required Table Curves { get; init; }

    [Option(
        "Instead of a soil and a fit: a table of the factor and its scatter by level, such as OpenQuake's.",
        Label = "Factors",
        Advanced = true
    )]
    public Table? Factors { get; init; }

    [Option(
        "The ampcode or site of the factors that is to serve at every place.",
        OnlyWith = nameof(Factors),
        Label = "Site of the factors",
        Advanced = true
    )]
    public string? Ampcode { get; init; }

    [Option(
        "The unit of the curves' levels, where they do not say: g, cm/s2, cm/s, ...",
        Label = "Unit",
        Advanced = true
    )]
    public string? Unit { get; init; }

    [Option(
        "Picks among the curves' spans of years, or states it where they do not. No span is ever converted.",
        Positive = true,
        Label = "Span of years",
        Advanced = true
    )]
    public IReadOnlyList<double> Years { get; init; } = [];

    [Option(
        "Map the motion at these probabilities of exceedance, such as 3% or 0.03. "
            + "By default 3% and 6% in 30 years, and otherwise what amounts to 2% and 10% in 50.",
        Label = "Probabilities"
    )]
    public IReadOnlyList<Chance> Probabilities { get; init; } = [];

    [Option(
        "For PGV: map the probability of reaching these JMA intensities. By default 5-,5+,6-,6+.",
        Label = "Intensities",
        Advanced = true
    )]
    public IReadOnlyList<IntensityLevel> Intensities { get; init; } = [];

    [Option(
        "The levels of the surface curves, in the curves' unit: a list, or low:high:count. By default the curves' own.",
        Label = "Levels",
        Advanced = true
    )]
    public IReadOnlyList<LevelRange> Levels { get; init; } = [];

    [Option(
        "The factor's scatter that is added. Auto adds a table's sigma, or the errors of a fit's soil and "
            + "coefficients. Total adds a fit's sigma too, which ordinary bedrock curves hold already.",
        Label = "Scatter",
        Advanced = true
    )]
    public AddedScatter Scatter { get; init; }

    [Option(
        "Instead of scatter: add just this deviation of the factor, in log10.",
        Min = 0,
        Max = 1,
        Label = "Added sigma",
        Advanced = true
    )]
    public double? AddedSigma { get; init; }

    [Option(
        "Whether the probability at a curve's last level above zero counts. "
            + "Auto keeps it, but drops a last step to zero where curves and factors are both OpenQuake's, "
            + "to match it.",
        Label = "Tail of the curves",
        Advanced = true
    )]
    public TailUse Tail { get; init; }

    [Option(
        "How far from its site a curve serves, on a map or at points. The nearest is taken.",
        Positive = true,
        Label = "Reach of a curve",
        Advanced = true
    )]
    public Length Reach { get; init; } = new(1000);

    public void Check()
    {
        BadInputException.ThrowIf(
            AddedSigma is not null && Scatter != AddedScatter.Auto,
            "added-sigma",
            "Give scatter or added-sigma, and not both."
        );

        bool hasModel = Site.Fit is not null || Site.Preset is not null || Site.Coefficients.Count > 0;
        if (Factors is not null)
        {
            BadInputException.ThrowIf(
                hasModel || Site.Soil is not null,
                "factors",
                "A table of factors needs no soil, fit, preset or coefficients. Give the one or the other."
            );
            return;
        }

        BadInputException.ThrowIf(
            Site.Soil is null,
            "soil",
            "Give soil with one of fit, coefficients and preset, or else a table of factors."
        );
        Site.Check();
    }
}
