namespace SiteAmpGeo.Plugins.GroundMotion.Conditioned;

/// <summary>ShakeMap's and OpenQuake's lists of stations, which mix instruments with felt reports.</summary>
internal static class ShakeMapList
{
    private const string TypeHeader = "station_type";

    public static bool IsOne(Table table) =>
        table.Find(TypeHeader) is { } types
        && Enumerable.Range(0, table.RowCount).Any(row => TypeOf(types, row) is "seismic" or "macroseismic");

    public static bool IsFelt(Table table, int row) => TypeOf(table[TypeHeader], row) == "macroseismic";

    private static string TypeOf(Column types, int row) => Words.Key(types.Text(row) ?? "");
}
