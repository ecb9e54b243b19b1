namespace SiteAmpGeo.IO;

/// <summary>
/// Where a table's layers lie: by thickness, by the depth of their top, by that of their base, or by several of these,
/// which must agree. Lengths are in metres, with NaN for an empty cell and infinity for a word for the half-space.
/// </summary>
internal sealed class DepthColumns
{
    /// <summary>Lengths are typed to the centimetre, and each layer may add that much to the error.</summary>
    private const double RoundingPerLayer = 0.011;

    private static readonly string[] ThicknessNames = ["thickness", "thick", "層厚", "厚さ"];
    private static readonly string[] TopNames =
    [
        "top",
        "top_depth",
        "depth_top",
        "上端深度",
        "上面深度",
        "depth_from",
        "from_m",
    ];
    private static readonly string[] BaseNames =
    [
        "base",
        "bottom",
        "base_depth",
        "bottom_depth",
        "depth_bottom",
        "下端深度",
        "下面深度",
        "depth_to",
        "to_m",
    ];

    /// <summary>These cannot give a thickness, but their numbers do give the order.</summary>
    private static readonly string[] OrderNames = ["layer", "layer_no", "層番号", "depth", "深度"];

    private static readonly string[] HalfSpaceMarks =
    [
        "inf",
        "infinity",
        "∞",
        "half-space",
        "halfspace",
        "半無限",
        "基盤",
    ];

    private readonly Table table;
    private readonly double[]? thicknesses;
    private readonly double[]? tops;
    private readonly double[]? bases;
    private readonly double[]? order;

    public DepthColumns(Table table)
    {
        this.table = table;
        thicknesses = ReadLengths(ThicknessNames) ?? ReadH();
        tops = ReadLengths(TopNames);
        bases = ReadLengths(BaseNames);
        if (thicknesses is null && tops is null && bases is null)
        {
            throw new BadInputException(
                $"{table.Source} has no column of layer thickness. "
                    + $"Call it thickness_m, or give depths as top_depth or base_depth. {ColumnNames.Hint(table)}"
            );
        }

        double[]? layerNumbers = ReadLayerNumbers();
        order = tops ?? bases ?? layerNumbers;
    }

    public static bool AreIn(Table table) =>
        ThicknessNames.Concat(TopNames).Concat(BaseNames).Append("h").Any(name => table.Peek(name) is not null);

    /// <summary>Null unless the table has both, as numbers.</summary>
    public static (Column Top, Column Base)? TopAndBaseOf(Table table) =>
        (table.FindAny(TopNames), table.FindAny(BaseNames))
            is ({ Type: not ColumnType.Text } top, { Type: not ColumnType.Text } bottom)
            ? (top, bottom)
            : null;

    public static ImmutableArray<double>? BasesIn(Table table) =>
        table.FindAny(BaseNames) is { } column ? table.Numbers(column.Name, "m") : null;

    /// <summary>From the surface down, each checked as it is reached. A half-space is infinitely thick.</summary>
    public IEnumerable<LayerRow> LayersOf(SiteRows site)
    {
        int[] rows = FromSurfaceDown(site.Rows);
        double top = 0;
        foreach (var (i, row) in rows.Index())
        {
            bool isLast = i == rows.Length - 1;
            double statedBase = StatedBase(row, rowBelow: isLast ? null : rows[i + 1]);
            double thickness = thicknesses?[row] ?? (statedBase - top);
            bool hasThickness = thickness > 0 && double.IsFinite(thickness);

            double tolerance = RoundingPerLayer * (i + 1);
            bool missesTop = tops is not null && Math.Abs(tops[row] - top) > tolerance;
            bool missesBase = hasThickness && Math.Abs(top + thickness - statedBase) > tolerance;
            bool isRepeated = order is not null && i > 0 && order[row] == order[rows[i - 1]];

            if (isRepeated && !isLast)
                throw table.Fault(row, Repeated(site.Name));
            if (missesTop || missesBase)
                throw table.Fault(row, GapOrOverlap(site.Name, top));
            if (thickness < 0)
                throw table.Fault(row, Negative(site.Name, thickness));
            if (!hasThickness && !isLast)
                throw table.Fault(row, EarlyHalfSpace(site.Name));

            yield return new LayerRow(row, hasThickness ? thickness : double.PositiveInfinity);
            top += thickness;
        }
    }

    /// <summary>Whether the rows below start from the surface again, by their order or after a half-space.</summary>
    public bool StartsAgain(List<int> above, List<int> below)
    {
        if (order is not null)
            return order[above[0]] == order[below[0]];
        return above.Count > 1 && thicknesses![above[^1]] is 0 or double.NaN or double.PositiveInfinity;
    }

    private static string Repeated(string site) =>
        $"{site} has this layer twice. Remove one, or give each site its own name in a column called site.";

    private static string GapOrOverlap(string site, double depth) =>
        $"the layers of {site} leave a gap or overlap here: those above end at {Numeral.Format(depth, 6)} m. "
        + "Correct the depths or the thickness.";

    private static string Negative(string site, double thickness) =>
        $"the thickness of a layer of {site} is {thickness} m, but it must be positive. Correct it.";

    private static string EarlyHalfSpace(string site) =>
        $"this layer of {site} has no thickness, which marks the half-space, but more layers follow. "
        + "Remove it, or put the rows in order from the surface down, or number them in a column called layer.";

    private static bool MarksHalfSpace(string? cell) => HalfSpaceMarks.Contains(Words.Key(cell ?? ""));

    /// <summary>A row with an empty cell for its order goes last.</summary>
    private int[] FromSurfaceDown(int[] rows)
    {
        if (order is null)
            return rows;
        return [.. rows.OrderBy(row => double.IsNaN(order[row]) ? double.PositiveInfinity : order[row])];
    }

    /// <summary>The layer's own base, or else the top of the one below, or else as if from an empty cell.</summary>
    private double StatedBase(int row, int? rowBelow)
    {
        if (bases is not null)
            return bases[row];
        return tops is not null && rowBelow is { } below ? tops[below] : double.NaN;
    }

    private double[]? ReadLengths(string[] names)
    {
        if (table.FindAny(names) is not { } column)
            return null;

        int[] numericRows = [.. Enumerable.Range(0, table.RowCount).Where(row => !MarksHalfSpace(column.Text(row)))];
        var metres = table.Rows(numericRows).Numbers(column.Name, "m");

        var lengths = new double[table.RowCount];
        Array.Fill(lengths, double.PositiveInfinity);
        foreach (var (row, length) in numericRows.Zip(metres))
            lengths[row] = length;
        return lengths;
    }

    /// <summary>A bare h may be a damping, and beside depths an H may be a height.</summary>
    private double[]? ReadH()
    {
        bool isLength = Units.Factor(table.Peek("h")?.Quantity.Unit, "m") is not null;
        bool hasDepths = TopNames.Concat(BaseNames).Any(name => table.Peek(name) is not null);
        return isLength && !hasDepths ? ReadLengths(["h"]) : null;
    }

    private double[]? ReadLayerNumbers() =>
        table.FindAny(OrderNames) is { Type: not ColumnType.Text } column ? [.. table.Numbers(column.Name)] : null;

    public readonly record struct LayerRow(int Row, double Thickness);
}
