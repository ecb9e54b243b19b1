namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>The user's curves by name: each is several rows of points, or one row that gives a model.</summary>
internal sealed class CurveFile(Table table, CurveOptions options, RunContext context)
{
    private const double MostReferenceStrain = 0.02;
    private const double LeastStressKpa = 1;

    private readonly Column? models = table.Find("model");
    private CurveTable? points;

    /// <summary>By <see cref="Words.Key"/>.</summary>
    public Dictionary<string, CurveModel> Read()
    {
        var names = table["curve"];
        string NameOf(int row) =>
            string.IsNullOrWhiteSpace(names.Text(row))
                ? throw table.Fault(row, "curve is empty. Give the curve's name on each of its rows.")
                : names.Text(row)!;

        var byName = Enumerable.Range(0, table.RowCount).GroupBy(row => Words.Key(NameOf(row)));
        return byName.ToDictionary(rows => rows.Key, rows => CurveOf(NameOf(rows.First()), [.. rows]));
    }

    private CurveModel CurveOf(string name, int[] rows)
    {
        if (rows.All(row => string.IsNullOrWhiteSpace(models?.Text(row))))
        {
            points ??= new CurveTable(table, context);
            return new CurveModel.Listed(points.Read(name, rows));
        }

        if (rows is not [var row])
            throw table.Fault(rows[1], $"the curve {name} has a model, and so takes one row. Remove the others.");

        return CurveModel.Named(models!.Text(row)) switch
        {
            SoilModel.HardinDrnevich => HardinDrnevichOf(row),
            SoilModel.Darendeli => DarendeliOf(row),
            _ => throw table.Fault(row, $"the model is '{models.Text(row)}'. Write hardin-drnevich or darendeli."),
        };
    }

    private CurveModel.Hyperbolic HardinDrnevichOf(int row)
    {
        double? strain = Share(row, "reference_strain", MostReferenceStrain);
        double? damping = Share(row, "max_damping", CurveTable.MostDamping);
        if (strain is not > 0 || damping is null)
            throw table.Fault(row, "hardin-drnevich needs a reference_strain above 0, and max_damping. Add them.");

        var curve = new HardinDrnevich(strain.Value, damping.Value);
        return new CurveModel.Hyperbolic(curve, Share(row, "min_damping", CurveTable.MostDamping));
    }

    private CurveModel.ByStress DarendeliOf(int row)
    {
        double plasticity = Number(row, "plasticity_index", least: 0, most: 200)
            ?? options.PlasticityIndex
            ?? throw table.Fault(row, "darendeli needs plasticity_index, in per cent. Add it: 0 for clean sand.");
        double ocr = Number(row, "ocr", least: 1, most: 20) ?? options.Ocr;
        return new CurveModel.ByStress(plasticity, ocr, Number(row, "mean_stress_kpa", LeastStressKpa, most: 1e5));
    }

    private double? Share(int row, string name, double most)
    {
        if (table.Find(name) is null)
            return null;

        var column = CurveColumn.Of(table, name);
        if (column[row] >= most)
            throw column.TooLarge(row, most);
        if (column[row] < 0)
            throw table.Fault(row, $"{column.Name} is negative. Correct it.");
        return double.IsNaN(column[row]) ? null : column[row];
    }

    private double? Number(int row, string name, double least, double most)
    {
        double value = table.Find(name) is null ? double.NaN : table.Numbers(name)[row];
        if (value < least || value > most)
            throw table.Fault(row, $"{name} is {value}, but must be from {least} to {most}. Correct it.");
        return double.IsNaN(value) ? null : value;
    }
}
