namespace SiteAmpGeo.Plugins.SiteTerms;

/// <summary>A station's record of an event.</summary>
/// <param name="Row">In its flatfile, from 0.</param>
/// <param name="Event">The earthquake.</param>
/// <param name="Station">Where it was recorded.</param>
/// <param name="DistanceKm">To the fault if that is given, and otherwise to the hypocentre.</param>
/// <param name="Azimuth">From the epicentre. Null without one.</param>
internal sealed record Report(int Row, Quake Event, Station Station, double DistanceKm, double? Azimuth)
{
    /// <summary>Intensity, or log10 of a motion. NaN in a report that is to be predicted.</summary>
    public double Value { get; init; } = double.NaN;

    /// <summary>NaN where the flatfile has none.</summary>
    public double Intensity { get; init; } = double.NaN;
}

/// <param name="Id">As in the flatfile.</param>
/// <param name="Magnitude">On the flatfile's scale.</param>
/// <param name="DepthKm">Of the focus.</param>
/// <param name="Epicentre">Null if the flatfile has only distances.</param>
internal sealed record Quake(string Id, double Magnitude, double DepthKm, GeoPoint? Epicentre)
{
    /// <summary>Our mark: most of Japan's crustal events are above it, and most on or in the slabs are below.</summary>
    public const double DeepKm = 25;

    public bool IsDeep => DepthKm > DeepKm;
}
