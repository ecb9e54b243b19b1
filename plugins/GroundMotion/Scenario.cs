using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.GroundMotion;

/// <summary>The earthquake: its size, its kind and its place.</summary>
internal sealed record Scenario
{
    public required Fault Fault { get; init; }

    public required double Mw { get; init; }

    /// <summary>Null where neither the user nor the fault's file gives one.</summary>
    public double? FocalDepthKm { get; init; }

    public GeoPoint? Epicentre { get; init; }

    public FaultType? Type { get; init; }

    /// <summary>The focal depth, or else that of the fault's middle.</summary>
    public double DepthKm => FocalDepthKm ?? Fault.MiddleDepthKm;

    /// <summary>The epicentre, or else the place above the fault's middle.</summary>
    public GeoPoint Place => Epicentre ?? Fault.Middle;

    /// <summary>One that every model takes, for checking the other options.</summary>
    public static Scenario StandIn { get; } =
        new()
        {
            Fault = Fault.AtPoint(default, depthKm: 10),
            Mw = 6,
            Type = FaultType.Crustal,
        };

    /// <summary>From the options alone: a point source or one rectangle.</summary>
    public static Scenario Typed(GroundMotionOptions options) =>
        new()
        {
            Fault = options.Rectangle is { } rectangle
                ? new Fault(rectangle)
                : Fault.AtPoint(options.Epicentre!.Value, options.DepthKm!.Value),
            Mw = options.Mw!.Value,
            FocalDepthKm = options.DepthKm,
            Epicentre = options.Epicentre,
            Type = options.Type,
        };
}
