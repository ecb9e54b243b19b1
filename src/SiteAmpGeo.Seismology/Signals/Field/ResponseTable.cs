namespace SiteAmpGeo.Seismology;

/// <summary>
/// A table of channels, as StationXML is read. An empty cell of network, location, channel or date fits any record.
/// </summary>
internal sealed class ResponseTable
{
    private readonly Table table;
    private readonly ILookup<string, int> rowsByStation;
    private readonly TableCells networks;
    private readonly TableCells locations;
    private readonly TableCells channels;
    private readonly TableCells startDates;
    private readonly TableCells endDates;
    private readonly TableCells gains;
    private readonly TableCells outputUnits;
    private readonly TableCells flatFrom;
    private readonly TableCells flatTo;
    private readonly TableCells azimuths;
    private readonly TableCells dips;

    public ResponseTable(Table table)
    {
        this.table = table;
        rowsByStation = Enumerable.Range(0, table.RowCount).ToLookup(row => Words.Key(table.Name(row) ?? ""));
        networks = new TableCells(table, "network");
        locations = new TableCells(table, "location");
        channels = new TableCells(table, "channel", "component");
        startDates = new TableCells(table, "start_date");
        endDates = new TableCells(table, "end_date");
        gains = new TableCells(table, "sensitivity", "gain");
        outputUnits = new TableCells(table, "output_unit");
        flatFrom = new TableCells(table, "flat_from_hz");
        flatTo = new TableCells(table, "flat_to_hz");
        azimuths = new TableCells(table, "azimuth") { Unit = "deg" };
        dips = new TableCells(table, "dip") { Unit = "deg" };

        BadInputException.ThrowIf(
            gains.Column is null && azimuths.Column is null && dips.Column is null,
            "responses",
            $"{table.Source} has no column gain, azimuth or dip. "
                + "Give StationXML, or a table with station, channel, gain and unit."
        );
    }

    public string Source => table.Source;

    /// <summary>The epochs of a waveform's channel. A row that names no station is for every station.</summary>
    public IEnumerable<int> RowsOf(Waveform wave) =>
        rowsByStation[Words.Key(wave.Station)].Concat(rowsByStation[""]).Where(row => IsChannelOf(wave, row));

    public bool Covers(int row, Waveform wave) =>
        !(wave.Start < startDates.Time(row) || wave.Start >= endDates.Time(row));

    public Response ResponseIn(int row)
    {
        if (Math.Abs(dips.At(row) ?? 0) > 90)
            throw table.Fault(row, $"the dip is {dips.At(row)}. It runs from -90, which is up, to 90.");
        if (Words.Key(outputUnits.Text(row) ?? "") is "v" or "volt" or "volts")
        {
            throw table.Fault(
                row,
                "the sensitivity ends in volts, so it lacks the digitizer. Give the response of the whole channel."
            );
        }

        var gain = Gain.In(table, gains, row);
        if (gain is not null && flatFrom.At(row) is > 0 and var low && flatTo.At(row) is { } high && high > low)
            gain = gain with { Flat = new FrequencyBand(low, high) };

        var position = table.Geometry is null ? null : table.Locations.PositionOf(row);
        return new Response(gain, azimuths.At(row), dips.At(row), position);
    }

    private bool IsChannelOf(Waveform wave, int row)
    {
        bool Fits(TableCells cells, string? code) =>
            cells.Text(row) is not { } text || Words.Key(text) == Words.Key(code ?? "");

        return (wave.Network is null || Fits(networks, wave.Network))
            && Fits(locations, wave.Location ?? "--")
            && (Fits(channels, wave.Channel) || Fits(channels, wave.Component));
    }

    internal sealed record Response(Gain? Gain, double? Azimuth, double? Dip, GeoPoint? Position);
}
