namespace SiteAmpGeo.Plugins.EquivalentLinear;

/// <summary>Reads and checks the user's curves that are listed point by point.</summary>
internal sealed class CurveTable(Table table, RunContext context)
{
    /// <summary>Our mark. Published curves end at a strain of 0.1 or less.</summary>
    private const double MostStrain = 0.2;

    /// <summary>At half of critical, the unit modulus has no real part left.</summary>
    public const double MostDamping = 0.5;

    /// <summary>Our marks, for warnings: every soil has softened by this strain, and then damps more.</summary>
    private const double StrainOfStiffestSoil = 0.02;
    private const double RatioOfStiffestSoil = 0.7;
    private const double LeastDampingOfSoftSoil = 0.005;

    private readonly CurveColumn strain = CurveColumn.Of(table, "strain", "shear_strain", "gamma", "ひずみ");
    private readonly CurveColumn modulus = CurveColumn.Of(table, "modulus_ratio", "g/gmax", "g/g0", "g_gmax");
    private readonly CurveColumn damping = CurveColumn.Of(table, "damping", "damping_ratio", "h", "減衰定数");

    public TabulatedCurve Read(string name, int[] rows)
    {
        Array.ForEach(rows, CheckRow);
        var curve = new TabulatedCurve(PointsOf(name, rows, modulus), PointsOf(name, rows, damping));
        RequireFalling(name, rows);
        WarnOfUnits(name, curve);
        return curve;
    }

    private void CheckRow(int row)
    {
        if (!(strain[row] > 0))
            throw table.Fault(row, $"{strain.Name} must be above 0, since curves are read in log strain. Correct it.");
        if (strain[row] > MostStrain)
            throw strain.TooLarge(row, MostStrain);
        if (damping[row] >= MostDamping)
            throw damping.TooLarge(row, MostDamping);
        if (damping[row] < 0)
            throw table.Fault(row, $"{damping.Name} is negative. Correct it.");
        if (modulus[row] is <= 0 or > 1)
        {
            throw table.Fault(
                row,
                $"{modulus.Quote(row)}, but G/G0 lies above 0 and up to 1. "
                    + "Correct it, or if it is in per cent, put (%) in the header."
            );
        }
    }

    private StrainPoints PointsOf(string name, int[] rows, CurveColumn values)
    {
        int[] filled = values.Filled(rows);
        if (filled.Length == 0)
            throw table.Fault(rows[0], $"the curve {name} has no {values.Name}. Give it at one strain at least.");

        foreach (var (before, row) in filled.Zip(filled.Skip(1)))
        {
            if (strain[row] <= strain[before])
            {
                throw table.Fault(
                    row,
                    $"{strain.Quote(row)}, which is not above that of {table.Describe(before)}. "
                        + $"Sort the curve {name} by rising strain, with each strain once."
                );
            }
        }

        return new StrainPoints([.. filled.Select(row => strain[row])], [.. filled.Select(row => values[row])]);
    }

    private void RequireFalling(string name, int[] rows)
    {
        int[] filled = modulus.Filled(rows);
        foreach (var (before, row) in filled.Zip(filled.Skip(1)))
        {
            if (modulus[row] > modulus[before])
            {
                throw table.Fault(
                    row,
                    $"{modulus.Quote(row)}, so the curve {name} rises with strain. "
                        + "Correct it, and check that modulus and damping have not changed places."
                );
            }
        }
    }

    private void WarnOfUnits(string name, TabulatedCurve curve)
    {
        bool softens = curve.Modulus.Values[^1] < curve.Modulus.Values[0];
        if (softens && curve.Modulus.At(StrainOfStiffestSoil) > RatioOfStiffestSoil)
        {
            context.Warn(
                $"{table.Source}: the curve {name} hardly softens by a strain of 2 %. "
                    + "If its strains are in per cent, put (%) in the header."
            );
        }

        if (curve.Modulus.Values[^1] < 0.5 && curve.Damping.Values.Max() is > 0 and < LeastDampingOfSoftSoil)
        {
            context.Warn(
                $"{table.Source}: the curve {name} softens, but its damping stays under 0.5 %. "
                    + "If that is in decimals, take % out of the header."
            );
        }
    }
}
