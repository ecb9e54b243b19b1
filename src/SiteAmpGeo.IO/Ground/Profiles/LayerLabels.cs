namespace SiteAmpGeo.IO;

/// <summary>The columns that describe a table's layers in words.</summary>
internal sealed class LayerLabels(Table table)
{
    private static readonly string[] CurveNames =
    [
        "curve",
        "curve_name",
        "曲線",
        "曲線名",
        "動的変形特性",
        "動的変形曲線",
    ];
    private static readonly string[] SoilNames =
    [
        "soil",
        "soil_name",
        "soil_type",
        "土質名",
        "土質",
        "土質区分",
        "土質名称",
        "lithology",
        "soil_symbol",
        "土質記号",
        "uscs",
    ];

    private readonly Column? curve = First(table, CurveNames);
    private readonly Column? soil = First(table, SoilNames);

    public string? CurveAt(int row) => TextAt(curve, row);

    public string? SoilAt(int row) => TextAt(soil, row);

    /// <summary>A log often has both a soil's name and its symbol, so two such columns are no conflict.</summary>
    private static Column? First(Table table, string[] names) =>
        names.Select(table.Find).FirstOrDefault(column => column is not null);

    private static string? TextAt(Column? column, int row) =>
        column?.Text(row) is { } cell && !Numeral.IsMissing(cell) ? cell.Trim() : null;
}
