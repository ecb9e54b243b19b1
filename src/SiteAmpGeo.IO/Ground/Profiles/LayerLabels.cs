namespace SiteAmpGeo.IO;

/// <summary>The columns that say what a table's layers are, and where their Vs comes from.</summary>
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
        "soil_description",
        "地質名",
        "地質",
    ];
    private static readonly string[] AgeNames = ["age", "geological_age", "地質時代", "地質年代", "時代"];
    private static readonly string[] WordsForEstimated = ["estimat", "推定", "換算"];

    private readonly Column? curve = First(table, CurveNames);
    private readonly Column? soil = First(table, SoilNames);
    private readonly Column? age = First(table, AgeNames);
    private readonly Column? vsSource = table.Find("vs_source");
    private readonly ImmutableArray<double>? deviations = table.Find("vs_sd_log10") is { } column
        ? table.Numbers(column.Name)
        : null;

    public Layer Label(Layer layer, int row) =>
        layer with
        {
            Curve = TextAt(curve, row),
            Soil = TextAt(soil, row),
            Age = TextAt(age, row),
            VsSource = SourceOf(Words.Key(TextAt(vsSource, row) ?? "")),
            VsDeviation = deviations?[row] is double.NaN ? null : deviations?[row],
        };

    /// <summary>Our own marks, or a user's word for an estimate. Any other text names a way of measuring.</summary>
    private static VsSource SourceOf(string mark)
    {
        var otherwise = WordsForEstimated.Any(mark.Contains) ? VsSource.Estimated : VsSource.Measured;
        return Enum.GetValues<VsSource>().FirstOrDefault(source => LongTables.NameOf(source) == mark, otherwise);
    }

    /// <summary>A log often has both a soil's name and its symbol, so two such columns are no conflict.</summary>
    private static Column? First(Table table, string[] names) =>
        names.Select(table.Find).FirstOrDefault(column => column is not null);

    private static string? TextAt(Column? column, int row) =>
        column?.Text(row) is { } cell && !Numeral.IsMissing(cell) ? cell.Trim() : null;
}
