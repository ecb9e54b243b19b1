namespace SiteAmpGeo.Plugins.EquivalentLinear;

internal enum SoilModel
{
    HardinDrnevich,
    Darendeli,
}

/// <summary>Where the layers' curves come from.</summary>
internal sealed record CurveOptions
{
    [Option(
        "A table of curve, strain, modulus_ratio and damping, as decimals unless the header says %. "
            + "A row may instead give a curve's model and its parameters.",
        Label = "Soil curves"
    )]
    public Table? Curves { get; init; }

    [Option(
        "Gives curves, by the name of their soil, to the layers that name no curve. Rock stays linear.",
        Label = "Soil model"
    )]
    public SoilModel? SoilModel { get; init; }

    [Option(
        "For Darendeli: the depth of the water table, where a log does not give its own.",
        Min = 0,
        Label = "Water depth",
        Advanced = true
    )]
    public Length? WaterDepth { get; init; }

    [Option(
        "For Darendeli: the plasticity index in per cent, of all but sand and gravel.",
        Min = 0,
        Max = 200,
        Label = "Plasticity index",
        Advanced = true
    )]
    public double? PlasticityIndex { get; init; }

    [Option(
        "For Darendeli: the overconsolidation ratio.",
        Min = 1,
        Max = 20,
        Label = "Overconsolidation ratio",
        Advanced = true
    )]
    public double Ocr { get; init; } = 1;

    [Option(
        "For Darendeli: the horizontal over the vertical effective stress.",
        Min = 0.2,
        Max = 3,
        Label = "Earth pressure coefficient K0",
        Advanced = true
    )]
    public double K0 { get; init; } = 0.5;
}
