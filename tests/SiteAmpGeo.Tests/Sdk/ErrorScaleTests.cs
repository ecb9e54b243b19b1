using NetTopologySuite.Geometries;

namespace SiteAmpGeo.Tests;

public class ErrorScaleTests : MethodSandbox
{
    /// <summary>A tenth of the value, in log10: 0.1 / ln 10.</summary>
    private const double TenthInLog10 = 0.0434294;

    private readonly RunContext context = new();

    [Theory]
    [InlineData("vs30 (m/s)", "sd (m/s)", 20)]
    [InlineData("vs30 (m/s)", "sd (km/s)", 0.02)]
    [InlineData("vs30", "sd (linear)", 20)]
    [InlineData("vs30", "sd (%)", 10)]
    [InlineData("vs30", "ln_sigma", 0.1)]
    [InlineData("vs30", "sd (ln)", 0.1)]
    [InlineData("vs30", "sd_log10", TenthInLog10)]
    [InlineData("vs30", "sd", TenthInLog10)]
    public void UnderLog10_AnErrorIsConvertedByItsHeader(string value, string error, double size) =>
        Near.Relative(TenthInLog10, Read(value, [200], error, [size], Scale.Log10).Items[0].Error, 1e-5);

    [Theory]
    [InlineData("pga (g)", "sd (gal)", 98.0665, 0.1)]
    [InlineData("pga (g)", "sd (%)", 10, 0.2)]
    [InlineData("pga (g)", "sd_ln", 0.1, 0.2)]
    [InlineData("log10_pga", "sd_ln", 0.1, TenthInLog10)]
    [InlineData("ln_pga", "sd_ln", 0.1, 0.1)]
    [InlineData("pga", "sd", 0.1, 0.1)]
    public void WithNoTransform_ItIsBroughtToTheValuesUnit(string value, string error, double size, double expected)
    {
        Near.Relative(expected, Read(value, [2], error, [size], Scale.Linear).Items[0].Error, 1e-5);
        Assert.Empty(context.Warnings);
    }

    [Fact]
    public void ErrorsThatDwarfTheScatterOfTheLogs_AreRefused()
    {
        double[] values = [2, 2.2, 2.4, 2.6, 2.8, 3, 3.2, 3.4];
        double[] errors = Array.ConvertAll(values, _ => 0.4);

        var error = Assert.Throws<BadInputException>(() => Read("amp", values, "sd", errors, Scale.Log10));

        Says(error.Message, "cannot be in log10 units");
    }

    [Fact]
    public void SmallErrorsThatGrowWithTheValue_GetAWarning()
    {
        double[] values = [0.01, 0.02, 0.04, 0.05, 0.1, 0.2, 0.3, 0.5];

        var samples = Read("pga", values, "sd", Array.ConvertAll(values, value => value / 10), Scale.Log10);

        Says(Assert.Single(context.Warnings), "grow with pga", "its own unit");
        Assert.All(samples.Items, sample => Near.Relative(TenthInLog10, sample.Error, 1e-5));
    }

    [Theory]
    [InlineData("avs30", 300, 30)]
    [InlineData("amp", 4, 0.4)]
    public void ErrorsThatCannotBeLogs_AreTakenInTheValuesUnit(string name, double first, double error)
    {
        double[] values = [.. Enumerable.Range(0, 8).Select(i => first * (1 + 0.1 * i))];

        var samples = Read(name, values, $"{name}_sd", Array.ConvertAll(values, _ => error), Scale.Log10);

        Near.Relative(TenthInLog10, samples.Items[0].Error, 1e-5);
        Says(samples.ErrorNote!, "taken to be in the value's unit");
        Assert.Empty(context.Warnings);
    }

    [Theory]
    [InlineData("amp", 3, "sd")]
    [InlineData("avs30", 300, "avs30_cv")]
    public void ErrorsThatMayBePercent_AreRefused(string name, double value, string error) =>
        Assert.Throws<BadInputException>(() => Read(name, [value], error, [10], Scale.Log10));

    [Fact]
    public void LogErrorsThatRiseALittleWithTheValue_StayLogs()
    {
        double[] values = [1, 2, 3, 4, 6, 8, 12, 20];
        double[] errors = [0.1, 0.08, 0.12, 0.1, 0.15, 0.11, 0.16, 0.14];

        var samples = Read("amp", values, "amp_sd", errors, Scale.Log10);

        Assert.Equal(errors, samples.Items.Select(sample => sample.Error));
        Assert.Empty(context.Warnings);
    }

    [Fact]
    public void LogErrorsOfPositiveValuesWithNoUnit_GetAWarning()
    {
        Read("amp", [2, 3], "sd_log10", [0.1, 0.1], Scale.Linear);

        Says(Assert.Single(context.Warnings), "If it is not a logarithm");
    }

    [Fact]
    public void Kriging_ConvertsErrorsTooLargeForLog10()
    {
        string stations = WriteCsv("a.csv", "lon,lat,v,sd,sd_ln", "135,35,100,10,0.1", "137,35,1000,100,0.1");
        string[] krige = Split(
            $"""
            kriging --stations {stations} --value v --transform log10 --at {stations}
            --variogram spherical --partial-sill 0.01 --range 1km
            """
        );

        Refused($"{krige} --error sd_ln --error-scale log10", "says that its errors are in natural-log units");
        Run($"{krige} --error sd --error-scale linear");
        double[] told = Table("points")["v"];
        Run($"{krige} --error sd");

        // Two unrelated stations shrink towards their mean, 2.5, by sill / (sill + error²).
        double kept = 0.01 / (0.01 + TenthInLog10 * TenthInLog10);
        Near.Absolute([2.5 - kept / 2, 2.5 + kept / 2], Table("points")["v"].Select(Math.Log10), 1e-6);
        Assert.Equal(told, Table("points")["v"]);
    }

    private Samples Read(string value, double[] values, string error, double[] errors, Scale scale)
    {
        Column[] columns =
        [
            new(value, values) { Quantity = Units.OfHeader(value) },
            new(error, errors) { Quantity = Units.OfHeader(error) },
        ];
        var table = new Table(columns, values.Select((_, i) => new Point(i, 0)), Frame.Local, Space.Plane);
        return Samples.From(table, value, context, scale, error);
    }
}
