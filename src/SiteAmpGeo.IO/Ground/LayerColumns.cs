namespace SiteAmpGeo.IO;

/// <summary>The materials of a table's layers, in our units. A number that no ground has is refused, since it is nearly always a wrong unit.</summary>
internal sealed class LayerColumns
{
    private readonly Table table;
    private readonly ImmutableArray<double> vs,
        density,
        damping,
        vp,
        blows;

    public LayerColumns(Table table, ReadOptions options)
    {
        this.table = table;
        vs = Read(table, "m/s", "vs", "svs", "s波速度", "せん断波速度", "s_velocity", "shear_wave_velocity")
            ?? throw new BadInputException(
                $"{table.Source} has no column of S-wave speed. Call it vs. Its columns are: {Words.Some([.. table.Columns.Select(c => c.Name)], 30)}."
            );
        ImmutableArray<double> none = [.. vs.Select(_ => double.NaN)];
        vp = Read(table, "m/s", "vp", "svp", "p波速度") ?? none;
        blows = table.FindAny("n_value", "n-value", "n値", "spt_n") is { } counts ? table.Numbers(counts.Name) : none;
        damping = Read(table, "ratio", "damping", "減衰", "減衰定数", "減衰比") ?? none;

        var weight = table.FindAny("density", "rho", "ρ", "密度", "湿潤密度", "unit_weight", "単位体積重量");
        density = weight is null ? none : table.Numbers(weight.Name, "t/m3");
        if (
            weight is { Quantity.Unit: null }
            && density.Any(double.IsFinite)
            && density.Where(double.IsFinite).All(value => value > 500)
        )
        {
            options.Warn(
                $"{table.Source}: {weight.Name} was read as kg/m3. To say so, head the column '{weight.Name} (kg/m3)'."
            );
            density = [.. density.Select(value => value / 1000)];
        }
    }

    public static ImmutableArray<double>? Read(Table table, string unit, params string[] names) =>
        table.FindAny(names) is { } column ? table.Numbers(column.Name, unit) : null;

    /// <summary>Null if the layer is sound.</summary>
    public static string? FaultOf(Layer layer) =>
        layer switch
        {
            { Vs: double.NaN } => "Vs is empty. Every layer needs one: fill it in.",
            { Vs: <= 0 } => $"Vs is {layer.Vs}, but it must be positive. Correct it, and leave out any layer of water.",
            { Vs: < 10 } =>
                $"Vs is {layer.Vs}, which looks like km/s. Write it in m/s, or head the column 'vs (km/s)'.",
            { Vs: > 6000 } =>
                $"Vs is {layer.Vs} m/s, faster than any rock. Correct it, or put its unit in the header, as in 'vs (cm/s)'.",
            { Density: < 0.8 or > 4 } =>
                $"the density is {layer.Density} t/m3, which no ground has. Correct or blank it, or put its unit in the header, as in 'density (kN/m3)'.",
            { Damping: < 0 or >= 0.5 } =>
                $"the damping is {layer.Damping}, but it is a fraction from 0 to under 0.5. Write 2 % as 0.02, or head the column 'damping (%)'.",
            { NValue: < 0 } => $"the N value is {layer.NValue}, but it cannot be negative. Correct or blank it.",
            _ => null,
        };

    public Layer At(int row, double thickness)
    {
        static double? Known(double value) => double.IsNaN(value) ? null : value;
        var layer = new Layer(thickness, vs[row], Known(density[row]))
        {
            Damping = Known(damping[row]),
            Vp = Known(vp[row]),
            NValue = Known(blows[row]),
        };
        return FaultOf(layer) is { } fault ? throw table.Fault(row, fault) : layer;
    }
}
