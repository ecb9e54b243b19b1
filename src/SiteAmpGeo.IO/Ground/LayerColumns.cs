namespace SiteAmpGeo.IO;

/// <summary>
/// The materials of a table's layers, in our units. A number that no ground has is refused, since it is nearly always
/// a wrong unit.
/// </summary>
internal sealed class LayerColumns
{
    /// <summary>Our mark: a damping and a Q that were each rounded agree to this share.</summary>
    private const double RoundingOfDamping = 0.1;

    private static readonly string[] VsNames =
    [
        "vs",
        "svs",
        "s波速度",
        "せん断波速度",
        "s_velocity",
        "shear_wave_velocity",
    ];
    private static readonly string[] VpNames = ["vp", "svp", "p波速度"];
    private static readonly string[] DampingNames =
    [
        "damping",
        "damping_ratio",
        "damping_factor",
        "減衰",
        "減衰定数",
        "減衰比",
    ];
    private static readonly string[] QNames =
    [
        "qs",
        "q_s",
        "qs値",
        "qb",
        "qbeta",
        "qmu",
        "q_mu",
        "q",
        "q値",
        "quality_factor",
    ];
    private static readonly string[] DensityNames =
    [
        "density",
        "rho",
        "ρ",
        "密度",
        "湿潤密度",
        "unit_weight",
        "単位体積重量",
    ];

    private readonly Table table;
    private readonly ImmutableArray<double>? vs;
    private readonly ImmutableArray<double>? vp;
    private readonly ImmutableArray<double>? nValue;
    private readonly ImmutableArray<double>? damping;
    private readonly ImmutableArray<double>? q;
    private readonly ImmutableArray<double>? density;
    private readonly LayerLabels labels;

    public LayerColumns(Table table, ReadOptions options)
    {
        this.table = table;
        vs = Read(VsNames, "m/s");
        vp = Read(VpNames, "m/s");
        nValue = NValueColumns.Read(table, options);
        if (vs is null && nValue is null)
            throw NoVs(table);

        damping = Read(DampingNames, "ratio");
        q = ReadQ(options);
        density = ReadDensity(options);
        labels = new LayerLabels(table);
    }

    public bool HasDamping => damping is not null || q is not null;

    public static bool HasVs(Table table) => VsNames.Any(name => table.Peek(name) is not null);

    /// <summary>No ground is so dense in t/m3 or kN/m3, and none is so light in kg/m3.</summary>
    public static bool LooksLikeKgPerM3(double density) => density > 500;

    /// <summary>A column of densities whose format says that they are in kg/m3.</summary>
    public static Column AsDensityInKgPerM3(Column column) =>
        column with
        {
            Name = "density",
            Quantity = new Quantity { Unit = "kg/m3" },
        };

    /// <summary>Null if the layer is sound.</summary>
    public static string? FaultOf(Layer layer) =>
        double.IsNaN(layer.Vs) ? "Vs is empty. Every layer needs one: fill it in." : ImpossibleIn(layer);

    /// <summary>Null if all that the layer has is sound.</summary>
    public static string? ImpossibleIn(Layer layer) =>
        layer switch
        {
            { Vs: <= 0 } => $"Vs is {layer.Vs}, but it must be positive. Correct it, and leave out any layer of water.",
            { Vs: < 10 } =>
                $"Vs is {layer.Vs}, which looks like km/s. Write it in m/s, or head the column 'vs (km/s)'.",
            { Vs: > 6000 } => $"Vs is {layer.Vs} m/s, faster than any rock. "
                + "Correct it, or put its unit in the header, as in 'vs (cm/s)'.",
            { Density: < 0.8 or > 4 } => $"the density is {layer.Density} t/m3, which no ground has. "
                + "Correct or blank it, or put its unit in the header, as in 'density (kN/m3)'.",
            { Damping: < 0 or >= 0.5 } => $"the damping is {layer.Damping}, but it is a fraction from 0 to under 0.5. "
                + "Write 2 % as 0.02, or head the column 'damping (%)'.",
            { NValue: < 0 } => $"the N value is {layer.NValue}, but it cannot be negative. Correct or blank it.",
            { VsDeviation: < 0 or > 1 } => $"vs_sd_log10 is {layer.VsDeviation}. Give it in log10 units, or blank it.",
            _ => null,
        };

