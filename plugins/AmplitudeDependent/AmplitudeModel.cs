using SiteAmpGeo.Seismology;

namespace SiteAmpGeo.Plugins.AmplitudeDependent;

/// <summary>Equations 4 and 5: log F = a1 + b1 g + (a2 + b2 g) x, where g is log AVS30 or Sn, and x is log Sr.</summary>
internal readonly record struct Coefficients(double A1, double B1, double A2, double B2)
{
    public static ImmutableArray<string> Names { get; } = ["a1", "b1", "a2", "b2"];

    public double[] All => [A1, B1, A2, B2];

    public double LogFactor(double g, double x) => A1 + B1 * g + (A2 + B2 * g) * x;
}

/// <summary>An amplification model with all that is needed to apply it safely. As a table of one row, it is the fit file.</summary>
internal sealed record AmplitudeModel(Measure Measure, SoilIndex Soil, Coefficients Coefficients)
{
    /// <summary>Of the fit file. Raise it, with a migration, when a column changes its meaning.</summary>
    public const int FormatVersion = 1;

    public string ReferenceGround { get; init; } = "vs400";

    /// <summary>The scatter of records about it, in log10; NaN if unknown.</summary>
    public double Sigma { get; init; } = double.NaN;

    /// <summary>Of the coefficients, row by row; zeros if unknown.</summary>
    public ImmutableArray<double> Covariance { get; init; } = [.. new double[16]];

    /// <summary>The AVS30 or Sn of its records; NaN if unknown.</summary>
    public (double Least, double Most) SoilRange { get; init; } = (double.NaN, double.NaN);

    public (double Least, double Most) MotionRange { get; init; } = (double.NaN, double.NaN);

    /// <summary>What it was fitted to, in words.</summary>
    public string Basis { get; init; } = "typed coefficients";

    /// <summary>Fujimoto and Midorikawa (2006): PGV over that on Vs 600 ground, or by their own ratio, over that on Vs 400.</summary>
    public static AmplitudeModel Linear(string? ground) =>
        new(
            Measure.Pgv,
            SoilIndex.Avs30,
            new Coefficients(ground == "vs600" ? 2.367 : 0.852 * Math.Log10(400), -0.852, 0, 0)
        )
        {
            ReferenceGround = ground == "vs600" ? ground : "vs400",
            Basis = "Fujimoto and Midorikawa (2006), linear",
        };

    public static AmplitudeModel Read(Table table)
    {
        if (table.Find("format_version") is null || table.RowCount != 1)
        {
            throw new BadInputException($"{table.Source} is not a fit. Give the fit.csv that amplitude-fit writes.")
            {
                Option = "fit",
            };
        }

        double Number(string name) => table.Numbers(name)[0];
        double Needed(string name) =>
            double.IsFinite(Number(name))
                ? Number(name)
                : throw table.Fault(0, $"{name} is empty. Run amplitude-fit again.");
        if (Needed("format_version") > FormatVersion)
        {
            throw new BadInputException(
                $"{table.Source} was written by a newer SiteAmpGeo (fit format {Number("format_version")}; this one reads up to {FormatVersion}). Update the tool."
            )
            {
                Option = "fit",
            };
        }

        if (
            !Measure.TryParse(table["measure"].Text(0), null, out var measure)
            || Words.Key(table["soil_index"].Text(0) ?? "") is not (("avs30" or "sn") and var soil)
        )
        {
            throw table.Fault(0, "the measure or the soil index is unknown. Run amplitude-fit again.");
        }

        return new AmplitudeModel(
            measure,
            Enum.Parse<SoilIndex>(soil, ignoreCase: true),
            new Coefficients(Needed("a1"), Needed("b1"), Needed("a2"), Needed("b2"))
        )
        {
            ReferenceGround = table["reference_ground"].Text(0) ?? "vs400",
            Sigma = Number("sigma"),
            Covariance = [.. Enumerable.Range(0, 16).Select(i => Needed(CovarianceName(i / 4, i % 4)))],
            SoilRange = (Number("soil_min"), Number("soil_max")),
            MotionRange = (Number("motion_min"), Number("motion_max")),
            Basis = $"the fit to {table["basis"].Text(0) ?? "unknown records"}",
        };
    }

    public static double IndexOf(SoilIndex soil, double value) => soil == SoilIndex.Sn ? value : Math.Log10(value);

    public Table ToTable() =>
        new([
            new Column("format_version", [FormatVersion]),
            new Column("measure", [$"{Measure}"]),
            new Column("soil_index", [$"{Soil}".ToLowerInvariant()]),
            new Column("reference_ground", [ReferenceGround]),
            .. Coefficients.Names.Zip(Coefficients.All, (name, value) => new Column(name, [value])),
            new Column("sigma", [Sigma]),
            new Column("soil_min", [SoilRange.Least]),
            new Column("soil_max", [SoilRange.Most]),
            new Column("motion_min", [MotionRange.Least]),
            new Column("motion_max", [MotionRange.Most]),
            .. Enumerable
                .Range(0, 16)
                .Where(i => i / 4 <= i % 4)
                .Select(i => new Column(CovarianceName(i / 4, i % 4), [Covariance[i]])),
            new Column("basis", [Basis]),
        ]);

    /// <summary>The factor at a place, with an input that is outside the model's range held at its edge.</summary>
    /// <param name="soil">AVS30 or Sn.</param>
    /// <param name="motion">On the reference ground.</param>
    /// <param name="soilDeviation">Of log AVS30, or of Sn.</param>
    /// <param name="motionDeviation">Of log motion.</param>
    public Amplified Apply(double soil, double motion, double soilDeviation, double motionDeviation)
    {
        static double Held(double value, (double Least, double Most) range) =>
            value < range.Least ? range.Least
            : value > range.Most ? range.Most
            : value;
        bool soilOutside = Held(soil, SoilRange) != soil,
            motionOutside = Held(motion, MotionRange) != motion;
        double g = IndexOf(Soil, Held(soil, SoilRange)),
            x = Math.Log10(Held(motion, MotionRange)),
            variance = Sigma * Sigma;
        ReadOnlySpan<double> row = [1, g, x, g * x];
        for (int i = 0; i < 16; i++)
            variance += row[i / 4] * row[i % 4] * Covariance[i];

        // An uncertain soil counts even where it is held, since the truth may lie inside the range.
        double bySoil = (Coefficients.B1 + Coefficients.B2 * x) * soilDeviation,
            slope = motionOutside ? 0 : Coefficients.A2 + Coefficients.B2 * g;
        variance += bySoil * bySoil;
        return new Amplified(
            Math.Pow(10, Coefficients.LogFactor(g, x)),
            Math.Sqrt(variance + slope * slope * motionDeviation * motionDeviation),
            Math.Sqrt(variance + (1 + slope) * (1 + slope) * motionDeviation * motionDeviation),
            1 + (soilOutside ? 1 : 0) + (motionOutside ? 2 : 0)
        );
    }

    private static string CovarianceName(int i, int j) =>
        $"cov_{Coefficients.Names[Math.Min(i, j)]}_{Coefficients.Names[Math.Max(i, j)]}";
}

/// <param name="Factor">F.</param>
/// <param name="FactorDeviation">Of log F.</param>
/// <param name="MotionDeviation">Of the log of the motion at the surface.</param>
/// <param name="Range">1 inside the model's range; 2 if the soil is outside, 3 if the motion is, and 4 if both are.</param>
internal readonly record struct Amplified(double Factor, double FactorDeviation, double MotionDeviation, int Range);
