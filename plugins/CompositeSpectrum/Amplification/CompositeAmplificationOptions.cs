namespace SiteAmpGeo.Plugins.CompositeSpectrum;

internal sealed record CompositeAmplificationOptions : CompositeOptions
{
    [Option("The sites' parameters, as composite-fit writes them.", Label = "Sites")]
    public required Table Sites { get; init; }

    [Option("The moment magnitude, from which fc and fmax follow.", Min = 2, Max = 9.5, Label = "Magnitude Mw")]
    public double? Mw { get; init; }

    [Option(
        "Instead of mw: the seismic moment, in dyne cm (1 N m is 1e7).",
        Min = 1e21,
        Max = 1e31,
        Label = "Seismic moment",
        Advanced = true
    )]
    public double? Moment { get; init; }

    [Option(
        "The short-period level, in dyne cm/s2. With the moment, it gives fc.",
        Min = 1e22,
        Max = 1e30,
        Label = "Short period level",
        Advanced = true
    )]
    public double? ShortPeriodLevel { get; init; }

    [Option(
        "The corner frequency.",
        Positive = true,
        Max = 100,
        Unit = "Hz",
        Label = "Corner frequency fc",
        Advanced = true
    )]
    public double? Fc { get; init; }

    [Option(
        "The high-cut frequency. The paper takes 10 for earthquakes of the Pacific plate.",
        Positive = true,
        Max = 1000,
        Unit = "Hz",
        Label = "High-cut frequency fmax",
        Advanced = true
    )]
    public double? Fmax { get; init; }

    [Option(
        "For the path term: the distance to the source, in km.",
        Positive = true,
        Max = 2000,
        Label = "Distance (km)",
        Advanced = true
    )]
    public double? DistanceKm { get; init; }

    public SourceSpectrum? Source => SourceSpectrum.Of(Mw, Moment, ShortPeriodLevel, Fc, Fmax);

    public override void PassOverIdle(RunContext context)
    {
        base.PassOverIdle(context);
        if (Fc is null || Fmax is null)
            return;

        foreach (string option in (string[])["mw", "moment"])
            context.PassOver(option, "The source's spectrum follows from fc and fmax alone, and both are given.");
    }

    public override void Check()
    {
        base.Check();
        BadInputException.ThrowIf(Source is null, "mw", "Give mw, or moment, or both fc and fmax.");
        BadInputException.ThrowIf(Mw is not null && Moment is not null, "moment", "Give mw or moment, not both.");
        BadInputException.ThrowIf(
            Fc is not null && ShortPeriodLevel is not null,
            "fc",
            "Give fc or short-period-level, not both."
        );

        bool hasQ = Path.Q0 is not null;
        bool hasDistance = DistanceKm is not null;
        BadInputException.ThrowIf(
            hasQ != hasDistance,
            hasQ ? "q0" : "distance-km",
            "The path term needs both q0 and distance-km."
        );
    }
}
