using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

internal enum Model
{
    Kanno,
    SiMidorikawa,
}

internal sealed record GroundMotionOptions : ICheckedOptions
{
    public const double UsualVs = 400;

    [Option("The moment magnitude. It is needed unless the fault's file has one.", Min = 3, Max = 10)]
    public double? Mw { get; init; }

    [Option("What to map: pga, pgv, or 5% damped response such as sa_0.3.")]
    public IReadOnlyList<Measure> Measure { get; init; } = [Seismology.Measure.Pgv];

    [Option("Kanno et al. (2006), or Si and Midorikawa (1999).")]
    public Model Model { get; init; }

    [Option(
        "A fault of one or more planes: ShakeMap's rupture JSON, OpenQuake's rupture XML, or a layer of 3-D polygons, "
            + "of traces with dip, width and top, or of rows with lon, lat, strike, dip, length, width and top.",
        Extent = InputExtent.Surrounded
    )]
    public Table? Fault { get; init; }

    [Option(
        "What the Z of the fault's corners is, where their size and sign do not show it.",
        OnlyWith = nameof(Fault)
    )]
    public FaultZ? FaultZ { get; init; }

    [Option("For a point source, or in place of that in the fault's file: longitude,latitude.")]
    public GeoPoint? Epicentre { get; init; }

    [Option("The focal depth, in km. For a fault, its file's or that of its middle by default.", Min = 0, Max = 700)]
    public double? DepthKm { get; init; }

    [Option("For a rectangular fault: longitude,latitude of the end of its top edge from which the strike runs.")]
    public GeoPoint? FaultStart { get; init; }

    [Option("The fault's strike, in degrees clockwise from north. It dips to the right.", Min = -360, Max = 360)]
    public double? Strike { get; init; }

    [Option("The fault's dip, in degrees.", Positive = true, Max = 90)]
    public double? Dip { get; init; }

    [Option("The fault's length along the strike, in km.", Positive = true, Max = 1500)]
    public double? LengthKm { get; init; }

    [Option("The fault's width down the dip, in km.", Positive = true, Max = 500)]
    public double? WidthKm { get; init; }

    [Option("The depth of the fault's top edge, in km.", Min = 0, Max = 700)]
    public double? TopKm { get; init; }

    [Option(
        "The kind of earthquake; intraplate is inside a subducting plate. "
            + "It chooses Kanno's equation, and Si and Midorikawa need it."
    )]
    public FaultType? Type { get; init; }

    [Option(
        "The AVS30 of the ground that the motion is on. "
            + "Si and Midorikawa have PGV on 400 or 600, and PGA on their average ground alone.",
        Min = 100,
        Max = 1500,
        Unit = "m/s"
    )]
    public double ReferenceVs { get; init; } = UsualVs;

    public RectangularFault? Rectangle =>
        FaultStart is { } start
            ? new RectangularFault(start, Strike!.Value, Dip!.Value, LengthKm!.Value, WidthKm!.Value, TopKm!.Value)
            : null;

    public void Check()
    {
        CheckSource();
        BadInputException.ThrowIf(
            Measure.Distinct().Count() < Measure.Count,
            "measure",
            "A measure is named twice. Name each once."
        );
        if (Model == Model.Kanno)
            CheckKanno();
        else
            CheckSiMidorikawa();
    }

    private void CheckSource()
    {
        (string Name, object? Value)[] fault =
        [
            ("fault-start", FaultStart),
            ("strike", Strike),
            ("dip", Dip),
            ("length-km", LengthKm),
            ("width-km", WidthKm),
            ("top-km", TopKm),
        ];
        string[] lacking = [.. fault.Where(part => part.Value is null).Select(part => part.Name)];
        bool hasPartOfFault = lacking.Length < fault.Length;
        if (Fault is not null)
        {
            string given = string.Join(", ", fault.Select(part => part.Name).Except(lacking));
            BadInputException.ThrowIf(hasPartOfFault, "fault", $"The fault is given as a file. Leave out {given}.");
            return;
        }

        BadInputException.ThrowIf(Mw is null, "mw", "Give mw, the moment magnitude, or a fault whose file has one.");
        if (Epicentre is null)
        {
            string needed = string.Join(", ", lacking);
            BadInputException.ThrowIf(
                lacking.Length > 0,
                "fault-start",
                $"Give fault, or epicentre and depth-km for a point source. A rectangle still needs {needed}."
            );
            return;
        }

        BadInputException.ThrowIf(hasPartOfFault, "epicentre", "Give an epicentre or a fault, not both.");
        BadInputException.ThrowIf(DepthKm is null, "epicentre", "A point source needs depth-km too.");
    }

    /// <summary>Looking a measure up refuses a period that the paper lacks.</summary>
    private void CheckKanno()
    {
        foreach (var measure in Measure)
            Kanno2006.For(measure);
        if (Fault is null)
            new KannoChoice(Scenario.Typed(this)).Check();
    }

    private void CheckSiMidorikawa()
    {
        BadInputException.ThrowIf(
            Type is null,
            "model",
            "Si and Midorikawa's motion depends on the kind of earthquake. "
                + "Give type: crustal, interplate or intraplate."
        );
        BadInputException.ThrowIf(
            Measure.Any(measure => measure.Period > 0),
            "measure",
            "Si and Midorikawa have pga and pgv alone. For response spectra, use the model kanno."
        );
        BadInputException.ThrowIf(
            ReferenceVs is not (400 or 600),
            "reference-vs",
            "Si and Midorikawa's PGV is on ground of 600 m/s, or of 400 by a factor. Give one of those."
        );
    }
}
