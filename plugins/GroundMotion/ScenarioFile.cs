using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>Makes a scenario of a fault's file. What the options give counts before what the file says.</summary>
internal sealed class ScenarioFile(Table file, GroundMotionOptions options, RunContext context)
{
    /// <summary>Our mark: catalogues and fault models of one earthquake differ by less.</summary>
    private const double FarFromFaultKm = 50;

    private readonly FaultLayer layer = new(file, options.FaultZ, context);

    /// <summary>The result is told where each part came from.</summary>
    public Scenario Read(Result result)
    {
        double? depthKm = options.DepthKm ?? layer.Stated("depth-km", FocalDepthOf);
        var epicentre = options.Epicentre ?? layer.Stated("epicentre", row => row.Place("hypo")) ?? layer.LonePoint;
        var scenario = new Scenario
        {
            Fault = layer.LonePoint is null ? layer.Read() : PointSource(epicentre!.Value, depthKm),
            Mw = options.Mw ?? layer.Stated("mw", MwOf) ?? throw Lacks("magnitude", "mw"),
            FocalDepthKm = depthKm,
            Epicentre = epicentre,
            Type = options.Type ?? layer.Stated("type", TypeOf),
        };

        WarnIfFocusIsOffFault(scenario);
        if (layer.Depths is null)
            context.PassOver("fault-z", "This fault's depths do not come from the Z of its corners.");

        result.Summary["planes"] = scenario.Fault.IsPoint ? 0 : scenario.Fault.Planes.Count;
        result.Summary["mw_from"] = options.Mw is null ? "file" : "option";
        result.Summary["depth_from"] = OriginOfDepth(scenario);
        result.AddCaveat($"{DescribeFault(scenario.Fault)} {DescribeEarthquake(scenario)}");
        return scenario;
    }

    private static double? MwOf(FaultRow row)
    {
        double? mw = row.Number("ratio", "mw", "mag", "magnitude");
        return mw is < 3 or > 10 ? throw new FormatException($"its magnitude is {mw}. Give mw, from 3 to 10.") : mw;
    }

    private static double? FocalDepthOf(FaultRow row)
    {
        double? km = row.Number("km", "hypo_depth", "focal_depth", "depth_km");
        if (km is < 0 or > 700)
            throw new FormatException($"its focal depth is {km} km. Give depth-km, from 0 to 700.");
        return km;
    }

    private static FaultType? TypeOf(FaultRow row) =>
        Words.Key(row.Text("event_type") ?? "") switch
        {
            "" => null,
            "crustal" => FaultType.Crustal,
            "interplate" or "interface" => FaultType.Interplate,
            "intraplate" or "intraslab" => FaultType.Intraplate,
            var other => throw new FormatException(
                $"its event_type is '{other}'. Give type: crustal, interplate or intraplate."
            ),
        };

    private Fault PointSource(GeoPoint epicentre, double? depthKm) =>
        Fault.AtPoint(epicentre, depthKm ?? throw Lacks("focal depth for its point", "depth-km"));

    private BadInputException Lacks(string what, string option) =>
        new($"{layer.Source} has no {what}. Give {option}.") { Option = "fault" };

    private void WarnIfFocusIsOffFault(Scenario scenario)
    {
        var fault = scenario.Fault;
        bool isOffInDepth =
            Math.Abs(scenario.DepthKm - Math.Clamp(scenario.DepthKm, fault.TopKm, fault.BottomKm)) > FarFromFaultKm;
        bool isOffInPlan = scenario.Epicentre is { } above && fault.DistanceKm(above) > fault.BottomKm + FarFromFaultKm;
        if (isOffInDepth || isOffInPlan)
        {
            context.Warn(
                $"The hypocentre is over {FarFromFaultKm} km from the fault of {layer.Source}. "
                    + "Check both, and the unit of the fault's depths."
            );
        }
    }

    private string OriginOfDepth(Scenario scenario)
    {
        if (options.DepthKm is not null)
            return "option";
        return scenario.FocalDepthKm is null ? "middle" : "file";
    }

    private string DescribeFault(Fault fault)
    {
        if (fault.IsPoint)
            return "The file has a point, and no fault.";

        string parts =
            fault.Grid.Count > 0 ? Words.Count(fault.Grid.Count, "point") : Words.Count(fault.Planes.Count, "plane");
        string reading = layer.Depths is { } depths ? $", with Z read as {depths.Description}" : "";
        string span = $"{Numeral.Format(fault.TopKm)} to {Numeral.Format(fault.BottomKm)} km deep";
        return $"The fault is {parts}, {span}{reading}.";
    }

    private string DescribeEarthquake(Scenario scenario)
    {
        string ofMw = options.Mw is null ? "the file's" : "as given";
        string ofDepth = OriginOfDepth(scenario) switch
        {
            "option" => "as given",
            "file" => "the file's",
            _ => "that of the fault's middle",
        };
        return $"Mw is {ofMw}, and the focal depth is {ofDepth}.";
    }
}
