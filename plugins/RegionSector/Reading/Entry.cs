using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <param name="Id">As in the flatfile.</param>
/// <param name="Mw">Its moment magnitude.</param>
/// <param name="DepthKm">Its focal depth.</param>
/// <param name="Epicentre">Null if the flatfile has only distances.</param>
/// <param name="Type">Null if the flatfile does not say.</param>
internal sealed record Quake(string Id, double Mw, double DepthKm, GeoPoint? Epicentre, FaultType? Type)
{
    public KannoEquation Equation => Kanno2006.EquationFor(Type, DepthKm);
}

/// <summary>A row of a flatfile that is kept. Either of its soil indices may be NaN, for no data.</summary>
internal sealed record Entry(
    int Row,
    Quake Event,
    string Station,
    GeoPoint? Place,
    double Avs30,
    double Sn,
    double DistanceKm,
    Sector Sector
)
{
    /// <summary>Of the ground that the reference motion of equation 2 is on, in m/s.</summary>
    public const double ReferenceAvs30 = 400;

    /// <summary>The range in which soil is taken to be linear: section 3.</summary>
    public bool InStage1 => Avs30 is >= 300 and <= 550;

    public bool HasAvs30 => Avs30 > 0;

    /// <summary>Each event has sectors of its own.</summary>
    public string SectorKey { get; } = $"{Event.Id}\n{Sector}";

    /// <summary>log(AVS30 / 400) of equation 2.</summary>
    public double LogAvs30Ratio => Math.Log10(Avs30 / ReferenceAvs30);
}
