using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>A model as a table of one row, which amplitude-fit writes and amplitude-dependent reads.</summary>
internal static class FitFile
{
    /// <summary>Raise it, with a migration, when a column changes its meaning.</summary>
    private const int FormatVersion = 1;

    public static Table Write(AmplitudeModel model)
    {
        var coefficients = Coefficients.Names.Zip(model.Coefficients.All, NumberColumn);
        var covariances = Covariance
            .UpperTriangle()
            .Select(cell => NumberColumn(CovarianceName(cell), model.Covariance[cell.Row, cell.Column]));
        return new Table([
            new Column("format_version", [FormatVersion]),
            new Column("measure", [model.Measure.ToString()]),
            new Column("soil_index", [model.Soil.Key()]),
            new Column("reference_ground", [model.Ground.ToString()]),
            .. coefficients,
            OptionalColumn("sigma", model.Sigma),
            OptionalColumn("soil_min", model.SoilRange.Least),
            OptionalColumn("soil_max", model.SoilRange.Most),
            OptionalColumn("motion_min", model.MotionRange.Least),
            OptionalColumn("motion_max", model.MotionRange.Most),
            .. covariances,
            new Column("basis", [model.Basis]),
            OptionalColumn("mu", model.Mu),
            .. model.IsSimulated ? [new Column("simulated", ["yes"])] : Array.Empty<Column>(),
        ]);
    }

    public static AmplitudeModel Read(Table table)
    {
        CheckFormat(table);
        if (!Measure.TryParse(Text(table, "measure"), null, out var measure) || SoilIndexOf(table) is not { } soil)
            throw table.Fault(0, "the measure or the soil index is unknown. Run amplitude-fit again.");

        var coefficients = new Coefficients(
            Needed(table, "a1"),
            Needed(table, "b1"),
            Needed(table, "a2"),
            Needed(table, "b2")
        );
        return new AmplitudeModel(measure, soil, coefficients)
        {
            Ground = ReferenceGround.FromText(Text(table, "reference_ground")) ?? ReferenceGround.Vs400,
            Sigma = Optional(table, "sigma"),
            Mu = table.Find("mu") is null ? null : Optional(table, "mu"),
            IsSimulated = table.Find("simulated")?.Text(0) == "yes",
            Covariance = new Covariance(Covariance.UpperTriangle().Select(cell => Needed(table, CovarianceName(cell)))),
            SoilRange = RangeOf(table, "soil"),
            MotionRange = RangeOf(table, "motion"),
            Basis = "the fit to " + (Text(table, "basis") ?? "unknown records"),
        };
    }

    private static void CheckFormat(Table table)
    {
        BadInputException.ThrowIf(
            table.Find("format_version") is null || table.RowCount != 1,
            "fit",
            $"{table.Source} is not a fit. Give the fit.csv that amplitude-fit writes."
        );

        double version = Needed(table, "format_version");
        BadInputException.ThrowIf(
            version > FormatVersion,
            "fit",
            $"{table.Source} was written by a newer SiteAmpGeo "
                + $"(fit format {version}; this one reads up to {FormatVersion}). Update the tool."
        );
    }

    private static SoilIndex? SoilIndexOf(Table table) =>
        Words.Key(Text(table, "soil_index") ?? "") switch
        {
            "avs30" => SoilIndex.Avs30,
            "sn" => SoilIndex.Sn,
            _ => null,
        };

    private static Interval RangeOf(Table table, string input)
    {
        var range = new Interval(Optional(table, $"{input}_min"), Optional(table, $"{input}_max"));
        if (range.Least > range.Most)
            throw table.Fault(0, $"{input}_min is above {input}_max. Run amplitude-fit again.");
        return range;
    }

    private static string? Text(Table table, string name) => table[name].Text(0);

    private static double? Optional(Table table, string name)
    {
        double value = table.Numbers(name)[0];
        return double.IsNaN(value) ? null : value;
    }

    private static double Needed(Table table, string name)
    {
        double value = table.Numbers(name)[0];
        if (!double.IsFinite(value))
            throw table.Fault(0, $"{name} is empty. Run amplitude-fit again.");
        return value;
    }

    private static Column NumberColumn(string name, double value) => new(name, [value]);

    private static Column OptionalColumn(string name, double? value) => NumberColumn(name, value ?? double.NaN);

    private static string CovarianceName((int Row, int Column) cell) =>
        $"cov_{Coefficients.Names[cell.Row]}_{Coefficients.Names[cell.Column]}";
}
