namespace SiteAmpGeo.Plugins.Inversion;

/// <summary>What tells one record from another, in each table of spectra.</summary>
internal readonly record struct RecordKey(string Event, string Station)
{
    public static Dictionary<RecordKey, int> RowsOf(Table table)
    {
        const string Fault =
            "each row needs an event and a station, and no two may have the same. Correct or remove it.";
        var events = table["event"];
        var stations = table.Find("site") ?? table["station"];

        Dictionary<RecordKey, int> rows = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            if (events.Text(row) is not { } quake || stations.Text(row) is not { } station)
                throw table.Fault(row, Fault);
            if (!rows.TryAdd(new RecordKey(quake, station), row))
                throw table.Fault(row, Fault);
        }

        return rows;
    }
}
