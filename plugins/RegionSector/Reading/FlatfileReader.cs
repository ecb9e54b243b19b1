using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.RegionSector;

/// <summary>Reads a flatfile's rows, and refuses values that no record can have.</summary>
internal sealed class FlatfileReader
{
    private readonly Table table;
    private readonly Column events;
    private readonly Column stations;
    private readonly FaultType?[] types;
    private readonly bool hasEpicentres;
    private readonly ImmutableArray<double> magnitudes;
    private readonly FlatfilePaths paths;
    private readonly ImmutableArray<double> avs30;
    private readonly ImmutableArray<double> sn;
    private readonly Locations? places;

    public FlatfileReader(FlatfileColumns columns, RegionSectorOptions options, RunContext context)
    {
        table = options.Flatfile;
        events = columns.Need("event");
        stations = columns.Need("station");

        // Epicentres are needed unless a column of epicentral distances stands in for them.
        hasEpicentres = columns.Has("event_lon") || columns.Has("event_lat") || !columns.Has("repi_km");
        RequireColumns(columns, options);
        if (!hasEpicentres)
            context.Warn($"{table.Source} has no epicentres, so directions are unknown and each ring is one sector.");

        types = EventTypes.Read(table, columns.Find("event_type"), context);
        magnitudes = columns.Numbers("mw");
        paths = new FlatfilePaths(columns, hasEpicentres);
        avs30 = FillGaps(columns.Numbers("avs30", "m/s"), options.Soil, SoilIndex.Avs30);
        sn = FillGaps(columns.Numbers("sn"), options.Soil, SoilIndex.Sn);
        if (avs30.SequenceEqual(columns.Numbers("avs30", "m/s")) && sn.SequenceEqual(columns.Numbers("sn")))
            context.PassOver("soil", "It fills no gap in avs30 or sn, and the flatfile's own values are kept.");

        places = hasEpicentres || table.Geometry is not null ? table.Locations : null;
    }

    public FlatfileRow Read(int row)
    {
        if (Implausibility(row) is { } fault)
            throw table.Fault(row, fault);

        var epicentre = paths.EpicentreOf(row);
        var place = places?.PositionOf(row);
        var (km, azimuth) = paths.PathOf(row, place);
        return new FlatfileRow
        {
            Index = row,
            Event = new Quake(events.Text(row) ?? "", magnitudes[row], paths.DepthsKm[row], epicentre, types[row]),
            Station = stations.Text(row),
            Place = place,
            Avs30 = avs30[row],
            Sn = sn[row],
            RuptureKm = paths.RuptureKm[row],
            EpicentralKm = km,
            Azimuth = azimuth,
        };
    }

    private void RequireColumns(FlatfileColumns columns, RegionSectorOptions options)
    {
        columns.Need("mw");
        columns.Need("depth_km");
        if (hasEpicentres)
        {
            columns.Need("event_lon");
            columns.Need("event_lat");
        }

        if (options.Soil is null)
        {
            // Stage 1 is fitted on AVS30, whichever index picks the records.
            columns.Need("avs30");
            if (options.SoilIndex == SoilIndex.Sn)
                columns.Need("sn");
        }
    }

    /// <summary>The flatfile's own values, with gaps filled from the table of stations.</summary>
    private ImmutableArray<double> FillGaps(ImmutableArray<double> own, Table? soil, SoilIndex index)
    {
        bool isSn = index == SoilIndex.Sn;
        var column = isSn ? soil?.FindAny("sn") : soil?.FindAny("avs30", "vs30");
        if (soil is null || column is null)
            return own;

        var ofStations = isSn ? soil.Numbers(column.Name) : soil.Numbers(column.Name, "m/s");
        var stationRows = SiteNames.Index(Enumerable.Range(0, soil.RowCount), soil.NameOf, soil.Source);
        double[] filled = [.. own];
        for (int row = 0; row < filled.Length; row++)
        {
            if (!double.IsNaN(filled[row]))
                continue;

            string station = Words.Key(stations.Text(row) ?? "");
            if (stationRows.TryGetValue(station, out int stationRow))
                filled[row] = ofStations[stationRow];
        }

        return [.. filled];
    }

    /// <summary>What is wrong with a row's numbers, or null. An empty cell passes.</summary>
    private string? Implausibility(int row)
    {
        if (magnitudes[row] is < 1 or > 10)
            return $"Mw is {magnitudes[row]}, which no recorded earthquake has. Correct it.";

        if (avs30[row] is < 10 or > 6000)
        {
            return $"AVS30 is {avs30[row]} m/s. "
                + "Leave it empty if it is unknown; if it is in km/s, head the column 'avs30 (km/s)'.";
        }

        return paths.Implausibility(row);
    }
}
