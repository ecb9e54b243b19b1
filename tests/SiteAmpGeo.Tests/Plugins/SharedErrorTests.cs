namespace SiteAmpGeo.Tests;

/// <summary>With a pure nugget, the weights away from the stations are known in closed form.</summary>
public class SharedErrorTests : MethodSandbox
{
    private const string Header = "station,lon,lat,v,own,bias,sd,sd_shared";

    [Fact]
    public void ASharedError_WidensTheDeviationByItsWeightedMean_AndLeavesTheEstimate()
    {
        // The variances are 1 + 0 and 1 + 3, so the weights are 0.8 and 0.2.
        string[] krige = Krige("A,135,35,10,0,1,1,1", $"B,135.1,35,20,{Math.Sqrt(3)},6,{Math.Sqrt(39)},6");
        double expected = Math.Sqrt(1 + 0.8 + Math.Pow(0.8 * 1 + 0.2 * 6, 2));

        foreach (string errors in new[] { "own --shared-error bias", "sd", "sd --shared-error sd_shared" })
        {
            var outcome = Run($"{krige} --error {errors.Split(' ')}");

            Near.Absolute([12], Table("points")["v"], 1e-6);
            Near.Absolute([expected], Table("points")["v_sd"], 1e-6);
            Says(outcome.Errors, "the error that the stations share");
        }
    }

    [Fact]
    public void ASharedError_DoesNotAverageAwayAtOnePlace()
    {
        string[] krige = Krige("A,135,35,10,0,2,2,2", "A2,135,35,10,0,2,2,2", "B,135.1,35,20,0,2,2,2");

        Run($"{krige} --shared-error bias");

        Near.Absolute([Math.Sqrt(1 + 0.5 + 4)], Table("points")["v_sd"], 1e-6);
    }

    [Fact]
    public void AtOnePlace_TheSharedErrorIsThatOfTheValueThatCounts()
    {
        // A is exact, so A2 has no weight.
        string[] krige = Krige("A,135,35,10,0,2,2,2", "A2,135,35,30,1,0,1,0", "B,135.1,35,20,0,2,2,2");

        Run($"{krige} --error own --shared-error bias");

        Near.Absolute([15], Table("points")["v"], 1e-6);
        Near.Absolute([Math.Sqrt(1 + 0.5 + 4)], Table("points")["v_sd"], 1e-6);
    }

    [Fact]
    public void TheSharedPart_IsFoundBeforeAUnit()
    {
        string[] krige = Krige();
        WriteCsv("s.csv", "station,lon,lat,v (m/s),sd (m/s),sd_shared (m/s)", "A,135,35,10,2,2", "B,135.1,35,20,2,2");

        Run($"{krige} --error sd");

        Near.Absolute([Math.Sqrt(1 + 0.5 + 4)], Table("points")["v_sd"], 1e-6);
    }

    [Fact]
    public void ALogErrorOnUniformGround_IsNotTakenForTheValuesUnit()
    {
        var rows = Enumerable.Range(0, 10).Select(i => $"S{i},{135 + 0.01 * i},35,{200 + i},0.17");
        string[] krige = Krige();
        WriteCsv("s.csv", "station,lon,lat,v,v_model_sd", rows);

        Refused($"{krige} --transform log10 --shared-error v_model_sd", "error-scale");
    }

    [Fact]
    public void APartAboveItsWhole_IsRefused() =>
        Refused($"{Krige("A,135,35,10,0,1,1,1", "B,135.1,35,20,0,1,1,2")} --error sd", "row 3", "a part of sd");

    [Fact]
    public void TheErrorOfBorings_KeepsTheMapSharp_AndStaysInItsDeviation()
    {
        Succeeded(Siteamp($"soil-indices --profiles {Repository.Sample("city/borings")} --out {In("s")}"));
        string[] krige = Split(
            $"""
            kriging --stations {In("s/stations.csv")} --value avs30 --transform log10 --variogram spherical
            --at {Repository.Sample("city/truth.csv")}
            """
        );
        Run($"{krige}");
        double[] sharp = Table("points")["avs30"];

        var outcome = Run($"{krige} --error avs30_sd");

        Assert.DoesNotContain("warning", outcome.Errors);
        Near.Relative(sharp, Table("points")["avs30"], 1e-6);
        Assert.All(Table("points")["avs30_sd"], deviation => Assert.InRange(deviation, Math.Sqrt(0.6) * 0.22, 0.22));
    }

    [Fact]
    public void OnlyTheSoilThatABoringDidNotReach_IsItsOwnError()
    {
        Run($"soil-indices --profiles {WriteCsv("b.csv", "thickness,soil,n_value", "15,clay,8")}");

        var stations = Table("stations");
        Near.Absolute([Math.Sqrt(0.6) * 0.22], stations["avs30_sd_log10_shared"], 1e-9);
        Near.Absolute([Math.Sqrt(0.6) * (0.22 + double.Hypot(0.22, 0.2)) / 2], stations["avs30_sd_log10"], 1e-9);
    }

    private string[] Krige(params string[] rows) =>
        Split(
            $"""
            kriging --stations {WriteCsv("s.csv", Header, rows)} --value v
            --at {WriteCsv("at.csv", "name,lon,lat", "P,135.04,35.01")}
            --variogram exponential --partial-sill 0 --nugget 1 --range 1km
            """
        );
}
