namespace SiteAmpGeo.Seismology;

/// <summary>The tables that complete the headers of records, for an <see cref="OptionGroupAttribute"/>.</summary>
public sealed record SitesAndEvents
{
    public const string ResponsesHelp =
        "StationXML files, or tables of channels (station, channel, gain, unit, azimuth, dip), which turn counts into "
        + "motion. Only the overall sensitivity is used.";

    public const string GainHelp = "The counts for one record-unit, for records in counts with no gain in a table.";

    [Option(
        "A table of stations, matched by name, whose places replace those in the records' headers. "
            + "It may give each record's file, start, event, gain and unit.",
        Label = "Sites"
    )]
    public Table? Sites { get; init; }

    [Option(
        "A catalogue (event, time, mw, lon, lat, depth_km), matched by time, place and magnitude. "
            + "Its rows replace the events in the records' headers, and are cut from continuous records.",
        Label = "Events"
    )]
    public Table? Events { get; init; }

    [Option(ResponsesHelp, Label = "Instrument responses", Advanced = true)]
    public IReadOnlyList<Table> Responses { get; init; } = [];

    [Option(GainHelp, Positive = true, Label = "Instrument gain", Advanced = true)]
    public double? Gain { get; init; }

    /// <summary>
    /// Recordings of earthquakes, by site and then in order of time: joined or cut, in one kind of motion, and turned
    /// to north and east. A file that was cut short is refused, one with gaps is left out, and clipping gets a warning.
    /// </summary>
    public IReadOnlyList<Recording> Group(Records records, RunContext context) =>
        new FieldRecords(this, context).OfEarthquakes(records, withGaps: false);

    /// <summary>
    /// Recordings for ratios of their own components. Each set-up of an instrument is a site. Gaps are kept, and
    /// clipped samples become gaps.
    /// </summary>
    public IReadOnlyList<Recording> GroupMicrotremor(Records records, RunContext context) =>
        new FieldRecords(this, context).OfMicrotremor(records);

    /// <summary>
    /// As <see cref="Group"/>, but with the faulty records too, and nothing rotated or differentiated.
    /// </summary>
    public IReadOnlyList<Recording> List(Records records, RunContext context) =>
        new FieldRecords(this, context).AsTheyAre(records);
}
