using SiteAmpGeo.Host;

namespace SiteAmpGeo.Tests;

public class ImpossibleResultTests : MethodSandbox
{
    [Fact]
    public void CountsTakenAsMotion_AreRefused_AndTheUnitIsBlamed()
    {
        var samples = Enumerable.Range(0, 500).Select(i => 1e5 * Math.Sin(0.2 * i));
        string record = WriteCsv("TST.csv", "time,ns,ew,ud", samples.Select((a, i) => $"{i / 100.0},{a},{a},{a}"));

        Refused(
            $"intensity-measures --records {record} --record-unit cm/s2",
            "TST.csv NS peaks at about 99,999 cm/s2",
            "Check its unit"
        );
    }

    [Fact]
    public void AMapOfImpossibleShaking_IsRefused() =>
        Refused(
            $"amplitude-dependent --soil 200 --motion 3000 --preset fujimoto-midorikawa --extent 135,35,135.1,35.1",
            "motion at 135.",
            "our limit for PGV is 1500 cm/s"
        );

    [Theory]
    [InlineData("jma_intensity", null, null, 7.4, 8.1)]
    [InlineData("shaking", "jma intensity", null, 7.4, 15)]
    [InlineData("pga", null, null, 4278, 15_001)]
    [InlineData("peak", "pga", "g", 4.3, 15.4)]
    [InlineData("PGV (m/s)", null, null, 3.1, 15.1)]
    [InlineData("sa_0.3", null, null, 20_000, 60_001)]
    [InlineData("avs30", "avs30", "m/s", 3000, 30_000)]
    public void AColumn_IsJudgedInItsOwnUnit(string name, string? measure, string? unit, double sound, double wrong)
    {
        var quantity = new Quantity { Measure = measure, Unit = unit };

        Assert.Empty(Check(new Column(name, [sound, double.NaN]) { Quantity = quantity }));
        Assert.Throws<BadInputException>(() => Check(new Column(name, [sound, wrong]) { Quantity = quantity }));
    }

    [Fact]
    public void AResultOverTheRecord_GetsAWarning() =>
        Says(Assert.Single(Check(new Column("pgv", [10, 400.0]))), "row 2", "318 cm/s");

    [Fact]
    public void AnotherKindOfUnit_IsNotJudged() =>
        Assert.Empty(Check(new Column("pgv", [1e4]) { Quantity = new Quantity { Unit = "ratio" } }));

    [Fact]
    public void AColumnThatIsOnlyHandedOn_IsNoResult()
    {
        var users = new Column("jma_intensity", [99.0]);

        Assert.Empty(Check(users, new Table([users])));
    }

    [Fact]
    public void SummariesAndWaveforms_AreJudgedToo()
    {
        var wave = new Waveform("A", "NS", 0.01, [0, -200]) { Unit = "m/s2" };
        Result[] results =
        [
            new() { Summary = { ["jma_intensity"] = 15.9 } },
            new() { Records = { ["motion"] = new Records([wave]) } },
        ];

        foreach (var result in results)
            Assert.Throws<BadInputException>(() => ImpossibleResults.Refuse(result, [], new RunContext()));
    }

    private static IReadOnlyList<string> Check(Column column, params Table[] inputs)
    {
        var context = new RunContext();
        ImpossibleResults.Refuse(new Result { Tables = { ["table"] = new Table([column]) } }, inputs, context);
        return context.Warnings;
    }
}
