namespace SiteAmpGeo.Tests;

/// <summary>
/// The verification tests of ShakeMap's manual, by their numbers there: tau 0.6, phi 0.8 and a range of 10 km, about a
/// prior of 0. Each is read at the first station, and far away.
/// </summary>
public class ShakeMapVerificationTests : MethodSandbox
{
    private static readonly string[] Model = Arguments("--tau 0.6 --phi 0.8 --range 10km");

    private string Points => WriteCsv("at.csv", "name,lon,lat", "near,135,35", "far,135,39");

    // Two records that are independent give the bias a variance of 1 / (1 / 0.36 + 2 / 0.64) = 0.169412.
    [Theory]
    [InlineData("0001", "135,35,0,0 135,33,0,0", 0, 0, 0, 0.89967)]
    [InlineData("0002", "135,35,1,0 135,33,-1,0", 1, 0, 0, 0.89967)]
    [InlineData("0003", "135,35,1,0", 1, 0, 0.36, 0.93295)]
    [InlineData("0004", "135,35,1,0 135,35,1,0", 1, 0, 0.36, 0.93295)]
    [InlineData("0004b", "135,35,1,0 135,34,1,0", 1, 0, 0.52941, 0.89967)]
    [InlineData("0005", "135,35,1,0 135,35,-1,0", 0, 0, 0, 0.93295)]
    [InlineData("0008", "135,35,1,0.75", 0.64, 0.6, 0.2304, 0.95763)]
    [InlineData("0008", "135,35,1,6", 0.02703, 0.98639, 0.00973, 0.99825)]
    public void ClosedForms_AreMatched(string test, string rows, double near, double nearSd, double far, double farSd)
    {
        string stations = WriteCsv($"{test}.csv", "lon,lat,v,e", rows.Split(' '));

        var run = Run(
            $@"conditioned-motion --stations {stations} --value v --error e --prior 0
            --transform none {Model} --at {Points}"
        );

        Near.Absolute([near, far], Table("points")["v"], 1e-4);
        Near.Absolute([nearSd, farSd], Table("points")["v_sd"], 1e-4);
        Near.Absolute([far, Math.Sqrt(farSd * farSd - 0.64), 0], [run["bias"], run["bias_sd"], run["nugget"]], 1e-4);
        Assert.Equal("unknown", (string)run.Json["skill"]!);
    }

    /// <summary>Test 0006. Along a line, with r between neighbours, 1ᵀR⁻¹1 = (n - (n - 2) r) / (1 + r).</summary>
    [Fact]
    public void FortyRecords_DrawTheBiasTowardTheirOwn()
    {
        var rows = Enumerable.Range(0, 40).Select(i => $"{400_000 + 5000 * i},3900000,1");
        string stations = WriteCsv("line.csv", "easting,northing,v", rows);
        string far = WriteCsv("far.csv", "easting,northing", "500000,4300000");
        double r = Math.Exp(-0.5);
        double precision = (40 - 38 * r) / (1 + r) / 0.64;
        double variance = 1 / (precision + 1 / 0.36);

        Run($"conditioned-motion --stations {stations} --value v --prior 0 {Model} --at {far} --input-crs EPSG:6690");

        Near.Absolute([precision * variance], Table("points")["v"], 1e-4);
        Near.Absolute([Math.Sqrt(0.64 + variance)], Table("points")["v_sd"], 1e-4);
    }

    [Fact]
    public void UnderLog10_TheSameHoldsOfLogarithms_WithOneErrorForAll()
    {
        string stations = WriteCsv("one.csv", "lon,lat,pgv", "135,35,200");

        Run(
            $@"conditioned-motion --stations {stations} --value pgv --prior 20
            --transform log10 {Model} --error 0.75 --at {Points}"
        );

        Near.Absolute([0.64, 0.2304], Table("points")["pgv"].Select(pgv => Math.Log10(pgv / 20)), 1e-4);
        Near.Absolute([0.6, 0.95763], Table("points")["pgv_sd"], 1e-4);
    }

    [Fact]
    public void OneStation_MakesAMapWithNoHoles_ButCannotBeFitted()
    {
        string stations = WriteCsv("one.csv", "lon,lat,v", "135,35,1");

        Run($"conditioned-motion --stations {stations} --value v --prior 0 {Model}");

        Assert.All(Cells("v"), cell => Assert.InRange(cell.Value, 0.36, 1));
        Refused($"conditioned-motion --stations {stations} --value v --prior 0", "only 1 place", "--phi");
    }
}
