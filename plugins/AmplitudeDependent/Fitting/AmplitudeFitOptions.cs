using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

internal enum FitMethod
{
    LeastSquares,
    TwoStep,
}

internal enum TermsFrom
{
    AllRecords,
    OtherRecords,
}

internal sealed record AmplitudeFitOptions
{
    [Option("The corrected records that region-sector writes, or the records of equivalent-linear.", Label = "Records")]
    public required Table Records { get; init; }

    [Option(
        "The measure to fit, if the records have several. For equivalent-linear's, that of its levels by default.",
        Label = "Measure of shaking"
    )]
    public Measure? Measure { get; init; }

    [Option("The index of the soil.", Label = "Kind of soil index", Advanced = true)]
    public SoilIndex SoilIndex { get; init; }

    [Option(
        "Least squares on all records, or the paper's two steps: "
            + "a line in each of several overlapping bins of soil, and then lines through those.",
        Label = "Method",
        Advanced = true
    )]
    public FitMethod Method { get; init; }

    [Option(
        "Where a record's event and sector terms come from. All records is the paper's way, "
            + "which overstates the nonlinearity a little; the other records alone do not.",
        Label = "Terms",
        Advanced = true
    )]
    public TermsFrom Terms { get; init; }

    [Option(
        "How many times the events are resampled, for the uncertainty.",
        Min = 50,
        Max = 100_000,
        Label = "Resamples",
        Advanced = true
    )]
    public int Resamples { get; init; } = 1000;

    [Option("The seed of the resampling.", Min = 0, Label = "Random seed", Advanced = true)]
    public int Seed { get; init; } = 1;
}
