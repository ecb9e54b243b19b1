namespace SiteAmpGeo.Tests;

/// <summary>Made-up hazard curves of PGV, with answers in closed form.</summary>
public abstract class HazardSandbox : MethodSandbox
{
    protected const string Stated = "# measure=pgv unit=cm/s years=30 reference_ground=vs400";
    protected const double Slope = 2.5;

    /// <summary>A power law, from a probability of 1 at 1 cm/s.</summary>
    protected static double PowerLaw(double level) => Math.Pow(level, -Slope);

    protected string PowerLawCurve()
    {
        double[] levels = [1, 3, 10, 30, 100, 300, 1000, 3000];
        return Curve(levels.Select(level => $"{level},{PowerLaw(level)}"));
    }

    /// <param name="rows">Each is a level and its probability.</param>
    protected string Curve(params IEnumerable<string> rows) =>
        WriteCsv("curve.csv", $"{Stated}\nsite,level,probability", rows.Select(row => $"Pier,{row}"));

    protected string Factors(string header, params IEnumerable<string> rows) =>
        WriteCsv("factors.csv", $"# reference_ground=vs400\n{header}", rows);

    protected string FactorOfOne() => Factors("factor", "1");
}
