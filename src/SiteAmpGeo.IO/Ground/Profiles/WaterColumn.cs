namespace SiteAmpGeo.IO;

/// <summary>The depth of each site's water table, which may stand in any one of its rows.</summary>
internal sealed class WaterColumn
{
    private static readonly string[] Names = ["water_table", "water_table_depth", "地下水位", "孔内水位"];

    private readonly ImmutableArray<double>? depths;

    /// <summary>A column with words or negative numbers is left unused: it may hold heights.</summary>
    public WaterColumn(Table table, ReadOptions options)
    {
        var column = Names.Select(table.Peek).FirstOrDefault(named => named is not null);
        if (column is null)
            return;

        var cells = Enumerable.Range(0, table.RowCount).Select(column.Number);
        if (cells.Any(cell => cell is < 0 or double.PositiveInfinity))
            options.Warn($"{table.Source}: {column.Name} was not used. Give it as metres below the surface, or empty.");
        else
            depths = table.Numbers(column.Name, "m");
    }

    public double? DepthAt(SiteRows site) => site.Rows.Select(row => depths?[row]).FirstOrDefault(depth => depth >= 0);
}
