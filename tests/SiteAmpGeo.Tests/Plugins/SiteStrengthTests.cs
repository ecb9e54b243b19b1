using MathNet.Numerics.Distributions;

namespace SiteAmpGeo.Tests;

public class SiteStrengthTests : MethodSandbox
{
    private static readonly string[] Linear = Arguments(
        "amplitude-dependent --preset fujimoto-midorikawa --measure pgv --reference-vs 400 --motion rock"
    );

    [Theory]
    [InlineData(0.3, true)]
    [InlineData(0.7, false)]
    public void TheStrength_IsFound_DespiteBiasAndTrend(double strength, bool doesHarm)
    {
        string records = WriteRecords(strength);

        var outcome = Run($"{Linear} --soil soil --records {records} --at {records}");

        Assert.Equal(strength, outcome["fitted_strength"], 1e-9);
        Assert.Equal(-0.852 * strength, outcome["soil_slope"], 1e-9);
        Assert.Equal(1, outcome["site_strength"]);
        Assert.Equal(doesHarm, outcome.Errors.Contains("does harm"));
    }

    [Theory]
    [InlineData(0.3, 0.3)]
    [InlineData(-0.4, 0)]
    public void TheFittedStrength_IsApplied_ButNeverReversed(double strength, double applied)
    {
        string records = WriteRecords(strength);

        Run($"{Linear} --soil soil --records {records} --fit-strength --at {records}");

        var points = Table("points");
        Near.Relative(points["soil"].Select(soil => Math.Pow(400 / soil, 0.852 * applied)), points["factor"], 1e-9);
        Assert.Equal(applied, points["strength"][0], 1e-9);
    }

    [Fact]
    public void RecordsThatCannotShowIt_AreRefused()
    {
        string records = WriteRecords(1);
        string two = WriteCsv("two.csv", "event,lon,lat,pgv", "a,133,34,1", "b,133,34,2");
        string few = WriteLines("few.csv", File.ReadLines(records).Take(5));

        Refused($"{Linear} --soil 200 --records {records} --at {records}", "alike at all stations");
        Refused($"{Linear} --soil soil --records {two} --at {records}", "2 events");
        Refused($"{Linear} --soil soil --records {few} --at {records}", "needs 10");
    }

    /// <summary>
    /// Along a line, soil and residuals are each autoregressive with the correlation r. The slope's variance is then
    /// (1 + r²) / (1 - r²) times that of independent stations, which makes the interval 2.1 times as wide.
    /// </summary>
    [Fact]
    public void TheInterval_AllowsForSpatialCorrelation()
    {
        const int Stations = 400;
        const double R = 0.8;
        var normal = new Normal(0, 0.1, new Random(2));
        double[] Field()
        {
            double[] values = [.. normal.Samples().Take(Stations)];
            for (int i = 1; i < Stations; i++)
                values[i] = R * values[i - 1] + Math.Sqrt(1 - R * R) * values[i];
            return Array.ConvertAll(values, value => Math.Pow(10, value));
        }

        double[] factors = Field();
        var rows = Field().Select((pgv, i) => $"{133 + 0.005 * i},34,{400 / Math.Pow(factors[i], 1 / 0.852)},1,{pgv}");
        string records = WriteCsv("records.csv", "lon,lat,soil,rock,pgv", rows);

        var outcome = Run($"{Linear} --soil soil --records {records} --at {records}");

        double expected = 1.96 * Math.Sqrt((1 + R * R) / (1 - R * R) / Stations);
        Near.Relative(expected, outcome["fitted_strength_high"] - outcome["fitted_strength"], 0.25);
    }

    /// <summary>Softer ground lies nearer the source, and the records are in m/s.</summary>
    private string WriteRecords(double strength)
    {
        string Row(int i)
        {
            double soil = 150 + 15 * i + 60 * (i % 4);
            double rock = 60.0 / (i + 1);
            double pgv = 2 * Math.Pow(rock, 1.3) * Math.Pow(400 / soil, 0.852 * strength);
            return $"{133 + 0.05 * i},34,{soil},{rock},{pgv / 100}";
        }

        return WriteCsv("records.csv", "lon,lat,soil,rock,PGV (m/s)", Enumerable.Range(0, 20).Select(Row));
    }
}
