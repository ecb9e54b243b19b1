namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>A row of a flatfile as it was read. A number is NaN where its cell is empty.</summary>
internal readonly record struct FlatfileRow
{
    public required int Index { get; init; }

    public required Quake Event { get; init; }

    public required string? Station { get; init; }

    public required GeoPoint? Place { get; init; }

    public required double Avs30 { get; init; }

    public required double Sn { get; init; }

    public required double RuptureKm { get; init; }

    public required double EpicentralKm { get; init; }

    /// <summary>From the epicentre to the station, if both places are known.</summary>
    public required double? Azimuth { get; init; }

    /// <summary>The distance to the fault if it is given, and otherwise that to the hypocentre.</summary>
    private double DistanceKm => double.IsNaN(RuptureKm) ? double.Hypot(EpicentralKm, Event.DepthKm) : RuptureKm;

    /// <summary>For a row that lacks nothing.</summary>
    public Entry ToEntry() =>
        new(Index, Event, Station!, Place, Avs30, Sn, DistanceKm, Sector.At(EpicentralKm, Azimuth));
}
