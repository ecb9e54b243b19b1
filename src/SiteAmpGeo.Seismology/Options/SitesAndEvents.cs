namespace SiteAmpGeo.Seismology;

/// <summary>The tables that complete the headers of records, for an <see cref="OptionGroupAttribute"/>.</summary>
public sealed record SitesAndEvents
{
    [Option("A table of stations, matched by name, whose places replace those in the records' headers.")]
    public Table? Sites { get; init; }

    [Option(
        "A catalogue (event, time, mw, lon, lat, depth_km), matched by time, "
            + "whose rows replace the events in the records' headers."
    )]
    public Table? Events { get; init; }
}
