using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

internal enum Model
{
    Kanno,
    SiMidorikawa,
    MorikawaFujiwara,
}

internal sealed record GroundMotionOptions : ICheckedOptions
{
    public const double UsualVs = 400;

    [Option(
        "The moment magnitude. It is needed unless the fault's file has one.",
        Min = 3,
        Max = 10,
        Label = "Magnitude Mw"
    )]
    public double? Mw { get; init; }

    [Option(
        "What to map: pga, pgv, or 5% damped response such as sa_0.3. Morikawa and Fujiwara also have intensity.",
        Label = "Measure of shaking"
    )]
    public IReadOnlyList<MappedMeasure> Measure { get; init; } = [new(Seismology.Measure.Pgv)];

    [Option(
        "Kanno et al. (2006), Si and Midorikawa (1999), or Morikawa and Fujiwara (2013).",
        Label = "Ground-motion model"
    )]
    public Model Model { get; init; }

    [Option(
        "A fault of one or more planes: ShakeMap's rupture JSON, OpenQuake's rupture XML, or a layer of 3-D polygons, "
            + "of traces with dip, width and top, or of rows with lon, lat, strike, dip, length, width and top.",
        Extent = InputExtent.Surrounded,
        Label = "Fault"
    )]
    public Table? Fault { get; init; }

    [Option(
        "What the Z of the fault's corners is, where their size and sign do not show it.",
        OnlyWith = nameof(Fault),
        Label = "Meaning of the fault's Z",
        Advanced = true
    )]
    public FaultZ? FaultZ { get; init; }

    [Option("For a point source, or in place of that in the fault's file: longitude,latitude.", Label = "Epicentre")]
    public GeoPoint? Epicentre { get; init; }

    [Option(
        "The focal depth, in km. For a fault, its file's or that of its middle by default.",
        Min = 0,
        Max = 700,
        Label = "Depth (km)"
    )]
    public double? DepthKm { get; init; }

    [Option(
        "For a rectangular fault: longitude,latitude of the end of its top edge from which the strike runs.",
        Label = "Fault start",
        Advanced = true
    )]
    public GeoPoint? FaultStart { get; init; }

    [Option(
        "The fault's strike, in degrees clockwise from north. It dips to the right.",
        Min = -360,
        Max = 360,
        Label = "Strike",
        Advanced = true
    )]
    public double? Strike { get; init; }

    [Option("The fault's dip, in degrees.", Positive = true, Max = 90, Label = "Dip", Advanced = true)]
    public double? Dip { get; init; }

    [Option(
        "The fault's length along the strike, in km.",
        Positive = true,
        Max = 1500,
        Label = "Length (km)",
        Advanced = true
    )]
    public double? LengthKm { get; init; }

    [Option(
        "The fault's width down the dip, in km.",
        Positive = true,
        Max = 500,
        Label = "Width (km)",
        Advanced = true
    )]
    public double? WidthKm { get; init; }

    [Option(
        "The depth of the fault's top edge, in km.",
        Min = 0,
        Max = 700,
        Label = "Depth of the top (km)",
        Advanced = true
    )]
    public double? TopKm { get; init; }

    [Option(
        "The kind of earthquake; intraplate is inside a subducting plate. "
            + "It chooses Kanno's equation, and the other models need it.",
        Label = "Earthquake type"
    )]
    public FaultType? Type { get; init; }

    [Option(
        "The AVS30 of the ground that the motion is on. "
            + "Si and Midorikawa have PGV on 400 or 600, and PGA on their average ground alone.",
        Min = 100,
        Max = 1500,
        Unit = "m/s",
        Label = "Reference Vs",
        Advanced = true
    )]
    public double ReferenceVs { get; init; } = UsualVs;

    [Option(
        "The AVS30 of each place, for the motion at the surface by the model's own linear term. "
            + "Si and Midorikawa have none.",
        Unit = "m/s",
        Label = "AVS30 at the surface"
    )]
    public Surface? Avs30 { get; init; }

    [Option(
        "For Morikawa and Fujiwara: the depth to Vs 1,400 m/s. It is 300 by default.",
        Unit = "m",
        Label = "Depth D1400",
        Advanced = true
    )]
    public Surface? D1400 { get; init; }

    [Option(
        "The axis of the Pacific plate's trench, as a line. It corrects Kanno, and Si and Midorikawa, for deep events.",
        Extent = InputExtent.None,
        Label = "Trench",
        Advanced = true
    )]
    public Table? Trench { get; init; }

    [Option(
        "The volcanic front, as a line. It corrects Morikawa and Fujiwara for deep events, "
            + "and Si and Midorikawa for those of the south-west.",
        Extent = InputExtent.None,
        Label = "Volcanic front",
        Advanced = true
    )]
    public Table? VolcanicFront { get; init; }

    [Option(
        "The plate of a deep event: north-east Japan's or the south-west's. By default its place decides.",
        Label = "Plate",
        Advanced = true
    )]
    public Plate? Plate { get; init; }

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

        // Setting the model up refuses what it cannot take. A fault's file is not yet read, so a point stands for it.
        var model = MotionModel.For(Fault is null ? Scenario.Typed(this) : Scenario.StandIn, this);
        foreach (var measure in Measure)
            model.Predict(measure);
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
}