    /// <summary>Whether a site's N values stand in for its Vs: in all its rows, or in each that lacks one.</summary>
    public bool StandInForVs(int[] rows)
    {
        int[] lacking = [.. rows.Where(row => Cell(vs, row) is null)];
        bool HasN(int row) => Cell(nValue, row) is not null;
        return nValue is not null && lacking.Length > 0 && (lacking.Length == rows.Length || lacking.All(HasN));
    }

    public Layer At(int row, double thickness) => Checked(row, thickness, FaultOf);

    /// <summary>Its Vs is NaN if the row has none.</summary>
    public Layer MaybeWithoutVs(int row, double thickness) => Checked(row, thickness, ImpossibleIn);

    /// <summary>Null if there is no such column, or the cell is empty.</summary>
    private static double? Cell(ImmutableArray<double>? column, int row) =>
        column is { } values && !double.IsNaN(values[row]) ? values[row] : null;

    private static BadInputException NoVs(Table table) =>
        new(
            $"{table.Source} has no column of S-wave speed. Call it vs. For borings, call the N values n_value. "
                + ColumnNames.Hint(table)
        );

    private static double DampingOf(double q) => 1 / (2 * q);

    private Layer Checked(int row, double thickness, Func<Layer, string?> faultOf)
    {
        var numbers = new Layer(thickness, Cell(vs, row) ?? double.NaN, Cell(density, row))
        {
            Damping = DampingAt(row),
            Vp = Cell(vp, row),
            NValue = Cell(nValue, row),
        };
        var layer = labels.Label(numbers, row);
        if (faultOf(layer) is { } fault)
            throw table.Fault(row, fault);
        return layer;
    }

    /// <summary>A layer that has both a damping and a Q takes the damping, and the two must agree.</summary>
    private double? DampingAt(int row)
    {
        double? stated = Cell(damping, row);
        if (Cell(q, row) is not { } quality)
            return stated;
        if (quality <= 1)
            throw table.Fault(row, $"Q is {quality}, but it must be over 1. If this is 1/2Q, call the column damping.");

        double byQ = DampingOf(quality);
        if (stated is { } given && Math.Abs(given - byQ) > RoundingOfDamping * byQ)
        {
            throw table.Fault(
                row,
                $"the damping is {given}, but a Q of {quality} means {Numeral.Format(byQ)}. "
                    + "Correct one, or name its column in --ignore-columns."
            );
        }

        return stated ?? byQ;
    }

    /// <summary>A q with a unit is a load or a cone's resistance.</summary>
    private ImmutableArray<double>? ReadQ(ReadOptions options)
    {
        string[] names = [.. QNames.Where(name => table.Peek(name) is not { Quantity.Unit: not null })];
        if (table.FindAny(names) is not { } column)
            return null;

        options.Note("damping", $"1/2Q, from {column.Name}");
        return table.Numbers(column.Name);
    }

    private ImmutableArray<double>? Read(string[] names, string unit) =>
        table.FindAny(names) is { } column ? table.Numbers(column.Name, unit) : null;

    private ImmutableArray<double>? ReadDensity(ReadOptions options)
    {
        if (table.FindAny(DensityNames) is not { } column)
            return null;

        var densities = table.Numbers(column.Name, "t/m3");
        var given = densities.Where(double.IsFinite).ToList();
        bool isInKgPerM3 = column.Quantity.Unit is null && given.Count > 0 && given.All(LooksLikeKgPerM3);
        if (!isInKgPerM3)
            return densities;

        options.Warn(
            $"{table.Source}: {column.Name} was read as kg/m3. To say so, head the column '{column.Name} (kg/m3)'."
        );
        return [.. densities.Select(kgPerM3 => kgPerM3 / 1000)];
    }
}
